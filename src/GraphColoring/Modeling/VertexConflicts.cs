using GraphColoring.Graphs;
using GraphColoring.Primitives;

namespace GraphColoring.Modeling;

/// <summary>The neighbors of a graph must differ.</summary>
internal sealed class VertexConflicts(Graph graph) : Conflicts
{
    public override int Count => graph.VertexCount;

    public override long Size => graph.Size;

    public override bool IsBulky => false;

    public override Graph Build(Pacer? pacer) => graph;

    public override bool IsBuiltAs(Graph other) => other == graph;

    public override IEnumerable<(int First, int Second)> Clashes(int[] colors) =>
        graph.Edges().Where(edge => colors[edge.First] == colors[edge.Second] && colors[edge.First] >= 0);

    public override int[] CliqueAmong(IEnumerable<int> vertices)
    {
        var kept = new List<int>();
        foreach (int vertex in vertices)
        {
            if (kept.TrueForAll(other => graph.HasEdge(vertex, other)))
            {
                kept.Add(vertex);
            }
        }

        return [.. kept.Order()];
    }
}
