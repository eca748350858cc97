using GraphColoring.Adapters;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using QuikGraph;

namespace GraphColoring;

/// <summary>Makes a <see cref="ColoringProblem{TVertex}"/> from the forms in which conflicts come.</summary>
public static class ColoringProblem
{
    /// <summary>Copies any QuikGraph graph. Direction is ignored, and parallel edges collapse.</summary>
    /// <exception cref="ArgumentException">A vertex has a self-loop, and loops are not ignored.</exception>
    public static ColoringProblem<TVertex> From<TVertex, TEdge>(IEdgeListGraph<TVertex, TEdge> graph, bool ignoreSelfLoops = false)
        where TVertex : notnull
        where TEdge : IEdge<TVertex>
    {
        (Graph copy, VertexMap<TVertex> map) = QuikGraphCopy.Of(graph, ignoreSelfLoops);
        return new ColoringProblem<TVertex>(copy, map);
    }

    /// <summary>Takes a compact graph, whose vertices are their own numbers.</summary>
    public static ColoringProblem<int> From(Graph graph) =>
        new(graph, Array.AsReadOnly([.. Enumerable.Range(0, Check.NotNull(graph).VertexCount)]), vertex => vertex);
}
