using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Constraints;

/// <summary>
/// Evens out the classes of a draft without a higher color, by lowering the sum of their squared weights. Single
/// vertices move first. Then two classes at a time swap Kempe chains, which are the components that the two induce.
/// </summary>
internal sealed class Balancer
{
    private const int Patience = 30;
    private const int MostChainsToPair = 64;
    private const long LeastWork = 200_000_000, WorkPerLook = 30;

    // An interrupted run still gets this much, which is enough for most graphs and well within the promised delay.
    private const long GraceWork = 25_000_000;

    private readonly Instance _problem;
    private readonly Draft _draft;
    private readonly RandomSource _random;
    private readonly Pacer _pacer;
    private readonly long[] _weights;
    private readonly Class[] _classes;
    private readonly Dictionary<int, Class> _byColor;
    private readonly IndexSet _seen;
    private readonly long _started, _mostWork;
    private long _nextPoll;
    private bool _isOver;

    public Balancer(Instance problem, Draft draft, SearchContext context)
    {
        (_problem, _draft, _random, _pacer) = (problem, draft, context.Random, context.Pacer);
        int[] colors = draft.Colors;
        _weights =
            Weights.ToIntegers([.. problem.Weights.Values.Select((weight, vertex) => colors[vertex] < 0 ? 0 : weight)]);
        _seen = new IndexSet(colors.Length);
        _started = _pacer.Work;
        _mostWork = LeastWork + (WorkPerLook * problem.Vertices.Sum(draft.Around.Work));

        // With pins, a high color number can leave far more empty classes than could ever be filled.
        IEnumerable<int> low = Enumerable.Range(0, Math.Min(colors.DefaultIfEmpty(-1).Max() + 1, colors.Length));
        _classes = [.. colors.Where(color => color >= 0).Union(low).Order().Select(color => new Class(color))];
        _byColor = _classes.ToDictionary(group => group.Color);
        foreach (int vertex in Colored)
        {
            _byColor[colors[vertex]].Load += _weights[vertex];
        }
    }

    private IEnumerable<int> Colored => _problem.Vertices.Where(vertex => _draft.Colors[vertex] != Candidate.Uncolored);

    private bool IsEven =>
        _classes.Length < 2 || _classes.Max(group => group.Load) - _classes.Min(group => group.Load) <= 1;

    private bool IsOver
    {
        get
        {
            if (!_isOver && _pacer.Work >= _nextPoll)
            {
                _nextPoll = _pacer.Work + 100_000;
                long spent = _pacer.Work - _started;
                _isOver = spent > _mostWork || (spent > GraceWork && _pacer.IsInterrupted);
            }

            return _isOver;
        }
    }

    /// <summary>The colors as they were after the last gain, which are the given ones if there was none.</summary>
    public int[] Run()
    {
        bool hasMoved = true;
        while (hasMoved && !IsEven && !IsOver)
        {
            hasMoved = MoveVertices();
        }

        foreach (int vertex in Colored)
        {
            _byColor[_draft.Colors[vertex]].Members.Add(vertex);
        }

        // Swaps that gain nothing lead off a plateau, and are dropped if they lead nowhere.
        int[] best = [.. _draft.Colors];
        for (int stale = 0; stale < Patience && !IsEven && !IsOver; stale++)
        {
            if (SwapChains(maySidestep: stale > 0))
            {
                _draft.Colors.CopyTo(best, 0);
                stale = -1;
            }
        }

        return best;
    }

    private bool MoveVertices()
    {
        bool hasMoved = false;
        long leastLoad = _classes.Min(group => group.Load);
        foreach (int vertex in Colored.TakeWhile(_ => !IsOver))
        {
            Class own = _byColor[_draft.Colors[vertex]];
            bool mayGain = _weights[vertex] > 0 && own.Load - leastLoad > _weights[vertex];
            if (mayGain && Lightest(vertex, below: own.Load - _weights[vertex]) is { } lightest)
            {
                _draft.Paint(vertex, lightest.Color);
                own.Load -= _weights[vertex];
                lightest.Load += _weights[vertex];
                hasMoved = true;
            }

            _pacer.Add(20);
        }

        return hasMoved;
    }

