using GraphColoring.Constraints;
using GraphColoring.Construction;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;
using GraphColoring.Solvers;

namespace GraphColoring;

public sealed partial class ColoringProblem<TVertex>
{
    private const long LargestLineGraph = 20_000_000;
    private const int MostNamed = 10;

    /// <summary>Colors the graph with <see cref="Presets.Auto"/>.</summary>
    /// <exception cref="NoColoringException">The pins and lists leave no coloring, or none was found.</exception>
    public ColoringResult<TVertex> Solve(ColoringOptions? options = null, CancellationToken cancellationToken = default) =>
        Solve(Presets.Auto(), options, cancellationToken);

    /// <summary>Colors the graph. A time limit or a cancellation returns the best coloring so far, and does not throw.</summary>
    /// <exception cref="NoColoringException">The pins and lists leave no coloring, or none was found.</exception>
    /// <exception cref="InvalidOperationException">A strategy is faulty. The message names it.</exception>
    public ColoringResult<TVertex> Solve(IColoringAlgorithm algorithm, ColoringOptions? options = null, CancellationToken cancellationToken = default)
    {
        using var run = new Run(options, cancellationToken);
        return Solve(Check.NotNull(algorithm), run);
    }

    /// <summary>Colors with a fixed number of colors, and leaves out the vertices of least total weight if that is too few.</summary>
    /// <exception cref="NoColoringException">The pins contradict each other, or one is beyond the colors.</exception>
    public SpillResult<TVertex> Spill(int colorCount, ColoringOptions? options = null, CancellationToken cancellationToken = default) =>
        Spill(colorCount, Presets.Auto(), options, cancellationToken);

    /// <summary>
    /// As the other overload. The algorithm gets up to half of the budget to color everything, and a weighted search goes on
    /// from its result. The options' target and progress play no part.
    /// </summary>
    /// <exception cref="NoColoringException">The pins contradict each other, or one is beyond the colors.</exception>
    public SpillResult<TVertex> Spill(int colorCount, IColoringAlgorithm algorithm, ColoringOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(algorithm);
        using var run = new Run((options ?? new()) with { TargetColors = Check.AtLeast(colorCount, 1, nameof(colorCount)), Progress = null }, cancellationToken);
        Palette[] palettes = [.. (_palettes ?? new Palette[Vertices.Count]).Select(palette => palette.IsPin ? Palette.Only(palette.Below(colorCount)).Intersect(palette) : palette)];
        palettes = Propagation.Narrow(Graph, palettes, mayStayUncolored: true, Contradiction);
        run.Begin(Vertices.Count, Graph.Size, _map, timeShare: 0.5);
        (int[]? start, bool mustSpill) = ColorEverything(colorCount, algorithm, run);
        run.UseAllTime();
        long[] weights = Weights.ToIntegers(_weights, Vertices.Count);
        int[] colors = ListGreedy.Keep(Graph, palettes, colorCount, start);
        bool isOptimal = !colors.Contains(Candidate.Uncolored)
            || SpillSearch.Run(Graph, palettes, weights, colors, colorCount, mustSpill, run.HasDefaultBudget ? 500 : int.MaxValue, run.Context);
        Balance(colors, weights, run);
        return new(_map, colors, _weights, run.Snapshot(colors, Bound.None), isOptimal ? StopReason.Optimal : run.ReasonForGivingUp());
    }

    /// <summary>Runs a solver for a fixed number of colors, and returns its best attempt even if that has conflicts.</summary>
    /// <exception cref="NotSupportedException">The problem has pins or lists, which only a proper coloring can honor.</exception>
    public NearColoring<TVertex> SolveNear(int colorCount, IFixedKSolver solver, ColoringOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(solver);
        using var run = new Run(options, cancellationToken);
        run.Begin(Vertices.Count, Graph.Size, _map);
        var candidate = _palettes is null
            ? Candidate.Random(Graph, colorCount, run.Context.Random)
            : throw new NotSupportedException("A near-coloring cannot honor pins or lists. Use Spill.");
        run.Context.UntilInterrupted(() => run.Context.Solve(solver, candidate));
        candidate.Complete(run.Context.Random);
        return new(_map, candidate, run.Context.Iterations, () => Copy(copy => copy._warmStart = candidate.Repair().Array).Solve(new KeepBest()));
    }

    /// <summary>The result that the run would have given, had it been cancelled at this report.</summary>
    public ColoringResult<TVertex> ToResult(ColoringProgress progress) =>
        Check.NotNull(progress).Source == _map
            ? new(_map, progress, progress.LowerBound == progress.ColorCount ? StopReason.Optimal : StopReason.Cancelled, null)
            : throw new ArgumentException("The report comes from another problem.", nameof(progress));

