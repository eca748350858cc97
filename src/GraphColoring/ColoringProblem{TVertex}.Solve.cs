using GraphColoring.Constraints;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;
using GraphColoring.Steps;

namespace GraphColoring;

// The questions that a problem answers. Each goes down a chain of steps, and its answer through the checker.
public sealed partial class ColoringProblem<TVertex>
{
    /// <summary>Colors the graph with <see cref="Presets.Auto"/>.</summary>
    /// <exception cref="NoColoringException">The rules leave no coloring, or none was found.</exception>
    public ColoringResult<TVertex> Solve(
        ColoringOptions? options = null, CancellationToken cancellationToken = default) =>
        Solve(Presets.Auto(), options, cancellationToken);

    /// <summary>
    /// Colors the graph. A time limit or a cancellation returns the best coloring so far, and does not throw.
    /// </summary>
    /// <exception cref="NoColoringException">The rules leave no coloring, or none was found.</exception>
    /// <exception cref="InvalidOperationException">A strategy is faulty. The message names it.</exception>
    public ColoringResult<TVertex> Solve(
        IColoringAlgorithm algorithm, ColoringOptions? options = null, CancellationToken cancellationToken = default)
    {
        using var run = new Run(options, cancellationToken);
        return Solve(Check.NotNull(algorithm), run);
    }

    /// <summary>
    /// Colors with a fixed number of colors, and leaves out the vertices of least total weight if that is too few.
    /// </summary>
    /// <exception cref="NoColoringException">
    /// The pins cannot all be kept, or two neighbors must share a color.
    /// </exception>
    public SpillResult<TVertex> Spill(
        int colorCount, ColoringOptions? options = null, CancellationToken cancellationToken = default) =>
        Spill(colorCount, Presets.Auto(), options, cancellationToken);

    /// <summary>
    /// As the other overload. The algorithm gets up to half of the budget to color everything, and a weighted search
    /// goes on from its result. The options' target and progress play no part.
    /// </summary>
    /// <exception cref="NoColoringException">
    /// The pins cannot all be kept, or two neighbors must share a color.
    /// </exception>
    public SpillResult<TVertex> Spill(
        int colorCount,
        IColoringAlgorithm algorithm,
        ColoringOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(algorithm);
        using var run = new Run(options, cancellationToken);
        int limit = Math.Min(Check.AtLeast(colorCount, 1, nameof(colorCount)), Palette.HighestColor + 1);
        Instance problem = _statement.ToInstance() with { Limit = limit, MaySpill = true };
        Answer answer = Ask(Chains.LeastSpilled(isPatient: !run.HasDefaultBudget), problem, algorithm, run, _ => { });
        int[] colors = answer.Colors!;
        Verify(new Checker(_statement, colors) { Limit = colorCount, IsSpilled = _ => true });

        // What is known of the whole graph does not bound the part that is colored.
        ColoringProgress state = run.Snapshot(answer with { Bound = Bound.None });
        return new(_map, colors, _statement.Weights, state, run.Reason(answer));
    }

    /// <summary>
    /// Runs a solver for a fixed number of colors, from the warm start if there is one, and returns its best attempt
    /// even if that has conflicts.
    /// </summary>
    /// <exception cref="NotSupportedException">
    /// The problem has pins, lists, capacities or a separation, of which a solver knows nothing.
    /// </exception>
    /// <exception cref="NoColoringException">Two neighbors must share a color.</exception>
    public NearColoring<TVertex> SolveNear(
        int colorCount,
        IFixedKSolver solver,
        ColoringOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(solver);
        using var run = new Run(options, cancellationToken);
        Instance problem = _statement.ToInstance() with { Limit = Check.AtLeast(colorCount, 1, nameof(colorCount)) };
        int[] colors = Ask(Chains.FewestClashes(solver), problem, new KeepBest(), run, _ => { }).Colors!;
        IEnumerable<(int, int)> clashes = new VertexConflicts(Graph).Clashes(colors).OrderBy(edge => edge.Second);
        ColoringResult<TVertex> Repair() =>
            With(_statement with { Start = colors }).Solve(new KeepBest(), null, CancellationToken.None);
        return new(_map, colors, clashes, run.Context.Iterations, Repair);
    }

    /// <summary>The result that the run would have given, had it been cancelled at this report.</summary>
    public ColoringResult<TVertex> ToResult(ColoringProgress progress)
    {
        if (Check.NotNull(progress).Source != _map)
        {
            throw new ArgumentException("The report comes from another problem.", nameof(progress));
        }

        bool isOptimal = progress.LowerBound == progress.ColorCount;
        return new(_map, progress, isOptimal ? StopReason.Optimal : StopReason.Cancelled, null);
    }

    internal ColoringResult<TVertex> Solve(IColoringAlgorithm algorithm, Run run)
    {
        void Report(Answer answer) => Run.Report(run.Options.Progress, () => run.Snapshot(answer));
        Answer best = Ask(Chains.FewestColors, _statement.ToInstance(), algorithm, run, Report);
        Verify(new Checker(_statement, best.Colors!) { Source = best.Source });
        ColoringProgress state = run.Snapshot(best);
        int? fewestConflicts = state.ColorCount > run.Options.TargetColors ? best.FewestConflicts : null;
        return new(_map, state, run.Reason(state, best), fewestConflicts);
    }

    /// <summary>An answer that has colors.</summary>
    private Answer Ask(Solver chain, Instance problem, IColoringAlgorithm algorithm, Run run, Action<Answer> report)
    {
        run.Begin(Vertices.Count, _statement.Conflicts.Size, _map);
        Answer answer = chain(problem, new Request(algorithm, run.Context, run.Options.TargetColors, report));
        if (answer.Colors is not null)
        {
            return answer;
        }

        string colors = problem.Limit == 1 ? "1 color" : $"{problem.Limit} colors";
        string within = problem.Limit == Instance.NoLimit ? "" : $" within {colors}";
        string message = answer switch
        {
            { Cause: { } cause } => $"No coloring exists: {cause(Name)}",
            { IsProven: true } => $"It is proven that the rules leave no coloring{within}.",
            _ => $"No coloring that keeps the rules{within} was found, but there may be one.",
        };
        StopReason reason = answer.IsProven ? StopReason.TargetImpossible : run.ReasonForGivingUp(answer);
        throw new NoColoringException(message, reason);
    }

    private void Verify(Checker checker)
    {
        if (checker.Faults().FirstOrDefault() is { } fault)
        {
            throw new InvalidOperationException($"A search is faulty. {fault(Name)}");
        }
    }

    private sealed class KeepBest : IColoringAlgorithm
    {
        public Coloring Color(Graph graph, SearchContext context) => context.Best!;
    }
}
