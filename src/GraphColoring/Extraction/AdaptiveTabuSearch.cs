using GraphColoring.Bounds;
using GraphColoring.Graphs;
using GraphColoring.Kernels;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Extraction;

/// <summary>
/// Wu and Hao's tabu search for independent sets (2012). It holds a set of the wanted size, and swaps the member with
/// the most neighbors inside for the outsider with the fewest, until no edge is left inside.
/// </summary>
public sealed class AdaptiveTabuSearch : IIndependentSetFinder
{
    /// <summary>
    /// It gives up after this many iterations for each vertex without finding a larger set. The default is 200.
    /// </summary>
    public int DepthPerVertex { get; init => field = Check.AtLeast(value, 1); } = 200;

    /// <inheritdoc/>
    public bool KeepsGraphs => false;

    /// <inheritdoc/>
    public int[] Find(Graph graph, int size, SearchContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        SetSearch search = context.Worker(this, () => new SetSearch(clique: false, new IndependentSetTable()));
        long depth = (long)DepthPerVertex * Check.NotNull(graph).VertexCount;
        return search.Find(graph, Check.AtLeast(size, 0, nameof(size)), depth, context);
    }
}
