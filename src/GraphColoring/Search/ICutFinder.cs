using GraphColoring.Graphs;

namespace GraphColoring.Search;

/// <summary>Splits a graph in two, differently each time.</summary>
public interface ICutFinder
{
    /// <summary>Draws a cut.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="separate">Two vertices that must end on different sides, which makes the cut strict.</param>
    /// <param name="context">The run's state.</param>
    Cut Find(Graph graph, (int First, int Second)? separate, SearchContext context);
}
