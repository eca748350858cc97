using GraphColoring.Bounds;
using GraphColoring.Graphs;
using GraphColoring.Search;

namespace GraphColoring.Constraints;

/// <summary>
/// Colors within palettes with any algorithm, by way of an <see cref="AnchoredGraph"/>. While the palettes differ only
/// in the low colors, those alone get anchors, and the algorithm descends by itself. Otherwise the limit falls step by
/// step, and each component gets an anchor for every color that it can use.
/// </summary>
/// <param name="problem">A problem whose palettes <see cref="Propagation"/> has narrowed.</param>
/// <param name="algorithm">Colors the plain graphs.</param>
/// <param name="target">The number of colors that is enough.</param>
/// <param name="context">The run's state.</param>
/// <param name="report">Hears of each better coloring or bound.</param>
internal sealed class ListColoring(
    Instance problem, IColoringAlgorithm algorithm, int? target, SearchContext context, Action<int[], Bound> report)
{
    // Up to one vertex in this many is held in its color for a first descent, of so many passes' worth of work.
    private const int FewHeld = 10, HeldPasses = 1500;

    private readonly Graph _graph = problem.Graph;
    private readonly Palette[] _palettes = problem.Palettes!;
    private readonly SubgraphMaker _maker = new(problem.Graph);
    private int _colorCount = Instance.NoLimit;

    public int[]? Best { get; private set; }

    /// <summary>
    /// It covers the lowest color of each palette, so every limit that is tried leaves each vertex a color.
    /// </summary>
    public Bound Bound { get; private set; } = problem.Known.Join(new Bound(Floor(problem.Palettes!)));

    /// <summary>Whether it is proven that the palettes leave no coloring at all.</summary>
    public bool IsImpossible { get; private set; }

    public int? FewestConflicts { get; private set; }

    private bool IsDone =>
        _colorCount <= Math.Max(Bound.ColorCount, target ?? 0) || Bound.ColorCount > target || context.ShouldStop;

    public void Run()
    {
        var draft = Draft.From(problem, problem.Start);
        static int Length(Palette palette) => palette.IsList ? palette.CountBelow(Instance.NoLimit) : Instance.NoLimit;
        draft.Extend(_graph.ByFallingDegree().OrderBy(vertex => Length(_palettes[vertex])));
        Accept(draft.Colors);
        context.UntilInterrupted(() =>
        {
            Raise(new GreedyClique().Find(_graph, context));
            bool hasImproved = Best is not null || TryLimit(Instance.NoLimit, draft.Colors);
            if (hasImproved && !IsDone)
            {
                DescendAroundShortLists();
            }

            while (hasImproved && !IsDone)
            {
                hasImproved = Descend(_palettes) ?? TryLimit(_colorCount - 1, Best!);
            }
        });
    }

    private static int Floor(Palette[] palettes) => palettes.Max(palette => palette.Next(0)) + 1;

    // A few short lists would force the slow way on the whole graph, so they stand still while the rest comes down.
    private void DescendAroundShortLists()
    {
        bool IsShort(Palette palette) => !palette.IsSingle && palette.OpenFrom(_colorCount) >= _colorCount - 1;
        int count = _palettes.Count(IsShort);
        if (count > 0 && count <= _palettes.Length / FewHeld)
        {
            Palette[] held =
                [.. _palettes.Select((palette, vertex) => IsShort(palette) ? Palette.Pin(Best![vertex]) : palette)];
            using IDisposable limit = context.Limit(
                Math.Max(0, context.IterationsLeft) / 2,
                Math.Min(context.RemainingWork / 4 * 3, HeldPasses * _graph.Size));
            Descend(Propagation.Narrow(_graph, held, out _));
        }
    }

    /// <summary>
    /// Whether the algorithm came down to where the palettes start to differ, or null if it has no room to try.
    /// </summary>
    private bool? Descend(Palette[] palettes)
    {
        int anchorCount = palettes.Max(palette => palette.IsSingle ? 0 : palette.OpenFrom(_colorCount));
        int floor = Math.Max(Math.Max(anchorCount, Bound.ColorCount), Floor(palettes));
        if (floor >= _colorCount - 1)
        {
            return null;
        }

        ShrinkingGraph rest = Peel(palettes, floor);
        int[] core = rest.Remaining(), anchors = [.. Enumerable.Range(0, Math.Min(anchorCount, _graph.VertexCount))];
        Graph part = _maker.Induce(core, context.Pacer);
        if (anchors.Length < anchorCount
            || !AnchoredGraph.IsAffordable(part, core.Select(vertex => palettes[vertex]), anchors))
        {
            return null;
        }

        var anchored = new AnchoredGraph(part, core, palettes, anchors, context.Pacer);
        Coloring? decoded = null;
        var goal = new Goal(anchored.Graph, target < floor ? floor : target) { Improved = Take };
        goal.Offer(new Bound(floor).Join(anchored.Anchors).Join(Bound.Restrict(core)));
        Pursue(goal, anchored.Encode(Best!));
        FewestConflicts = goal.Target == target ? goal.FewestConflicts : null;
        return _colorCount <= floor;

        void Take(Goal goal)
        {
            if (goal.Best != decoded && goal.Best!.ColorCount < _colorCount)
            {
                int[] colors = Greedy.Blank(_graph);
                anchored.Decode(decoded = goal.Best, colors);
                Accept(Complete(palettes, colors, rest));
            }

            // The floor is no proof, and neither is a bound that rests on held vertices.
            bool isProven = goal.Bound.ColorCount > floor && palettes == _palettes;
            Raise(anchored.CliqueOf(goal.Bound).Join(isProven ? new Bound(goal.Bound.ColorCount) : Bound.None));
        }
    }

    private bool TryLimit(int limit, int[] earlier)
    {
        ShrinkingGraph rest = Peel(_palettes, limit);
        int[] colors = Greedy.Blank(_graph);
        foreach (int[] vertices in rest.Components(context.Pacer))
        {
            Array.ForEach(vertices, vertex => colors[vertex] = earlier[vertex]);
            bool fits = Array.TrueForAll(vertices, vertex => (uint)colors[vertex] < (uint)limit);
            Outcome outcome = fits ? Outcome.Solved : ColorPart(vertices, limit, colors);
            if (outcome != Outcome.Solved)
            {
                IsImpossible = outcome == Outcome.Impossible && Best is null;
                Raise(outcome == Outcome.Impossible && Best is not null ? new Bound(limit + 1) : Bound.None);
                return false;
            }
        }

        Accept(Complete(_palettes, colors, rest));
        return true;
    }

    private Outcome ColorPart(int[] vertices, int limit, int[] colors)
    {
        Graph part = _maker.Induce(vertices, context.Pacer);
        Palette[] palettes = Array.ConvertAll(vertices, vertex => _palettes[vertex]);
        int[] usable = [.. palettes.SelectMany(palette => palette.Below(limit)).Distinct().Order()];
        if (!AnchoredGraph.IsAffordable(part, palettes, usable))
        {
            return SearchLists(part, vertices, limit, colors);
        }

        var anchored = new AnchoredGraph(part, vertices, _palettes, usable, context.Pacer);
        var goal = new Goal(anchored.Graph, usable.Length);
        goal.Offer(anchored.Anchors);
        Pursue(goal, Best is null ? null : anchored.Encode(Best));
        if (goal.Best!.ColorCount <= usable.Length)
        {
            anchored.Decode(goal.Best, colors);
            return Outcome.Solved;
        }

        FewestConflicts = limit == target ? goal.FewestConflicts : null;
        return goal.Bound.ColorCount > usable.Length ? Outcome.Impossible : Outcome.Unsolved;
    }

    // Short lists from very many colors would drown in anchors. Spilling searches them as they are.
    private Outcome SearchLists(Graph part, int[] vertices, int limit, int[] colors)
    {
        Palette[] lists = Array.ConvertAll(vertices, vertex => Palette.Only(_palettes[vertex].Below(limit)));
        lists = Propagation.Narrow(part, lists, out Fault? contradiction);
        if (contradiction is not null)
        {
            return Outcome.Impossible;
        }

        var weights = new Weights(vertices.Length, null);
        var inner = new Instance(new VertexConflicts(part), weights) { Palettes = lists, MaySpill = true };
        int[] start = Array.ConvertAll(vertices, vertex => colors[vertex]);
        (int[] found, bool isOptimal) = Spilling.Run(inner, start, mustSpill: false, isPatient: true, context);
        foreach ((int index, int vertex) in vertices.Index())
        {
            colors[vertex] = found[index];
        }

        return !found.Contains(Candidate.Uncolored) ? Outcome.Solved
            : isOptimal ? Outcome.Impossible
            : Outcome.Unsolved;
    }

    private void Pursue(Goal goal, Coloring? start)
    {
        goal.Offer(start);
        if (!goal.IsReached)
        {
            using IDisposable scope = context.Pursue(goal);
            context.Color(algorithm, goal.Graph);
        }
    }

    /// <summary>
    /// Sets aside the vertices that have one color, and those that will always find one below the limit.
    /// </summary>
    private ShrinkingGraph Peel(Palette[] palettes, int limit) =>
        Peeling.Peel(
            _graph, vertex => palettes[vertex].IsSingle, vertex => palettes[vertex].CountBelow(limit), context.Pacer);

    // What has been found is not given up for the sake of the clock, so this counts its work without looking.
    private int[] Complete(Palette[] palettes, int[] colors, ShrinkingGraph rest)
    {
        var draft = Draft.From(problem with { Palettes = palettes }, colors);
        draft.Extend(Enumerable.Reverse(rest.Removed));
        context.Spend(0, _graph.WorkPerArc * (_graph.Size + (50L * colors.Length)));
        return draft.Colors;
    }

    private void Accept(int[] colors)
    {
        int colorCount = colors.DefaultIfEmpty(-1).Max() + 1;
        if (colorCount < _colorCount && !colors.Contains(Candidate.Uncolored))
        {
            (Best, _colorCount) = (colors, colorCount);
            report(colors, Bound);
        }
    }

    private void Raise(Bound bound)
    {
        Bound before = Bound;
        Bound = before.Join(bound);
        if (Bound != before && Best is not null)
        {
            report(Best, Bound);
        }
    }
}
