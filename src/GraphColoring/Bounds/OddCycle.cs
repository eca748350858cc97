using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Bounds;

/// <summary>
/// A graph with an odd cycle needs three colors, and the cycle is its core. One without gets its two-coloring reported.
/// O(n + m).
/// </summary>
public sealed class OddCycle : ILowerBound
{
    /// <inheritdoc/>
    public Bound Find(Graph graph, SearchContext context)
    {
        ArgumentNullException.ThrowIfNull(graph);
        if (Check.NotNull(context).Best?.Graph == graph && context.LowerBound.Clique.Count >= 3)
        {
            return context.LowerBound;
        }

        var forest = new Traversal(graph, [], context.Pacer);
        if (!forest.IsBipartite)
        {
            return Bound.FromCore(graph, FindCycle(graph, forest, context.Pacer), 3);
        }

        var coloring = new Coloring(graph, forest.Side);
        context.Report(coloring);
        return new Bound(coloring.ColorCount);
    }

    // An edge within one side joins two vertices of equal depth, whose paths to the root meet and close an odd cycle.
    private static List<int> FindCycle(Graph graph, Traversal forest, Pacer pacer)
    {
        (int first, int second) = graph.Edges().First(edge => forest.Side[edge.First] == forest.Side[edge.Second]);
        int[] parents = new int[graph.VertexCount];
        Array.Fill(parents, -1);
        int root = Array.IndexOf(forest.Component, forest.Component[first]);
        parents[root] = root;
        for (Queue<int> queue = new([root]); parents[first] < 0 || parents[second] < 0;)
        {
            int vertex = queue.Dequeue();
            foreach (int neighbor in graph.Neighbors(vertex))
            {
                if (parents[neighbor] < 0)
                {
                    parents[neighbor] = vertex;
                    queue.Enqueue(neighbor);
                }
            }

            pacer.Tick((20 + (2L * graph.Degree(vertex))) * graph.WorkPerArc);
        }

        List<int> cycle = [];
        for (; first != second; (first, second) = (parents[first], parents[second]))
        {
            cycle.AddRange(first, second);
        }

        return [.. cycle, first];
    }
}
