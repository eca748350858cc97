namespace GraphColoring.Search;

/// <summary>Looks for a proper coloring with a given number of colors.</summary>
public interface IFixedKSolver
{
    /// <summary>
    /// Searches until it succeeds, has nothing more to try, or the context says to stop. The built-in solvers go on where
    /// they were when they get the same candidate again.
    /// </summary>
    /// <param name="candidate">The graph, the number of colors and a starting point. It receives the best attempt.</param>
    /// <param name="context">The run's state.</param>
    Outcome Solve(Candidate candidate, SearchContext context);
}
