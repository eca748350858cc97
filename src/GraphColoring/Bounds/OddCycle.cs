using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Bounds;

/// <summary>A graph with an odd cycle needs three colors. One without gets its two-coloring reported. O(n + m).</summary>
public sealed class OddCycle : ILowerBound
{
    /// <inheritdoc/>
    public Bound Find(Graph graph, SearchContext context)
    {
        var forest = new Traversal(Check.NotNull(graph), [], Check.NotNull(context).Pacer);
        if (!forest.IsBipartite)
        {
            return new Bound(3);
        }

        var coloring = new Coloring(graph, forest.Side);
        context.Report(coloring);
        return new Bound(coloring.ColorCount);
    }
}
