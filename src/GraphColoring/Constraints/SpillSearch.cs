using System.Numerics;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Constraints;

/// <summary>
/// PartialCol with weights and rules: an uncolored vertex takes a color, and evicts the neighbors that are in its way
/// and whoever must make room for it.
/// </summary>
/// <param name="problem">The problem.</param>
/// <param name="draft">Holds the pins, and is left as it is found.</param>
/// <param name="choices">The colors to try.</param>
/// <param name="context">The run's state.</param>
internal sealed class SpillSearch(Instance problem, Draft draft, Choices choices, SearchContext context)
{
    private const int MostSampled = 32;

    private readonly Graph _graph = problem.Graph;
    private readonly long[] _weights = new long[problem.Count];
    private readonly int[] _best = new int[problem.Count];
    private readonly IndexSet _uncolored = new(problem.Count), _changed = new(problem.Count);

    // For each cell of the choices, the weight of the neighbors that block it, and when it stops being tabu.
    private readonly long[] _weightAround = new long[choices.CellCount], _tabuUntil = new long[choices.CellCount];

    // The unpinned vertices of each color, which are kept only under capacities.
    private readonly Dictionary<int, List<int>> _members = [];
    private long _cost, _now;

    /// <summary>Improves the part's colors, and says whether they came down to the floor.</summary>
    /// <param name="part">The vertices to search.</param>
    /// <param name="colors">The starting point, and the result.</param>
    /// <param name="patience">The steps without a gain after which to stop.</param>
    /// <param name="exactCost">Weighs what a coloring spills of the part.</param>
    /// <param name="floor">No less can be spilled.</param>
    public bool Improve(int[] part, int[] colors, long patience, Func<int[], BigInteger> exactCost, BigInteger floor)
    {
        Load(part, colors);
        (long leastCost, long improvedAt) = (_cost, _now);
        long lightest = part.Min(vertex => _weights[vertex]);
        bool isAtFloor = false;
        while (!isAtFloor && _cost > 0 && _now - improvedAt < patience && context.TryIterate(50))
        {
            _now++;
            if (ChooseMove(leastCost) is { HasWinner: true, Winner: var (vertex, color) })
            {
                Move(vertex, color);
            }

            if (_cost < leastCost)
            {
                (leastCost, improvedAt) = (_cost, _now);
                Remember();
                isAtFloor = _cost <= lightest && exactCost(_best) <= floor;
            }
        }

        bool isBetter = exactCost(_best) < exactCost(colors);
        foreach (int vertex in part)
        {
            colors[vertex] = isBetter ? _best[vertex] : colors[vertex];
            if (draft.Colors[vertex] != Candidate.Uncolored)
            {
                Paint(vertex, Candidate.Uncolored);
            }
        }

        return exactCost(colors) <= floor;
    }

    private void Load(int[] part, int[] colors)
    {
        long[] weights = Weights.ToPriorities(Array.ConvertAll(part, vertex => problem.Weights.Values[vertex]));
        _cost = weights.Sum();
        _uncolored.Clear();
        _changed.Clear();
        foreach ((int index, int vertex) in part.Index())
        {
            (_weights[vertex], _best[vertex]) = (weights[index], Candidate.Uncolored);
            _uncolored.Add(vertex);
            if (colors[vertex] != Candidate.Uncolored)
            {
                Paint(vertex, colors[vertex]);
            }
        }

        Remember();
    }

    private void Remember()
    {
        foreach (int vertex in _changed.Items)
        {
            _best[vertex] = draft.Colors[vertex];
        }

        _changed.Clear();
    }

