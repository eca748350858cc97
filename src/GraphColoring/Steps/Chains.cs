using GraphColoring.Constraints;
using GraphColoring.Costs;
using GraphColoring.Rules;
using GraphColoring.Search;
using GraphColoring.Solvers;

namespace GraphColoring.Steps;

/// <summary>The steps that stand before the search, for each question that a problem can be asked.</summary>
internal static class Chains
{
    /// <summary>As few colors as the rules allow.</summary>
    public static Solver FewestColors { get; } = Chain(
        Plain,
        new Merging(),
        new Contradictions(),
        new Balancing(),
        new LineGraph(),
        new Narrowing(),
        new Loosening(),
        new RuleSearch(),
        new Lists());

    /// <summary>The least weight left out. A patient search uses its whole budget.</summary>
    public static Solver LeastSpilled(bool isPatient) => Chain(
        (problem, request) => Spill(problem, request, isPatient), new Merging(), new Contradictions(), new Balancing());

    /// <summary>The least cost.</summary>
    public static Solver LeastCost(CostModel model) => Chain(
        (problem, request) => Optimize(problem, request, model), new Merging(), new Contradictions(), new Narrowing());

    /// <summary>The fewest clashes that a solver comes to.</summary>
    public static Solver FewestClashes(IFixedKSolver solver) =>
        Chain((problem, request) => Near(problem, request.Context, solver), new Merging());

    private static Solver Chain(Solver last, params IStep[] steps) =>
        Enumerable.Reverse(steps).Aggregate(last, Prepend);

    private static Solver Prepend(Solver next, IStep step) =>
        (problem, request) => step.AppliesTo(problem) ? step.Solve(problem, request, next) : next(problem, request);

    private static Answer Plain(Instance problem, Request request)
    {
        (IColoringAlgorithm algorithm, SearchContext context, int? target, _) = request;
        Goal goal = Minimize.Run(
            algorithm, problem.Graph, problem.Start, problem.Known, target, context, request.Offer);
        return new(goal.Best!.Array, goal.Bound) { FewestConflicts = goal.FewestConflicts, Source = goal.Best };
    }

    // The algorithm gets half of the budget to color everything.
    private static Answer Spill(Instance problem, Request request, bool isPatient)
    {
        SearchContext context = request.Context;
        Instance everything = problem with { Limit = Instance.NoLimit, MaySpill = false, IsBalanced = false };
        Answer whole;
        using (context.Limit(Math.Max(0, context.IterationsLeft) / 2, context.RemainingWork / 2))
        {
            whole = request.Within(0.5, () => FewestColors(everything, request with { Target = problem.Limit }));
        }

        bool mustSpill = whole.Colors is null ? whole.IsProven : whole.Bound.ColorCount > problem.Limit;
        (int[] colors, bool isOptimal) =
            Spilling.Run(problem, whole.Colors ?? problem.Start, mustSpill, isPatient, context);

        // Where weights had to be rounded, pins may fit neither certainly nor certainly not.
        bool holdsPins = problem.Vertices.Where(problem.IsFixed).All(vertex => colors[vertex] != Candidate.Uncolored);
        return new(holdsPins ? problem.CloseGaps(colors) : null, Bound.None) { IsProven = holdsPins && isOptimal };
    }

    private static Answer Optimize(Instance problem, Request request, CostModel model)
    {
        void Report(int[] colors, double cost) => request.Offer(colors, Bound.None);
        RuleSet rules = RuleSearch.RulesOf(problem);
        CostOutcome outcome = Optimizer.Run(
            rules, model, problem.MergedInto, request.Algorithm, problem.Start, request.Context, Report);
        return new(outcome.Colors, Bound.None) { IsProven = outcome.IsProven };
    }

    private static Answer Near(Instance problem, SearchContext context, IFixedKSolver solver)
    {
        if (!problem.IsPlain)
        {
            throw new NotSupportedException(
                "A near-coloring cannot honor pins, lists, capacities or a separation. " +
                "Use Spill, or Optimize with a clash cost.");
        }

        int colorCount = Math.Min(problem.Limit, Math.Max(1, problem.Count));
        var candidate = Candidate.Random(problem.Graph, colorCount, context.Random);
        if (problem.Start is { } start)
        {
            start = Array.Exists(start, color => color >= colorCount) ? problem.CloseGaps(start) : start;
            candidate.Assign([.. start.Select(color => color < colorCount ? color : Candidate.Uncolored)]);
            candidate.Complete(context.Random);
        }

        Candidate? warm = problem.Start is null ? null : candidate.Clone();
        context.UntilInterrupted(() => context.Solve(solver, candidate));
        candidate.Complete(context.Random);
        candidate.KeepBetter(warm);
        return new(candidate.Colors.ToArray(), Bound.None);
    }
}
