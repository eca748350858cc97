using System.Runtime.CompilerServices;
using GraphColoring.Graphs;
using GraphColoring.IO.Text;

namespace GraphColoring.IO.Formats;

/// <summary>Where every reader puts its graph: it keeps the limits, drops self-loops and gathers the warnings.</summary>
internal sealed class EdgeCollector(LineReader lines, ReadOptions limits)
{
    private readonly int _maxEdges = limits.MaxEdges;
    private readonly List<string> _warnings = [];
    private GraphBuilder _builder = new();
    private long _loops;

    public IReadOnlyList<string> Warnings => _warnings.AsReadOnly();

    public int VertexCount => _builder.VertexCount;

    /// <summary>The edges as listed, with repeats and loops.</summary>
    public long Listed { get; private set; }

    public void Warn(string warning)
    {
        if (!_warnings.Contains(warning = $"{lines.Name}: {warning}"))
        {
            _warnings.Add(warning);
        }
    }

    public void WarnOfWeights() => Warn("ignored the weights of vertices or edges.");

    public void WarnOfCount(long declared, long listed, string what) =>
        Warn($"the header declares {declared} {what}, but {listed} are listed{(listed < declared ? ". The file may be cut off." : ".")}");

    /// <summary>Takes a header's word about the vertices. Nothing is reserved until the graph is built.</summary>
    public void Declare(long vertices)
    {
        RequireVertices(vertices);
        _builder = new GraphBuilder((int)vertices);
    }

    public int AddVertex()
    {
        RequireVertices(VertexCount + 1L);
        return _builder.AddVertex();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int first, int second)
    {
        if (++Listed > _maxEdges)
        {
            RequireEdges(Listed);
        }

        if (first == second)
        {
            _loops++;
        }
        else
        {
            _builder.AddEdge(first, second);
        }
    }

    /// <summary>Adds the lines that are just two declared vertices, counted from 1, up to the first line that is anything else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddPlainLines(char? prefix)
    {
        while (lines.TryReadPair(prefix, 1, VertexCount, out int first, out int second))
        {
            Add(first - 1, second - 1);
        }
    }

    public void RequireEdges(long count)
    {
        if (count > _maxEdges)
        {
            throw lines.Error($"{count} edges are more than the limit of {_maxEdges}.");
        }
    }

    /// <summary>Makes the graph, and warns if a header's edge count fits none of the usual ways to count.</summary>
    public Graph Build(long? declaredEdges = null)
    {
        Graph graph = _builder.Build();
        _builder = new GraphBuilder(graph.VertexCount);
        if (_loops > 0)
        {
            Warn($"dropped {_loops} self-loop{(_loops == 1 ? "" : "s")}.");
        }

        if (declaredEdges is { } declared && declared != Listed && declared != 2 * Listed && declared != graph.EdgeCount)
        {
            WarnOfCount(declared, Listed, "edges");
        }

        return graph;
    }

    private void RequireVertices(long count)
    {
        if (count > limits.MaxVertices)
        {
            throw lines.Error($"{count} vertices are more than the limit of {limits.MaxVertices}.");
        }
    }
}