    private Lottery<(int Vertex, int Color)> ChooseMove(long leastCost)
    {
        var moves = new Lottery<(int, int)>(context.Random);

        // Looking at a single vertex at times lets in a light one that would never be the best move.
        int samples = context.Random.Next(20) == 0 ? 1 : Math.Min(_uncolored.Count, MostSampled);
        for (int i = 0; i < samples; i++)
        {
            int vertex = samples == _uncolored.Count ? _uncolored.Items[i] : _uncolored.Draw(context.Random);
            int cell = choices.FirstCell(vertex);
            foreach (int color in choices[vertex])
            {
                long delta = Math.Max(_weightAround[cell], WeightToMakeRoom(vertex, color)) - _weights[vertex];
                if (_tabuUntil[cell++] <= _now || _cost + delta < leastCost)
                {
                    moves.Offer((vertex, color), delta);
                }
            }

            context.Spend(0, 2L * choices[vertex].Length);
        }

        return moves;
    }

    // Sizes are in proportion to weights. Who has to leave may weigh more than this.
    private long WeightToMakeRoom(int vertex, int color) =>
        draft.Vacancies?.Shortage(vertex, color) is { } shortage && shortage > 0
        ? (long)Math.Ceiling((double)shortage / problem.Capacity!.RoughWeight(vertex) * _weights[vertex])
        : 0;

    private void Move(int vertex, int color)
    {
        // Now and then a long tenure, since uneven weights make deep pits.
        int spread = context.Random.Next(50) == 0 ? 200 : 10;
        long until = _now + 1 + (Math.Min(_uncolored.Count, 100) * 6 / 10) + context.Random.Next(spread);
        foreach (int neighbor in draft.Around.Blockers(vertex, color))
        {
            Evict(neighbor, until);
        }

        while (draft.Vacancies?.Shortage(vertex, color) is { } shortage && shortage > 0)
        {
            Evict(ChooseToLeave(_members[color], shortage), until);
        }

        Paint(vertex, color);
    }

    /// <summary>Of a few members, the smallest that makes enough room, or else the largest.</summary>
    private int ChooseToLeave(List<int> members, Int128 shortage)
    {
        var leaving = new Lottery<int>(context.Random);
        for (int i = Math.Min(members.Count, MostSampled); i > 0; i--)
        {
            int member = members[context.Random.Next(members.Count)];
            Int128 size = problem.Capacity!.Weight(member);
            leaving.Offer(member, size >= shortage ? _weights[member] : long.MaxValue - _weights[member]);
        }

        context.Spend(0, 5L * members.Count);
        return leaving.Winner;
    }

    private void Evict(int vertex, long until)
    {
        int position = choices.Find(vertex, draft.Colors[vertex]);
        if (position < choices[vertex].Length)
        {
            _tabuUntil[choices.FirstCell(vertex) + position] = until;
        }

        Paint(vertex, Candidate.Uncolored);
    }

    /// <summary>Colors an uncolored vertex, or uncolors a colored one.</summary>
    private void Paint(int vertex, int color)
    {
        bool isColoring = color != Candidate.Uncolored;
        (long change, int column) = isColoring ? (_weights[vertex], color) : (-_weights[vertex], draft.Colors[vertex]);
        TellNeighbors(vertex, column, change);
        draft.Paint(vertex, color);
        _cost -= change;
        _changed.Add(vertex);
        List<int>? members = problem.Capacity is null
            ? null
            : _members.GetValueOrDefault(column) ?? (_members[column] = []);
        if (isColoring)
        {
            _uncolored.Remove(vertex);
            members?.Add(vertex);
        }
        else
        {
            _uncolored.Add(vertex);
            members?.Remove(vertex);
        }
    }

    private void TellNeighbors(int vertex, int color, long change)
    {
        int arc = _graph.FirstArc(vertex);
        long cells = 0;
        foreach (int neighbor in _graph.Neighbors(vertex))
        {
            int gap = problem.Gaps?[arc++] ?? 1;
            ReadOnlySpan<int> colors = choices[neighbor];
            int first = choices.Find(neighbor, color - gap + 1);
            for (int i = first; i < colors.Length && colors[i] - color < gap; i++, cells++)
            {
                _weightAround[choices.FirstCell(neighbor) + i] += change;
            }
        }

        context.Spend(0, draft.Around.Work(vertex) + cells);
    }
}
