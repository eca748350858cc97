using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Extraction;

/// <summary>The conventional extraction, and SE2COL's: one large independent set at a time.</summary>
/// <param name="finder">Finds each set.</param>
public sealed class SingleSetExtractor(IIndependentSetFinder finder) : IExtractor
{
    internal IIndependentSetFinder Finder { get; } = Check.NotNull(finder);

    /// <inheritdoc/>
    public IReadOnlyList<int[]> Extract(Graph graph, SearchContext context)
    {
        int[] set = IndependentSets.Find(Finder, Check.NotNull(graph), int.MaxValue, Check.NotNull(context));
        return context.ShouldStop || set.Length == 0 ? [] : [set];
    }
}
