using GraphColoring.Search;

namespace GraphColoring.Rules;

/// <summary>One thread's local search for a coloring that keeps the rules within a fixed number of colors.</summary>
internal interface IRepair
{
    /// <summary>
    /// Goes on from where the last call ended. Returns the coloring, or null once the budget is spent.
    /// </summary>
    int[]? Continue(SearchContext context);
}
