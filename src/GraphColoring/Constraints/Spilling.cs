using System.Numerics;
using GraphColoring.Graphs;
using GraphColoring.Search;

namespace GraphColoring.Constraints;

/// <summary>
/// Leaves the least weight uncolored when the colors are too few. Pinned vertices and those that always find a color
/// are set aside. Each part of the rest takes the best of three starts, and then turns of exhaustive and tabu search
/// that lengthen round by round. Every comparison that a result or a proof rests on is made in exact weights.
/// </summary>
internal sealed class Spilling
{
    // A turn lasts this many steps without a gain for each vertex of the part.
    private const long FirstPatience = 20, UsualPatience = 500, PatienceGrowth = 5, MostPatience = 1_000_000_000;

    // An interrupted run still tries a second start on a graph up to this size.
    private const long QuickPass = 200_000;

    private readonly Instance _problem;
    private readonly SearchContext _context;
    private readonly BigInteger[] _weights;
    private readonly int[] _heaviestFirst;
    private readonly List<int[]> _starts = [];
    private int[] _best;

    private Spilling(Instance problem, int[]? start, SearchContext context)
    {
        (_problem, _context, _weights) = (problem, context, problem.Weights.Exact());
        double[] weights = problem.Weights.Values;
        _heaviestFirst = [.. problem.Vertices.OrderByDescending(vertex => weights[vertex])];
        _starts.Add(_best = Fill(Draft.From(problem, start, _heaviestFirst), _heaviestFirst));
        bool isLate = problem.Conflicts.Size > QuickPass && context.Pacer.IsInterrupted;
        if (start is not null && !isLate && Cost(_best, _heaviestFirst) > 0)
        {
            AddStart(_heaviestFirst);
        }
    }

    /// <summary>
    /// A partial coloring to which no vertex can be added, and whether it is proven to leave the least weight out.
    /// </summary>
    /// <param name="problem">A problem whose pins do not contradict each other.</param>
    /// <param name="start">Colors that stay unless better ones are found.</param>
    /// <param name="mustSpill">Whether it is proven that some vertex stays uncolored.</param>
    /// <param name="isPatient">Whether to use the whole budget, where the search would otherwise give up.</param>
    /// <param name="context">The run's state.</param>
    public static (int[] Colors, bool IsOptimal) Run(
        Instance problem, int[]? start, bool mustSpill, bool isPatient, SearchContext context)
    {
        var spilling = new Spilling(problem, start, context);
        bool isOptimal = false;
        bool SpillsNothing() => spilling.Cost(spilling._best, spilling._heaviestFirst).IsZero;
        if (!SpillsNothing() && !problem.Conflicts.IsBulky)
        {
            context.UntilInterrupted(
                () => isOptimal = spilling.Search(mustSpill, isPatient ? MostPatience : UsualPatience));
        }

        return (spilling._best, isOptimal || SpillsNothing());
    }

    private bool Search(bool mustSpill, long mostPatience)
    {
        Graph graph = _problem.Conflicts.Build(_context.Pacer);
        double[] weights = _problem.Weights.Values;
        AddStart(_problem.Vertices.OrderByDescending(vertex => weights[vertex] / (graph.Degree(vertex) + 1)));
        var draft = Draft.From(_problem, null);
        var choices = new Choices(_problem, draft, _context.Pacer);
        ShrinkingGraph rest =
            Peeling.Peel(graph, vertex => choices[vertex].IsEmpty, choices.NeighborsToBlock, _context.Pacer);
        int[] core = rest.Remaining(), found = Greedy.Blank(graph);

        // Capacities tie all components together.
        List<int[]> open = _problem.Capacity is null ? [.. rest.Components(_context.Pacer)] : [core];
        foreach (int[] part in open)
        {
            int[] start = _starts.MinBy(start => Cost(start, part))!;
            Array.ForEach(part, vertex => found[vertex] = start[vertex]);
        }

        bool isExact = _problem.Capacity?.IsExact != false;
        bool isCoreToBlame = mustSpill && isExact && core.Length > 0
            && _problem.Vertices.All(vertex => _problem.IsFixed(vertex) || !choices[vertex].IsEmpty);
        open.RemoveAll(part => Cost(found, part).IsZero);
        BigInteger floor = isCoreToBlame && open.Count == 1 ? core.Min(vertex => _weights[vertex]) : 0;

        var exhaustive = new SpillBranching(_problem, draft, choices, _weights, _context);
        var tabu = new SpillSearch(_problem, draft, choices, _context);
        bool IsLeast(int[] part) => Cost(found, part) <= floor;
        bool Improve(int[] part, long steps) =>
            exhaustive.Improve(part, found, steps)
                || tabu.Improve(part, found, steps, colors => Cost(colors, part), floor);
        bool Settle(int[] part, long steps) => IsLeast(part) || (!_context.ShouldStop && Improve(part, steps));
        for (long patience = FirstPatience; open.Count > 0 && patience <= mostPatience; patience *= PatienceGrowth)
        {
            open.RemoveAll(part => Settle(part, patience * (part.Length + 20)));
        }

        var whole = Draft.From(_problem, found);
        whole.Extend(Enumerable.Reverse(rest.Removed), preferred: _best);
        Offer(Fill(whole, _heaviestFirst));
        return open.Count == 0 && isExact;
    }

    private void AddStart(IEnumerable<int> order)
    {
        _starts.Add(Fill(Draft.From(_problem, null), order));
        Offer(_starts[^1]);
    }

    private static int[] Fill(Draft draft, IEnumerable<int> order)
    {
        draft.Extend(order);
        return draft.Colors;
    }

    private void Offer(int[] colors) =>
        _best = Cost(colors, _heaviestFirst) < Cost(_best, _heaviestFirst) ? colors : _best;

    private BigInteger Cost(int[] colors, int[] vertices) => SpillBranching.Cost(_weights, colors, vertices);
}