    private Class? Lightest(int vertex, long below)
    {
        Class? lightest = null;
        int fitting = 0;
        foreach (Class group in _classes)
        {
            if (group.Load < below && group.Color >= fitting)
            {
                fitting = _draft.FirstFit(vertex, group.Color);
                if (fitting == Candidate.Uncolored)
                {
                    break;
                }

                (lightest, below) = fitting == group.Color ? (group, group.Load) : (lightest, below);
            }
        }

        _pacer.Add((2L * _classes.Length) + (2 * _draft.Around.Work(vertex)));
        return lightest;
    }

    private bool SwapChains(bool maySidestep)
    {
        Class[] order = [.. _classes.OrderByDescending(group => group.Load)];
        bool hasImproved = false;
        for (int heavy = 0; heavy < order.Length && !IsOver; heavy++)
        {
            for (int light = order.Length - 1; light > heavy && !IsOver; light--)
            {
                _pacer.Add(5);
                if (maySidestep || Math.Abs(order[heavy].Load - order[light].Load) > 1)
                {
                    hasImproved |= Trade(order[heavy], order[light], maySidestep);
                }
            }
        }

        return hasImproved;
    }

    private bool Trade(Class first, Class second, bool maySidestep)
    {
        List<Chain> chains = Chains(first, second);
        long before = Math.Abs(Gap());
        long Gap() => first.Load - second.Load;
        bool Helps(long surplus) => Math.Abs(Gap() - (2 * surplus)) < Math.Abs(Gap());
        for (int i = 0; i < chains.Count; i++)
        {
            Chain chain = chains[i];
            bool HelpsBeside(Chain other) => Helps(chain.Surplus + other.Surplus);
            bool isLevel = chain.Surplus == 0 || chain.Surplus == Gap();
            if (Helps(chain.Surplus) || (maySidestep && isLevel && _random.Next(4) == 0))
            {
                Swap(first, second, chain);
            }
            else if (chains.FindIndex(0, Math.Min(i, MostChainsToPair), HelpsBeside) is >= 0 and var partner)
            {
                Swap(first, second, chain, chains[partner]);
            }

            _pacer.Add(20 + (3L * Math.Min(i, MostChainsToPair)));
        }

        first.Members.Clear();
        second.Members.Clear();
        foreach (int vertex in _seen.Items)
        {
            (_draft.Colors[vertex] == first.Color ? first : second).Members.Add(vertex);
        }

        _pacer.Add(100);
        return Math.Abs(Gap()) < before;
    }

    private List<Chain> Chains(Class first, Class second)
    {
        var chains = new List<Chain>();
        _seen.Clear();
        foreach (int root in first.Members.Concat(second.Members).Where(vertex => !_seen.Contains(vertex)))
        {
            (int start, long surplus, bool isMovable) = (_seen.Count, 0, true);
            _seen.Add(root);
            for (int i = start; i < _seen.Count; i++)
            {
                int vertex = _seen.Items[i], other = first.Color ^ second.Color ^ _draft.Colors[vertex];
                surplus += other == second.Color ? _weights[vertex] : -_weights[vertex];
                isMovable &= _problem.Palette(vertex).Allows(other);
                foreach (int neighbor in _draft.Around.Blockers(vertex, other))
                {
                    if (_draft.Colors[neighbor] == other)
                    {
                        _seen.Add(neighbor);
                    }
                }

                _pacer.Add(_draft.Around.Work(vertex) / 2);
            }

            if (isMovable)
            {
                chains.Add(new Chain(_seen.Items[start..].ToArray()) { Surplus = surplus });
            }
        }

        return chains;
    }

    private void Swap(Class first, Class second, params Chain[] chains)
    {
        int[] vertices = [.. chains.SelectMany(chain => chain.Vertices)];
        if (_draft.TryRecolor(vertices, color => first.Color ^ second.Color ^ color))
        {
            foreach (Chain chain in chains)
            {
                first.Load -= chain.Surplus;
                second.Load += chain.Surplus;
                chain.Surplus = -chain.Surplus;
            }
        }

        _pacer.Add(200 + vertices.Sum(_draft.Around.Work));
    }

    private sealed class Class(int color)
    {
        public int Color => color;

        public long Load { get; set; }

        public List<int> Members { get; } = [];
    }

    private sealed class Chain(int[] vertices)
    {
        public int[] Vertices => vertices;

        /// <summary>How much more of its weight is in the first class than in the second.</summary>
        public long Surplus { get; set; }
    }
}
