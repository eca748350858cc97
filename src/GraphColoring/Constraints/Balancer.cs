using GraphColoring.Graphs;
using GraphColoring.Primitives;

namespace GraphColoring.Constraints;

/// <summary>
/// Evens out the classes of a proper coloring without a new color, by lowering the sum of their squared weights. Single
/// vertices move first. Then two classes at a time swap Kempe chains, which are the components that the two induce.
/// </summary>
internal sealed class Balancer(Graph graph, Palette[]? palettes, long[] weights, int[] colors, RandomSource random, Pacer pacer)
{
    private const int Patience = 30;
    private const int MostChainsToPair = 64;

    // An interrupted run still gets this much, which is enough for most graphs and well within the promised delay.
    private const long GraceWork = 25_000_000;

    private readonly long[] _loads = new long[colors.DefaultIfEmpty(-1).Max() + 1];
    private readonly IndexSet _seen = new(graph.VertexCount);
    private List<int>[] _classes = [];
    private long _started, _nextPoll;
    private bool _isOver;

    private bool IsOver
    {
        get
        {
            if (!_isOver && pacer.Work >= _nextPoll)
            {
                _nextPoll = pacer.Work + 100_000;
                long spent = pacer.Work - _started;
                _isOver = spent > 200_000_000 + (100 * graph.Size) || (spent > GraceWork && pacer.IsInterrupted);
            }

            return _isOver;
        }
    }

    public void Run()
    {
        _started = pacer.Work;
        for (int vertex = 0; vertex < colors.Length; vertex++)
        {
            _loads[colors[vertex]] += weights[vertex];
        }

        // With pins, a high color number can leave far more empty classes than could ever be filled.
        int[] usable = [.. colors.Union(Enumerable.Range(0, Math.Min(_loads.Length, colors.Length))).Order()];
        bool hasImproved = usable.Length > 1;
        while (hasImproved && !IsOver)
        {
            hasImproved = MoveVertices(usable);
        }

        _classes = new List<int>[_loads.Length];
        Array.ForEach(usable, color => _classes[color] = []);
        for (int vertex = 0; vertex < colors.Length; vertex++)
        {
            _classes[colors[vertex]].Add(vertex);
        }

        // Swaps that change nothing lead off a plateau.
        for (int stale = 0; stale < Patience && !IsEven(usable) && !IsOver;)
        {
            stale = SwapChains(usable, maySidestep: stale > 0) ? 0 : stale + 1;
        }
    }

    private bool IsEven(int[] usable) => usable.Length < 2 || usable.Max(color => _loads[color]) - usable.Min(color => _loads[color]) <= 1;

    private bool Allows(int vertex, int color) => palettes?[vertex].Allows(color) ?? true;

    private bool MoveVertices(int[] usable)
    {
        int[] takenAround = new int[_loads.Length];
        bool hasMoved = false;
        for (int vertex = 0; vertex < colors.Length && !IsOver; vertex++)
        {
            foreach (int neighbor in graph.Neighbors(vertex))
            {
                takenAround[colors[neighbor]] = vertex + 1;
            }

            int own = colors[vertex], lightest = own;
            foreach (int color in usable)
            {
                lightest = _loads[color] < _loads[lightest] && takenAround[color] != vertex + 1 && Allows(vertex, color) ? color : lightest;
            }

            if (weights[vertex] > 0 && _loads[own] - _loads[lightest] > weights[vertex])
            {
                Recolor(vertex, lightest);
                hasMoved = true;
            }

            pacer.Work += 10 + (2L * usable.Length) + ((long)graph.WorkPerArc * graph.Degree(vertex));
        }

        return hasMoved;
    }

    private bool SwapChains(int[] usable, bool maySidestep)
    {
        int[] order = [.. usable.OrderByDescending(color => _loads[color])];
        bool hasImproved = false;
        for (int heavy = 0; heavy < order.Length && !IsOver; heavy++)
        {
            for (int light = order.Length - 1; light > heavy && !IsOver; light--)
            {
                pacer.Work += 5;
                if (maySidestep || Math.Abs(_loads[order[heavy]] - _loads[order[light]]) > 1)
                {
                    hasImproved |= Trade(order[heavy], order[light], maySidestep);
                }
            }
        }

        return hasImproved;
    }

    private bool Trade(int first, int second, bool maySidestep)
    {
        List<Chain> chains = Chains(first, second);
        long before = Math.Abs(Gap());
        long Gap() => _loads[first] - _loads[second];
        bool Helps(long surplus) => Math.Abs(Gap() - (2 * surplus)) < Math.Abs(Gap());
        for (int i = 0; i < chains.Count; i++)
        {
            bool Sidesteps() => maySidestep && (chains[i].Surplus == 0 || chains[i].Surplus == Gap()) && random.Next(4) == 0;
            if (Helps(chains[i].Surplus) || Sidesteps())
            {
                Swap(chains, i, first, second);
            }
            else if (chains.FindIndex(0, Math.Min(i, MostChainsToPair), other => Helps(chains[i].Surplus + other.Surplus)) is >= 0 and var partner)
            {
                Swap(chains, i, first, second);
                Swap(chains, partner, first, second);
            }

            pacer.Work += 20 + (3L * Math.Min(i, MostChainsToPair));
        }

        _classes[first].Clear();
        _classes[second].Clear();
        foreach (int vertex in _seen.Items)
        {
            _classes[colors[vertex]].Add(vertex);
        }

        return Math.Abs(Gap()) < before;
    }

    private List<Chain> Chains(int first, int second)
    {
        var chains = new List<Chain>();
        _seen.Clear();
        foreach (int root in _classes[first].Concat(_classes[second]).Where(vertex => !_seen.Contains(vertex)))
        {
            (int start, long surplus, bool isMovable) = (_seen.Count, 0, true);
            _seen.Add(root);
            for (int i = start; i < _seen.Count; i++)
            {
                int vertex = _seen.Items[i], other = first + second - colors[vertex];
                surplus += other == second ? weights[vertex] : -weights[vertex];
                isMovable &= Allows(vertex, other);
                foreach (int neighbor in graph.Neighbors(vertex))
                {
                    if (colors[neighbor] == other)
                    {
                        _seen.Add(neighbor);
                    }
                }

                pacer.Work += 30 + ((long)graph.WorkPerArc * graph.Degree(vertex));
            }

            if (isMovable)
            {
                chains.Add(new Chain(start, _seen.Count, surplus));
            }
        }

        return chains;
    }

    private void Swap(List<Chain> chains, int index, int first, int second)
    {
        foreach (int vertex in _seen.Items[chains[index].Start..chains[index].End])
        {
            Recolor(vertex, first + second - colors[vertex]);
        }

        chains[index] = chains[index] with { Surplus = -chains[index].Surplus };
    }

    private void Recolor(int vertex, int color)
    {
        _loads[colors[vertex]] -= weights[vertex];
        _loads[colors[vertex] = color] += weights[vertex];
    }

    /// <summary>A stretch of the seen vertices, and how much more of its weight is in the first class than in the second.</summary>
    private readonly record struct Chain(int Start, int End, long Surplus);
}
