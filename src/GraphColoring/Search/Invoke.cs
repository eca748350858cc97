using GraphColoring.Graphs;

namespace GraphColoring.Search;

/// <summary>How one strategy calls another: what comes back is checked, and a fault is blamed on its source by name.</summary>
internal static class Invoke
{
    public static Coloring Color(IColoringAlgorithm algorithm, Graph graph, SearchContext context)
    {
        using IDisposable scope = context.Pursue(graph);
        Coloring coloring = Blaming(algorithm, () => algorithm.Color(graph, context));
        Require(algorithm, coloring?.Graph == graph, "returned no coloring of the graph that it was given");
        context.Report(coloring!);
        return coloring!;
    }

    /// <summary>Also passes what the solver found or proved to the run's goal.</summary>
    public static Outcome Solve(IFixedKSolver solver, Candidate candidate, SearchContext context) => Blaming(solver, () =>
    {
        Outcome outcome = solver.Solve(candidate, context);
        if (outcome == Outcome.Solved || candidate.Cost == 0)
        {
            context.Report(new Coloring(candidate.Graph, candidate.Colors));
            return Outcome.Solved;
        }

        if (outcome == Outcome.Impossible)
        {
            context.Report(candidate.Graph, new Bound(candidate.ColorCount + 1));
        }

        if (context.Goal?.Graph == candidate.Graph)
        {
            context.Goal.RecordMiss(candidate.ColorCount, candidate.Cost);
        }

        return outcome;
    });

    public static void Improve(ILocalSearch search, Candidate candidate, SearchContext context)
    {
        long before = context.Iterations;
        Blaming(search, () => search.Improve(candidate, context));

        // A call counts as an iteration at least, so no loop around an idle search can outlast the budget.
        context.Charge(context.Iterations == before && !context.IsSpent ? 1 : 0, 200 + candidate.Graph.VertexCount);
        context.Observer?.Invoke(candidate);
    }

    public static void Perturb(IPerturbation perturbation, Candidate candidate, SearchContext context) =>
        Blaming(perturbation, () => perturbation.Perturb(candidate, context));

    public static Candidate Cross(ICrossover crossover, Candidate first, Candidate second, SearchContext context)
    {
        Candidate child = Blaming(crossover, () => crossover.Cross(first, second, context));
        Require(crossover, child?.Graph == first.Graph && child.ColorCount == first.ColorCount, "returned no candidate like its parents");
        return child == first || child == second ? child.Clone() : child!;
    }

    public static void Raise(ILowerBound bound, Graph graph, SearchContext context) =>
        Blaming(bound, () => context.Report(graph, bound.Find(graph, context)));

    public static T Blaming<T>(object strategy, Func<T> call)
    {
        try
        {
            return call();
        }
        catch (Exception exception) when (exception is ArgumentException or IndexOutOfRangeException && !exception.Data.Contains(nameof(Excuse)))
        {
            throw new InvalidOperationException($"The strategy {strategy.GetType().Name} is faulty. {exception.Message}", exception);
        }
    }

    public static void Blaming(object strategy, Action call) => Blaming(strategy, () =>
    {
        call();
        return true;
    });

    /// <summary>Marks an exception as coming from the caller's own callback, so that it passes through the strategies unchanged.</summary>
    public static void Excuse(Exception exception) => exception.Data[nameof(Excuse)] = true;

    public static void Require(object strategy, bool condition, string fault)
    {
        if (!condition)
        {
            throw new InvalidOperationException($"The strategy {strategy.GetType().Name} is faulty. It {fault}.");
        }
    }
}
