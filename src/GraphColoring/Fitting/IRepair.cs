using GraphColoring.Search;

namespace GraphColoring.Fitting;

/// <summary>One thread's search for a coloring that keeps the rules within a fixed number of colors.</summary>
internal interface IRepair
{
    /// <summary>Whether it has proven that there is no such coloring.</summary>
    bool IsRefuted => false;

    /// <summary>
    /// Goes on from where the last call ended. Returns null once the budget is spent, or before that if it has nothing
    /// more to try. A search that knows only some of the rules returns what the others let stand of its coloring.
    /// </summary>
    int[]? Continue(SearchContext context);
}
