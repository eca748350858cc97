using GraphColoring.Graphs;

namespace GraphColoring.Search;

/// <summary>Finds large sets of vertices of which no two are neighbors.</summary>
public interface IIndependentSetFinder
{
    /// <inheritdoc cref="IExtractor.KeepsGraphs"/>
    bool KeepsGraphs => true;

    /// <summary>Returns the largest independent set that it finds. Repeated calls should give different sets where they can.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="size">The search may stop at a set this large. <see cref="int.MaxValue"/> asks for the largest.</param>
    /// <param name="context">The run's state.</param>
    int[] Find(Graph graph, int size, SearchContext context);
}
