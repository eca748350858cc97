using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using GraphColoring.IO.Text;

namespace GraphColoring.IO.Formats;

/// <summary>Reads the DIMACS formats: lines of text, or a header of such lines followed by a bit matrix.</summary>
internal sealed partial class DimacsReader(EdgeCollector edges, VertexWeights vertexWeights)
{
    /// <summary>The highest color that a file may name, counted from 1.</summary>
    public const int HighestColor = 10_000_000;

    private const int LongestLengthLine = 12;
    private readonly Dictionary<int, List<int>> _allowed = [];
    private long? _declaredEdges;
    private bool _hasEdgeWeights;

    public static FileFormat Format { get; } =
        new(GraphFormat.Dimacs, "dimacs", [".col", ".clq", ".b", ".dimacs"], Read)
        {
            IsMarked = sample => IsDimacs(sample.Data, sample.Hint)
                || (BinaryHeader(sample.Open()) is not null && IsDimacs(sample.Data[1..], sample.Hint)),
            Fits = sample => sample.IsBroken(GraphFormat.Dimacs),
        };

    private static ColoringProblem<string> Read(Input input)
    {
        (LineReader lines, EdgeCollector edges) = (input.Lines, input.Edges);
        var reader = new DimacsReader(edges, input.VertexWeights);
        if (BinaryHeader(lines) is var (skip, length))
        {
            lines.Take(skip);
            ReadOnlySpan<byte> header = lines.Take(length);
            LineReader headerLines = header.Length == length
                ? lines.Over(header)
                : throw lines.FileError("the binary file is cut off in its header.");
            reader.ReadLines(headerLines, 1);
            reader.ReadMatrix(lines);
        }
        else
        {
            reader.ReadLines(lines, 0);
        }

        edges.WarnOfWeights(reader._hasEdgeWeights);
        ColoringProblem<string> problem = NumberNames.For(edges.Build(reader._declaredEdges));
        return reader._allowed.Count == 0
            ? problem
            : problem.WithAllowedColors(
                reader._allowed.ToDictionary(list => problem.Vertices[list.Key], list => list.Value));
    }

    private static bool IsDimacs(string[] data, GraphFormat? hint)
    {
        if (data.Any(Header().IsMatch))
        {
            return true;
        }

        // The header is missing, or lies beyond a sample of nothing but comments.
        return data.FirstOrDefault(line => line[0] is not ('c' or 'C')) is { } first
            ? hint is not (GraphFormat.EdgeList or GraphFormat.Groups or GraphFormat.Neighbors)
                && EdgeLine().IsMatch(first) && data.Count(EdgeLine().IsMatch) > data.Length / 2
            : data.Length > 1000 && data.All(line => line.Length == 1 || line[1] is ' ' or '\t');
    }

    [GeneratedRegex(@"^p\s+(edges?|col|band|cnf|sp)\s+\S", RegexOptions.IgnoreCase)]
    private static partial Regex Header();

    [GeneratedRegex(@"^e\s+\d+\s+\d+", RegexOptions.IgnoreCase)]
    private static partial Regex EdgeLine();

