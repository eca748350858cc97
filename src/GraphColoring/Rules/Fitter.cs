using GraphColoring.Bounds;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Rules;

/// <summary>
/// Looks for a coloring that keeps the rules within a number of colors, and for a proof that there is none. Exhaustive
/// search, local search on every thread, and plain coloring of the bare graph take turns of growing length.
/// </summary>
internal sealed class Fitter(RuleSet rules, IColoringAlgorithm plain, Bound known, SearchContext context)
{
    private const long FirstTurn = 10_000_000, LongestTurn = 1L << 50, DearRatio = 16;

    // The threads meet this often, so that none goes on for long after another has succeeded.
    private const long Slice = 2_000_000;

    private readonly SearchContext[] _forks = context.ForkAll();
    private readonly int[] _order = rules.HardestFirst();
    private Coloring? _bare;
    private Bound _bareBound = known;

    /// <summary>No coloring keeps the rules with fewer colors than this.</summary>
    public long LeastColors { get; private set; } = Math.Max(known.ColorCount, RuleBounds.Quick(rules));

    /// <summary>
    /// Whether the start is the caller's plan. Plain coloring would forget it, so repairs get longer turns, and weigh
    /// edges where they can: a forced eviction may spread far.
    /// </summary>
    public bool IsStartDear { get; init; }

    public Bound Bound => _bareBound.Join(new Bound((int)Math.Min(LeastColors, RuleSet.MostColors + 1)));

    /// <summary>The best of a few greedy colorings, which may be partial. A start is kept as far as it fits.</summary>
    public int[] Construct(int colorCount, int[]? start)
    {
        // The first pass is made whatever the clock says.
        int[] best =
            new Placement(rules, colorCount).Keep(start, Pacer.Unlimited()).Extend(_order, Pacer.Unlimited()).Colors;
        if (rules.Capacity is { } capacity && start is null)
        {
            context.UntilInterrupted(() =>
            {
                IEnumerable<int> heaviestFirst = rules.ListsFirst(_order).ThenByDescending(capacity.RoughWeight);
                int[] packed = new Placement(rules, colorCount).Extend(heaviestFirst, context.Pacer).Colors;
                best = new[] { best, packed }.MinBy(
                    colors => (colors.AsSpan().Count(Candidate.Uncolored), Placement.Span(colors)))!;
            });
        }

        return best;
    }

    /// <summary>Raises the bound by cliques.</summary>
    public void FindCliques()
    {
        _bareBound = _bareBound.Join(new GreedyClique().Find(rules.Graph, context));
        Raise(_bareBound.ColorCount);
        Raise(rules.HasGaps ? RuleBounds.ByGaps(rules, _order, context.Pacer) : 0);
    }

    /// <summary>
    /// Returns a coloring, or null if the budget ends or <see cref="LeastColors"/> passes the colors.
    /// </summary>
    /// <param name="colorCount">The most colors that the coloring may have.</param>
    /// <param name="enough">Exhaustive search goes on to fewer colors, down to this many.</param>
    /// <param name="start">Colors to start from, which may be partial or break the rules.</param>
    public int[]? Fit(int colorCount, int enough, int[] start)
    {
        var repairs = new IRepair?[_forks.Length];
        int[]? found = null;
        bool IsOpen() => found is null && LeastColors <= colorCount && !context.ShouldStop;
        for (long turn = FirstTurn + (20 * rules.Graph.Size); IsOpen(); turn = Math.Min(2 * turn, LongestTurn))
        {
            found = rules.VertexCount <= OrderSearch.MostVertices ? Exhaust(colorCount, enough, turn / 4) : null;
            found = IsOpen() ? Repair(repairs, colorCount, start, IsStartDear ? DearRatio * turn : turn) : found;
            bool needsBare = !rules.HasGaps && !(_bare?.ColorCount <= colorCount);
            if (needsBare && IsOpen() && ColorBare(colorCount, turn) is { } bare)
            {
                start = bare;
                Array.Clear(repairs);
            }
        }

        return found;
    }

    private void Raise(long bound) => LeastColors = Math.Max(LeastColors, bound);

    private int[]? Exhaust(int colorCount, int enough, long work)
    {
        var search = new OrderSearch(rules, colorCount, (int)Math.Max(enough, LeastColors), context);
        using (context.Turn(0.5, work))
        {
            if (search.Run())
            {
                Raise(search.Best is null ? colorCount + 1 : Placement.Span(search.Best));
            }
        }

        return search.Best;
    }

    private int[]? Repair(IRepair?[] repairs, int colorCount, int[] start, long work)
    {
        int[]?[] results = new int[]?[_forks.Length];
        using IDisposable turn = context.Turn(0.5, work);
        while (!context.ShouldStop && Array.TrueForAll(results, result => result is null))
        {
            using IDisposable slice = context.Limit(long.MaxValue, Slice);
            context.RunForks(_forks, i =>
            {
                repairs[i] ??= CreateRepair(colorCount, start, _forks[i]);
                results[i] = repairs[i]!.Continue(_forks[i]);
            });
        }

        return Array.Find(results, result => result is not null);
    }

    private IRepair CreateRepair(int colorCount, int[] start, SearchContext fork) =>
        (rules.HasGaps || IsStartDear) && GapWeighting.Suits(rules, colorCount)
            ? new GapWeighting(rules, colorCount, start, fork.Pacer)
            : new Eviction(rules, colorCount, start, fork.Pacer);

    /// <summary>
    /// Colors the graph without its other rules, since the plain algorithms are far stronger where it is the hard part.
    /// </summary>
    private int[]? ColorBare(int colorCount, long work)
    {
        var goal = new Goal(rules.Graph, colorCount);
        goal.Offer(_bare);
        goal.Offer(_bareBound);
        using (context.Turn(0.5, work))
        using (context.Pursue(goal))
        {
            context.UntilInterrupted(() => context.Color(plain, rules.Graph));
        }

        (_bare, _bareBound) = (goal.Best, goal.Bound);
        Raise(_bareBound.ColorCount);
        return _bare?.ColorCount <= colorCount ? _bare.Array : null;
    }
}
