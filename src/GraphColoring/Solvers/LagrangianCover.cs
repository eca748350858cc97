using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Solvers;

/// <summary>
/// Covers a graph's vertices with few of the given independent sets. Subgradient steps price each vertex, and a greedy
/// cover by those prices follows every few steps, in the manner of Caprara, Fischetti and Toth.
/// </summary>
internal sealed class LagrangianCover
{
    private const int StepsPerCover = 5;
    private readonly Graph _graph;
    private readonly Pacer _pacer;
    private readonly List<int[]> _sets = [];
    private readonly double[] _prices;

    /// <summary>Takes every class of the candidates, without its conflicts and grown until it is maximal.</summary>
    public LagrangianCover(Graph graph, IEnumerable<Candidate> candidates, Pacer pacer)
    {
        (_graph, _pacer, _prices) = (graph, pacer, new double[graph.VertexCount]);
        var known = new HashSet<int[]>(EqualityComparer<int[]>.Create(
            (first, second) => first.AsSpan().SequenceEqual(second), set => set.Aggregate(0, (hash, vertex) => (31 * hash) + vertex)));
        bool[] isBlocked = new bool[graph.VertexCount];
        foreach (Candidate candidate in candidates)
        {
            var classes = new Grouping(candidate.Colors, candidate.ColorCount);
            for (int color = 0; color < classes.Count; color++)
            {
                if (known.Add(classes[color].ToArray()))
                {
                    _sets.Add(Maximal(classes[color], isBlocked));
                }
            }
        }
    }

    /// <summary>The best cover within the work, as a coloring. It stops early at one with few enough colors.</summary>
    public Coloring Solve(int enough, long work, RandomSource random)
    {
        Array.Fill(_prices, (double)enough / Math.Max(1, _prices.Length));
        long until = _pacer.Work + work;
        Coloring best = Cover(random);
        for (double stride = 0.5; best.ColorCount > enough && _pacer.Work < until; stride = Math.Max(0.01, 0.97 * stride))
        {
            for (int step = 0; step < StepsPerCover; step++)
            {
                Reprice(best.ColorCount, stride);
            }

            Coloring cover = Cover(random);
            best = cover.ColorCount < best.ColorCount ? cover : best;
        }

        return best;
    }

    private int[] Maximal(ReadOnlySpan<int> start, bool[] isBlocked)
    {
        var set = new List<int>();
        Array.Clear(isBlocked);
        for (int i = -start.Length; i < isBlocked.Length; i++)
        {
            int vertex = i < 0 ? start[~i] : i;
            if (!isBlocked[vertex])
            {
                set.Add(vertex);
                isBlocked[vertex] = true;
                foreach (int neighbor in _graph.Neighbors(vertex))
                {
                    isBlocked[neighbor] = true;
                }

                _pacer.Tick(10 + _graph.Degree(vertex));
            }
        }

        _pacer.Tick(isBlocked.Length);
        return [.. set];
    }

    // The relaxation takes every set that is worth more than its cost of 1. Prices rise where that leaves a vertex uncovered.
    private void Reprice(int upperBound, double stride)
    {
        int[] shortfall = [.. Enumerable.Repeat(1, _prices.Length)];
        double bound = _prices.Sum();
        foreach (int[] set in _sets)
        {
            double cost = 1;
            foreach (int vertex in set)
            {
                cost -= _prices[vertex];
            }

            foreach (int vertex in cost < 0 ? set : [])
            {
                shortfall[vertex]--;
            }

            bound += Math.Min(0, cost);
            _pacer.Tick(10 + (2L * set.Length));
        }

        double step = stride * Math.Max(0.1, upperBound - bound) / Math.Max(1, shortfall.Sum(gap => (double)gap * gap));
        for (int vertex = 0; vertex < _prices.Length; vertex++)
        {
            _prices[vertex] = Math.Clamp(_prices[vertex] + (step * shortfall[vertex]), 0, 1);
        }
    }

    private Coloring Cover(RandomSource random)
    {
        int[] colors = Greedy.Blank(_graph);
        var queue = new PriorityQueue<int[], double>(_sets.Select(set => (set, Score(set, colors) + (1e-3 * random.NextDouble()))));

        // Scores only rise as vertices are covered, so a set that still leads after rescoring is the best.
        for (int color = 0, left = colors.Length; left > 0 && queue.TryDequeue(out int[]? set, out double filed);)
        {
            double score = Score(set, colors);
            if (score <= filed && score < double.MaxValue)
            {
                foreach (int vertex in set.Where(vertex => colors[vertex] == Candidate.Uncolored))
                {
                    (colors[vertex], left) = (color, left - 1);
                }

                color++;
            }
            else if (score < double.MaxValue)
            {
                queue.Enqueue(set, score);
            }
        }

        return new Coloring(_graph, Greedy.Finish(_graph, colors, _pacer));
    }

    private double Score(int[] set, int[] colors)
    {
        (double cost, int gain) = (1, 0);
        foreach (int vertex in set)
        {
            if (colors[vertex] == Candidate.Uncolored)
            {
                (cost, gain) = (cost - _prices[vertex], gain + 1);
            }
        }

        _pacer.Tick(60 + (3L * set.Length));
        return gain == 0 ? double.MaxValue : cost > 0 ? cost / gain : cost * gain;
    }
}