    internal ColoringResult<TVertex> Solve(IColoringAlgorithm algorithm, Run run)
    {
        run.Begin(Vertices.Count, _edgesOf is null ? Graph.Size : 2 * _edgesOf.Meetings, _map, timeShare: _isBalanced ? 0.9 : 1);
        (int[] colors, Bound bound, int? fewestConflicts) = Search(algorithm, run);
        StopReason reason = run.Reason(run.Snapshot(colors, bound));
        if (_isBalanced)
        {
            run.UseAllTime();
            Balance(colors = [.. colors], Weights.ToIntegers(_weights, colors.Length), run);
            Coloring.Verify(Graph, colors);
        }

        ColoringProgress state = run.Snapshot(colors, bound);
        return new(_map, state, reason, state.ColorCount > run.Options.TargetColors ? fewestConflicts : null);
    }

    private (int[] Colors, Bound Bound, int? FewestConflicts) Search(IColoringAlgorithm algorithm, Run run)
    {
        int[]? start = _warmStart;
        Bound bound = _knownBound;
        if (_edgesOf is not null)
        {
            int[] built = EdgeColoring.Of(_edgesOf), star = _edgesOf.LargestStar();
            bound = new Bound(star.Length, star);
            if (_palettes is null && start is null && (built.DefaultIfEmpty(-1).Max() < star.Length || _edgesOf.Meetings > LargestLineGraph))
            {
                run.Report(built, bound);
                return (built, bound, null);
            }

            start = start is null || (_palettes is null && Minimize.Repair(Graph, start).ColorCount > built.DefaultIfEmpty().Max() + 1) ? built : start;
        }

        if (_palettes is null)
        {
            Goal goal = Minimize.Run(algorithm, Graph, start, bound, run.Options.TargetColors, run.Context, run.Report);
            return (goal.Best!.Array, goal.Bound, goal.FewestConflicts);
        }

        Palette[] palettes = Propagation.Narrow(Graph, _palettes, mayStayUncolored: false, Contradiction);
        ListColoring lists = new ListColoring(Graph, palettes, algorithm, run.Context, run.Report).Run(start, bound, run.Options.TargetColors);
        return lists.Best is { } best ? (best, lists.Bound, lists.FewestConflicts)
            : lists.IsImpossible ? throw new NoColoringException("It is proven that the allowed colors leave no coloring.", StopReason.TargetImpossible)
            : throw new NoColoringException("No coloring within the allowed colors was found, but there may be one.", run.ReasonForGivingUp());
    }

    private (int[]? Colors, bool IsImpossible) ColorEverything(int colorCount, IColoringAlgorithm algorithm, Run run)
    {
        using IDisposable limit = run.Context.Limit(run.Context.IterationsLeft / 2, run.Context.WorkLeft / 2);
        try
        {
            (int[] colors, Bound bound, _) = Search(algorithm, run);
            return (colors, bound.ColorCount > colorCount);
        }
        catch (NoColoringException exception)
        {
            return (null, exception.IsProven);
        }
    }

    private void Balance(int[] colors, long[] weights, Run run)
    {
        if (_isBalanced)
        {
            int[] colored = [.. Enumerable.Range(0, colors.Length).Where(vertex => colors[vertex] != Candidate.Uncolored)];
            T[] Pick<T>(T[] values) => Array.ConvertAll(colored, vertex => values[vertex]);
            int[] part = Pick(colors);
            Graph graph = colored.Length == colors.Length ? Graph : Graph.Subgraph(colored);
            new Balancer(graph, _palettes is null ? null : Pick(_palettes), Pick(weights), part, run.Context.Random, run.Context.Pacer).Run();
            foreach ((int index, int vertex) in colored.Index())
            {
                colors[vertex] = part[index];
            }
        }
    }

    private NoColoringException Contradiction(int vertex, int[] blockers)
    {
        string names = string.Join(", ", blockers.Take(MostNamed).Select(other => $"'{Vertices[other]}'")) + (blockers.Length > MostNamed ? " and others" : "");
        return new NoColoringException(
            blockers.Length == 0 ? $"No coloring exists: the constraints on '{Vertices[vertex]}' leave it no color."
            : blockers.Length == 1 ? $"No coloring exists: the neighbors '{Vertices[vertex]}' and {names} are both held to the same color."
            : $"No coloring exists: every color that '{Vertices[vertex]}' may take is held by one of its neighbors {names}.",
            StopReason.TargetImpossible);
    }

    private sealed class KeepBest : IColoringAlgorithm
    {
        public Coloring Color(Graph graph, SearchContext context) => context.Best!;
    }
}
