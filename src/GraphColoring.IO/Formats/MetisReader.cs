using GraphColoring.IO.Results;
using GraphColoring.IO.Text;

namespace GraphColoring.IO.Formats;

/// <summary>
/// Reads METIS: a header, then a line for each vertex with its neighbors. An empty line is an isolated vertex.
/// </summary>
internal sealed class MetisReader
{
    private readonly LineReader _lines;
    private readonly long _vertexCount, _edgeCount, _weightsPerVertex;
    private readonly bool _hasSizes, _hasEdgeWeights;

    // Each edge adds its hash at one end and takes it away at the other.
    private ulong _imbalance;
    private long _arcs;
    private int _vertex;

    private MetisReader(LineReader lines)
    {
        _lines = lines;
        Words header = default;
        while (header.First is 0 or (byte)'%')
        {
            header = lines.TryRead(out ReadOnlySpan<byte> line)
                ? new Words(line, lines)
                : throw lines.FileError("there is no METIS header, such as '5 7'.");
        }

        (_vertexCount, _edgeCount) = (header.Number("number of vertices"), header.Number("number of edges"));
        long flags = header.HasMore ? header.Number("format") : 0;
        long weights = header.HasMore ? header.Number("number of weights") : 1;
        header.End();
        if (flags is not (0 or 1 or 10 or 11 or 100 or 101 or 110 or 111))
        {
            throw lines.Error($"the header's format must be up to three digits of 0 or 1, not {flags}.");
        }

        (_hasSizes, _hasEdgeWeights) = (flags >= 100, flags % 10 == 1);
        _weightsPerVertex = flags / 10 % 10 * Math.Max(1, weights);
    }

    public static FileFormat Format { get; } =
        new(GraphFormat.Metis, "metis", [".graph", ".metis"], Read) { Fits = Fits };

    private static ColoringProblem<string> Read(Input input)
    {
        (LineReader lines, EdgeCollector edges) = (input.Lines, input.Edges);
        var reader = new MetisReader(lines);
        edges.Declare(reader._vertexCount);
        reader.ReadLists(edges.Add, input.VertexWeights);
        if (reader._imbalance != 0)
        {
            throw lines.FileError(reader._vertex < reader._vertexCount
                ? $"the header declares {reader._vertexCount} vertices, but only {reader._vertex} lines follow. "
                    + "The file may be cut off."
                : "an edge is listed at only one of its ends, where METIS lists it at both.");
        }

        // The empty line of a last, isolated vertex vanishes with a missing line end.
        if (reader._vertex + 1 < reader._vertexCount)
        {
            edges.WarnOfCount(reader._vertexCount, reader._vertex, "vertices");
        }

        edges.WarnOfWeights(reader._hasEdgeWeights);
        return NumberNames.For(edges.Build(reader._edgeCount));
    }

    private static bool Fits(Sample sample)
    {
        if (sample.Hint is GraphFormat.Groups or GraphFormat.EdgeList)
        {
            return false;
        }

        bool isValid = sample.Passes(lines => IsConsistent(lines, sample.IsWhole)), hasPairs = sample.BodyWidths is [2];
        if (sample.Hint == GraphFormat.Metis)
        {
            return isValid || !hasPairs || sample.Rows.Length == 1;
        }

        return isValid && hasPairs && sample.Rows[0].Length <= 2
            ? throw sample.Error(
                "this is valid both as METIS and as an edge list.", GraphFormat.Metis, GraphFormat.EdgeList)
            : isValid;
    }

    /// <summary>Whether a file's start, or the whole of it, is consistent METIS.</summary>
    private static bool IsConsistent(LineReader sample, bool isWhole)
    {
        var reader = new MetisReader(sample);
        var open = new HashSet<(int From, int To)>();
        reader.ReadLists((_, _, _) => { }, null, (vertex, neighbor) =>
        {
            if (!open.Remove((neighbor, vertex)))
            {
                open.Add((vertex, neighbor));
            }
        });
        return reader._vertex > 0 && (isWhole
            ? reader._imbalance == 0 && reader._vertex + 1 >= reader._vertexCount
                && reader._arcs == 2 * reader._edgeCount
            : reader._arcs <= 2 * reader._edgeCount && open.All(arc => arc.To >= reader._vertex));
    }

    private void ReadLists(Action<int, int, double> onEdge, VertexWeights? weights, Action<int, int>? onArc = null)
    {
        while (_lines.TryRead(out ReadOnlySpan<byte> line))
        {
            var words = new Words(line, _lines);
            if (words.First == '%' || (_vertex >= _vertexCount && !words.HasMore))
            {
                continue;
            }

            if (_vertex >= _vertexCount)
            {
                throw _lines.Error($"there are more lines than the {_vertexCount} vertices that the header declares.");
            }

            if (_hasSizes)
            {
                words.Number("vertex size");
            }

            for (long i = 0; i < _weightsPerVertex; i++)
            {
                long weight = words.Number("vertex weight");
                weights?.Add(_vertex, weight);
            }

            while (words.HasMore)
            {
                int neighbor = words.Vertex((int)Math.Min(_vertexCount, int.MaxValue));
                long weight = _hasEdgeWeights ? words.Number("edge weight") : 1;
                ulong edge = ((ulong)Math.Min(_vertex, neighbor) << 32) | (uint)Math.Max(_vertex, neighbor);
                _imbalance += (ulong)Math.Sign(neighbor - _vertex) * Fingerprint.Mix(edge);
                _arcs++;
                onArc?.Invoke(_vertex, neighbor);
                if (neighbor >= _vertex)
                {
                    onEdge(_vertex, neighbor, weight);
                }
            }

            _vertex++;
        }
    }
}
