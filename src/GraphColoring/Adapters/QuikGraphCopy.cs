using GraphColoring.Graphs;
using GraphColoring.Primitives;
using QuikGraph;

namespace GraphColoring.Adapters;

/// <summary>Reads a QuikGraph graph. Its vertices and edges are each enumerated once, since some graphs compute them anew every time.</summary>
internal static class QuikGraphCopy
{
    /// <summary>Numbers the vertices into the builder, and shows each edge with the numbers of its ends.</summary>
    public static VertexMap<TVertex> Read<TVertex, TEdge>(
        IEdgeListGraph<TVertex, TEdge> graph, bool ignoreSelfLoops, GraphBuilder builder, Action<TEdge, int, int> visit)
        where TVertex : notnull
        where TEdge : IEdge<TVertex>
    {
        var numbering = new Numbering<TVertex>(builder);
        foreach (TVertex vertex in Check.NotNull(graph).Vertices)
        {
            numbering.Number(vertex);
        }

        foreach (TEdge edge in graph.Edges)
        {
            int source = numbering.Number(edge.Source), target = numbering.Number(edge.Target);
            if (source != target)
            {
                visit(edge, source, target);
            }
            else if (!ignoreSelfLoops)
            {
                throw new ArgumentException(
                    $"The vertex '{edge.Source}' has a self-loop, so no coloring exists. Set IgnoreSelfLoops to drop loops.", nameof(graph));
            }
        }

        return numbering.ToMap();
    }
}
