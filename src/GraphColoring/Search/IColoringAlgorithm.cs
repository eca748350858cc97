using GraphColoring.Graphs;

namespace GraphColoring.Search;

/// <summary>Colors a graph with as few colors as it can. Like every strategy, it is immutable and can be shared between threads.</summary>
public interface IColoringAlgorithm
{
    /// <summary>Returns the best coloring found. A long search reports each better one to the context on the way.</summary>
    /// <exception cref="OperationCanceledException">
    /// The run's clock or token ended a phase that has no partial result. Let it pass: the run returns its best so far.
    /// </exception>
    Coloring Color(Graph graph, SearchContext context);
}
