namespace GraphColoring.Search;

/// <summary>How a search for a fixed number of colors ended.</summary>
public enum Outcome
{
    /// <summary>No coloring was found, but there may be one.</summary>
    Unsolved,

    /// <summary>The candidate is now a proper coloring.</summary>
    Solved,

    /// <summary>It is proven that the graph needs more colors.</summary>
    Impossible,
}
