using GraphColoring.Graphs;

namespace GraphColoring.Search;

/// <summary>Chooses color classes to take out of a graph before the rest is colored.</summary>
public interface IExtractor
{
    /// <summary>
    /// Makes one round of extraction, and returns disjoint independent sets. The caller removes them and asks again. It
    /// returns none if the context said to stop first, or if it has none to give.
    /// </summary>
    IReadOnlyList<int[]> Extract(Graph graph, SearchContext context);
}
