using GraphColoring.Primitives;

namespace GraphColoring.Graphs;

/// <summary>Numbered edges that may be parallel: what an edge coloring colors.</summary>
internal sealed class Multigraph(int vertexCount, IReadOnlyList<(int First, int Second)> edges)
{
    // The two ends of edge e are the entries 2e and 2e + 1.
    private readonly Grouping _ends = new([.. edges.SelectMany(edge => (int[])[edge.First, edge.Second])], vertexCount);

    public int VertexCount => _ends.Count;

    public IReadOnlyList<(int First, int Second)> Edges { get; } = edges;

    /// <summary>The pairs of edges that meet, which is about the size of the line graph.</summary>
    public long Meetings =>
        Enumerable.Range(0, VertexCount).Sum(vertex => (long)_ends[vertex].Length * (_ends[vertex].Length - 1) / 2);

    public int MaxDegree =>
        Enumerable.Range(0, VertexCount).Select(vertex => _ends[vertex].Length).DefaultIfEmpty().Max();

    public int[] EdgesAt(int vertex) => Array.ConvertAll(_ends[vertex].ToArray(), end => end / 2);

    public int[] LargestStar() =>
        VertexCount == 0 ? [] : EdgesAt(Enumerable.Range(0, VertexCount).MaxBy(vertex => _ends[vertex].Length));

    public Graph LineGraph(Pacer? pacer = null) =>
        ConflictGraph.Of(Edges.Count, [.. Enumerable.Range(0, VertexCount).Select(EdgesAt)], pacer);

    public Graph Simplify()
    {
        var builder = new GraphBuilder(VertexCount);
        foreach ((int first, int second) in Edges)
        {
            builder.AddEdge(first, second);
        }

        return builder.Build();
    }
}