    /// <summary>
    /// If the content is binary, the length of its first line and the length of the header, which that line gives.
    /// </summary>
    private static (int Skip, int Length)? BinaryHeader(LineReader lines)
    {
        ReadOnlySpan<byte> start = lines.Peek(LongestLengthLine);
        int end = start.IndexOf((byte)'\n');
        long length = end > 0 && start[(end + 1)..] is [(byte)'c' or (byte)'p', ..]
            ? Words.ToNumber(start[..end].Trim((byte)' '))
            : -1;
        return length is > 0 and < 1 << 24 ? (end + 1, (int)length) : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadLines(LineReader lines, int linesBefore)
    {
        lines.Number = linesBefore;
        for (; lines.TryRead(out ReadOnlySpan<byte> line); edges.AddPlainLines('e'))
        {
            var words = new Words(line, lines);
            if (words.Next() is [(byte)'e' or (byte)'E'] && _declaredEdges is not null)
            {
                (int first, int second) = (words.Vertex(edges.VertexCount), words.Vertex(edges.VertexCount));
                _hasEdgeWeights |= words.HasMore;
                edges.Add(first, second, words.HasMore ? edges.Weight(LastNumber(words, lines)) : 1);
            }
            else
            {
                ReadOtherLine(new Words(line, lines), lines);
            }
        }

        if (_declaredEdges is null)
        {
            throw lines.FileError("there is no DIMACS header, such as 'p edge 5 7'.");
        }
    }

    private void ReadOtherLine(Words words, LineReader lines)
    {
        ReadOnlySpan<byte> keyword = words.Next();
        switch (keyword.Length == 1 ? char.ToLowerInvariant((char)keyword[0]) : '?')
        {
            case var _ when keyword is [] or [(byte)'c' or (byte)'C' or (byte)'#' or (byte)'%', ..]:
                break;
            case 'p':
                ReadHeader(words, lines);
                break;
            case 'e' or 'n' or 'f' when _declaredEdges is null:
                throw lines.Error($"an {Words.Quote(keyword)} line comes before the header, such as 'p edge 5 7'.");
            case 'n':
                int vertex = words.Vertex(edges.VertexCount);
                vertexWeights.Add(vertex, Numbers.Unambiguous(LastNumber(words, lines)));
                break;
            case 'd' or 'v' or 'x':
                // These tell how a geometric graph was made: its metric, its points and its parameters.
                break;
            case 'f':
                ReadAllowedColors(words, lines);
                break;
            default:
                throw lines.Error(
                    $"a DIMACS line starts with c, p, e, n, f, d, v or x, not with {Words.Quote(keyword)}.");
        }
    }

    private void ReadAllowedColors(Words words, LineReader lines)
    {
        int vertex = words.Vertex(edges.VertexCount);
        List<int> colors = _allowed.ContainsKey(vertex)
            ? throw lines.Error($"vertex {vertex + 1} has a second list of allowed colors.")
            : _allowed[vertex] = [];
        while (words.HasMore)
        {
            colors.Add(words.Vertex(HighestColor, "color"));
        }
    }

    private void ReadHeader(Words words, LineReader lines)
    {
        if (_declaredEdges is not null)
        {
            throw lines.Error("this is a second header.");
        }

        ReadOnlySpan<byte> kind = words.Next();
        if (Words.Decode(kind).ToLowerInvariant() is not ("edge" or "edges" or "col" or "band"))
        {
            throw lines.Error($"the header's format must be edge, edges, col or band, not {Words.Quote(kind)}.");
        }

        long vertices = words.Number("number of vertices");
        _declaredEdges = words.Number("number of edges");
        words.End();

        // The declared count is often wrong, so only the edges that really come are held to the limit.
        edges.Declare(vertices);
    }

    private static ReadOnlySpan<byte> LastNumber(Words words, LineReader lines)
    {
        ReadOnlySpan<byte> weight = words.Next();
        if (!double.TryParse(weight, System.Globalization.CultureInfo.InvariantCulture, out _))
        {
            throw lines.Error($"a weight must be a number, not {Words.Quote(weight)}.");
        }

        words.End();
        return weight;
    }

    private void ReadMatrix(LineReader lines)
    {
        for (int vertex = 0; vertex < edges.VertexCount; vertex++)
        {
            ReadOnlySpan<byte> row = lines.Take((vertex / 8) + 1);
            if (row.Length <= vertex / 8)
            {
                throw lines.FileError($"the binary file is cut off in row {vertex + 1} of {edges.VertexCount}.");
            }

            for (int index = 0; index < row.Length; index++)
            {
                for (uint bits = row[index]; bits != 0; bits ^= 1U << BitOperations.Log2(bits))
                {
                    int other = (8 * index) + 7 - BitOperations.Log2(bits);
                    if (other > vertex)
                    {
                        throw lines.FileError($"row {vertex + 1} of the binary file has a bit beyond the diagonal.");
                    }

                    edges.Add(vertex, other);
                }
            }
        }

        if (lines.Peek(3) is not ([] or [(byte)'\n'] or [(byte)'\r', (byte)'\n']))
        {
            throw lines.FileError("the binary file goes on after its last row.");
        }
    }
}
