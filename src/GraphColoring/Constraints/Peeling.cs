using GraphColoring.Graphs;
using GraphColoring.Primitives;

namespace GraphColoring.Constraints;

/// <summary>Finds the parts of a graph that need a search when each vertex has its own number of choices.</summary>
internal static class Peeling
{
    /// <summary>Removes the settled vertices, and then those that will always find a color.</summary>
    public static ShrinkingGraph Peel(Graph graph, Func<int, bool> isSettled, Func<int, int> choices, Pacer pacer)
    {
        var rest = new ShrinkingGraph(graph, pacer);
        foreach (int vertex in Enumerable.Range(0, graph.VertexCount).Where(isSettled))
        {
            rest.Remove(vertex);
        }

        rest.Peel(choices);
        return rest;
    }

    /// <summary>The components of what is left, smallest first.</summary>
    public static IEnumerable<int[]> Components(this ShrinkingGraph rest, Pacer pacer)
    {
        var forest = new Traversal(rest.Graph, rest.Absent, pacer);
        var components = new Grouping(forest.Component, forest.ComponentCount);
        return Enumerable.Range(0, components.Count)
            .Select(component => components[component].ToArray())
            .OrderBy(part => part.Length);
    }
}
