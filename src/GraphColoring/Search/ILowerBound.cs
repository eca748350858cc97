using GraphColoring.Graphs;

namespace GraphColoring.Search;

/// <summary>Proves that a graph needs some number of colors.</summary>
public interface ILowerBound
{
    /// <summary>
    /// Returns the best bound found until it has nothing more to try or the context says to stop. The built-in bounds go
    /// on where they were when they get the same graph again.
    /// </summary>
    Bound Find(Graph graph, SearchContext context);
}
