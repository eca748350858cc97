using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Extraction;

/// <summary>The conventional extraction, and SE2COL's: one large independent set at a time.</summary>
/// <param name="finder">Finds each set.</param>
public sealed class SingleSetExtractor(IIndependentSetFinder finder) : IExtractor
{
    private readonly IIndependentSetFinder _finder = Check.NotNull(finder);

    /// <inheritdoc/>
    public bool KeepsGraphs => _finder.KeepsGraphs;

    /// <inheritdoc/>
    public IReadOnlyList<int[]> Extract(Graph graph, SearchContext context)
    {
        int[] set = Check.NotNull(context).FindSet(_finder, graph, int.MaxValue);
        return context.ShouldStop || set.Length == 0 ? [] : [set];
    }
}
