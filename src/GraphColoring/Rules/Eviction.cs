using System.Runtime.CompilerServices;
using GraphColoring.Constraints;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Rules;

/// <summary>
/// Vertex weighting under any rules. A random uncolored vertex takes the color where the vertices in its way have the
/// least penalty: neighbors that are too close, and members that must make room. Those lose their color, and their
/// penalty grows.
/// </summary>
internal sealed class Eviction : IRepair
{
    // A step looks at so many colors and members at most, so its time does not grow with the problem.
    private const int Window = 256, Sample = 48;
    private const long Barred = long.MaxValue;
    private const int Batch = 16;

    private readonly RuleSet _rules;
    private readonly Placement _placement;
    private readonly IndexSet _uncolored;
    private readonly int[] _home, _takenFrom;
    private readonly long[] _penalties, _prices = new long[Window + 1];
    private readonly IndexSet _leaving;
    private RandomSource _random = null!;
    private long _work;

    /// <summary>
    /// Starts from the colors that fit. Where it is all the same, a vertex returns to its color there.
    /// </summary>
    public Eviction(RuleSet rules, int colorCount, int[] start, Pacer pacer)
    {
        (_rules, _home) = (rules, start);
        _placement = new Placement(rules, colorCount).Keep(start, pacer);
        _uncolored = new IndexSet(rules.VertexCount);
        _leaving = new IndexSet(rules.VertexCount);

        // A vertex starts with the number that it would evict in turn, so that a repair does not spread through the
        // hubs.
        _penalties = [.. Enumerable.Range(0, start.Length)
            .Select(vertex => 1L + (rules.Graph.Degree(vertex) / Math.Max(1, colorCount)))];
        _takenFrom = Greedy.Blank(rules.Graph);
        foreach (int vertex in Enumerable.Range(0, rules.VertexCount)
            .Where(vertex => _placement.Colors[vertex] == Candidate.Uncolored))
        {
            _uncolored.Add(vertex);
        }
    }

