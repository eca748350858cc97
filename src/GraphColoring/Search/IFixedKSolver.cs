namespace GraphColoring.Search;

/// <summary>Looks for a proper coloring with a given number of colors.</summary>
public interface IFixedKSolver
{
    /// <summary>The threads that one call can keep busy. A portfolio gives it up to that many before it starts a second copy. The default is 1.</summary>
    int Threads => 1;

    /// <summary>
    /// Searches until it succeeds, has nothing more to try, or the context says to stop. The built-in solvers go on where
    /// they were when they get the same candidate again.
    /// </summary>
    /// <param name="candidate">The graph, the number of colors and a starting point. It receives the best attempt.</param>
    /// <param name="context">The run's state.</param>
    Outcome Solve(Candidate candidate, SearchContext context);
}