    public int[]? Continue(SearchContext context)
    {
        _random = context.Random;
        while (_uncolored.Count > 0 && !context.ShouldStop)
        {
            int steps = 0;
            for (_work = 0; steps < Math.Min(Batch, context.IterationsLeft) && _uncolored.Count > 0; steps++)
            {
                Step();
            }

            context.Spend(steps, _work);
        }

        return _uncolored.Count == 0 ? _placement.Colors : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step()
    {
        int vertex = _uncolored.Draw(_random);
        _work += 100 + (6L * _rules.Graph.WorkPerArc * _rules.Graph.Degree(vertex));
        int color = _placement.ColorCount > Window ? _placement.FirstFit(vertex) : Placement.Nowhere;
        color = color == Placement.Nowhere ? CheapestColor(vertex) : color;
        if (color == Placement.Nowhere)
        {
            return;
        }

        ListNeighborsInTheWay(vertex, color);
        MakeRoom(vertex, color);
        foreach (int other in _leaving.Items)
        {
            _takenFrom[other] = _placement.Colors[other];
            _placement.Take(other);
            _uncolored.Add(other);
            _penalties[other]++;
        }

        _placement.Put(vertex, color);
        _uncolored.Remove(vertex);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int CheapestColor(int vertex)
    {
        int width = Math.Min(Window, _placement.ColorCount);
        int center = _rules.List(vertex) is { Length: > 0 } list
            ? list[_random.Next(list.Length)]
            : _random.Next(_placement.ColorCount);
        int first = Math.Clamp(center - (width / 2), 0, _placement.ColorCount - width);
        Span<long> prices = PriceNeighbors(vertex, first, width);
        for (int i = 0; _rules.HasPalettes && i < width; i++)
        {
            prices[i] = _rules.Allows(vertex, first + i) ? prices[i] : Barred;
        }

        if (_rules.Capacity is not null)
        {
            PriceRoom(vertex, first, prices);
        }

        int choice = _random.DrawLeast(prices), home = _home[vertex] - first;
        choice = (uint)home < width && prices[home] == prices[choice] && _takenFrom[vertex] != _home[vertex]
            ? home
            : choice;
        return prices[choice] == Barred ? Placement.Nowhere : first + choice;
    }

    /// <summary>For each color of the window, the penalties of the neighbors that are too close to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<long> PriceNeighbors(int vertex, int first, int width)
    {
        ReadOnlySpan<int> neighbors = _rules.Graph.Neighbors(vertex), gaps = _rules.Gaps(
            vertex), colors = _placement.Colors;
        Span<long> prices = _prices.AsSpan(0, width + 1);
        prices.Clear();
        for (int i = 0; i < neighbors.Length; i++)
        {
            // A neighbor's penalty sets in where its range starts, and is taken back where that ends.
            int other = colors[neighbors[i]];
            long penalty = other == Candidate.Uncolored ? 0 : _penalties[neighbors[i]];
            prices[Math.Clamp(other - first - gaps[i] + 1, 0, width)] += penalty;
            prices[Math.Clamp(other - first + gaps[i], 0, width)] -= penalty;
        }

        for (int i = 1; i < width; i++)
        {
            prices[i] += prices[i - 1];
        }

        _work += 3 * width;
        return prices[..width];
    }

    /// <summary>Adds what it costs to make room, for the colors that may still be the cheapest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PriceRoom(int vertex, int first, Span<long> prices)
    {
        Int128 weight = _rules.Capacity!.Weight(vertex);
        long least = Barred;
        for (int left = prices.Length, i = _random.DrawLeast(prices); left > 0; left--, i = (i + 1) % prices.Length)
        {
            int color = first + i;
            if (prices[i] <= least && prices[i] != Barred && _placement.Room(color) < weight)
            {
                ListNeighborsInTheWay(vertex, color);
                prices[i] = weight > _rules.Capacity.Limit(color) ? Barred : prices[i] + MakeRoom(vertex, color);
            }

            least = Math.Min(least, prices[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListNeighborsInTheWay(int vertex, int color)
    {
        ReadOnlySpan<int> neighbors = _rules.Graph.Neighbors(vertex), gaps = _rules.Gaps(
            vertex), colors = _placement.Colors;
        _leaving.Clear();
        for (int i = 0; i < neighbors.Length; i++)
        {
            int other = colors[neighbors[i]];
            if ((uint)(other - color + gaps[i] - 1) < (2 * gaps[i]) - 1 && other != Candidate.Uncolored)
            {
                _leaving.Add(neighbors[i]);
            }
        }

        _work += neighbors.Length;
    }

    /// <summary>
    /// Adds members of the color to those that leave until the vertex has room, and returns their penalties.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long MakeRoom(int vertex, int color)
    {
        if (_rules.Capacity is not { } capacity)
        {
            return 0;
        }

        Int128 lacking = capacity.Weight(vertex) - _placement.Room(color);
        foreach (int other in _leaving.Items)
        {
            lacking -= _placement.Colors[other] == color ? capacity.Weight(other) : 0;
        }

        long penalties = 0;
        while (lacking > 0)
        {
            int member = BestToLeave(_placement.Members(color), capacity, (double)lacking);
            _leaving.Add(member);
            lacking -= capacity.Weight(member);
            penalties += _penalties[member];
        }

        return penalties;
    }

    /// <summary>
    /// Of a sample of the members that stay so far, the one that frees the most of the lacking room for its penalty.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int BestToLeave(ReadOnlySpan<int> members, Capacity capacity, double lacking)
    {
        int best = -1, seen = 0;
        double bestYield = -1;
        for (int i = _random.Next(members.Length); seen < members.Length && (seen < Sample || best < 0); seen++, i++)
        {
            int member = members[i < members.Length ? i : i - members.Length];
            double yield = Math.Min(capacity.RoughWeight(member), lacking) / _penalties[member];
            if (yield > bestYield && !_leaving.Contains(member))
            {
                (best, bestYield) = (member, yield);
            }
        }

        _work += 20 + (4 * seen);
        return best;
    }
}
