using System.Runtime.CompilerServices;
using GraphColoring.Costs;
using GraphColoring.Graphs;
using GraphColoring.Primitives;

namespace GraphColoring.Rules;

/// <summary>
/// A complete coloring that keeps the rules, and its random moves that keep them too. A move is a Kempe chain, which is
/// often a single vertex, or two chains that pass each other. Where neighbors may clash, vertices also move without
/// their chains.
/// </summary>
internal sealed class Neighborhood
{
    private const int PairOdds = 4, ChainOdds = 8;

    // The chance that a sweep comes next and not a lone draw: where the draws add little, and where they are needed.
    private const double ManySweeps = 0.9, FewSweeps = 0.06;

    // Long chains are costly and seldom accepted. One of length L is followed to its end with a chance of about this
    // over L.
    private const double SureLength = 4;

    private readonly RuleSet _rules;
    private readonly Graph _graph;
    private readonly Placement _placement;
    private readonly KempeChains _chains;
    private readonly ChainSweep? _sweep;
    private readonly bool _mayLeaveChain, _closesCosts;
    private readonly int[]? _home;
    private readonly IndexSet _displaced;

    /// <summary>
    /// Starts from a coloring. While few vertices are away from their colors in <paramref name="home"/>, moves gather
    /// there.
    /// </summary>
    public Neighborhood(Objective objective, int[] colors, int[]? home)
    {
        (_rules, _home) = (objective.Rules, home);
        _mayLeaveChain = objective.Model.MayClash && _rules.Graph.EdgeCount == 0;
        _graph = _mayLeaveChain && !objective.IsMerged ? objective.Model.Graph : _rules.Graph;
        _closesCosts = !objective.Model.MayClash || _graph == objective.Model.Graph;
        _placement = new Placement(_rules, objective.ColorCount);
        _displaced = new IndexSet(home?.Length ?? 0);
        for (int vertex = 0; vertex < colors.Length; vertex++)
        {
            Put(vertex, colors[vertex]);
        }

        _chains = new KempeChains(_graph, _placement.Colors);
        _sweep = ChainSweep.Suits(_graph, objective.ColorCount) ? new(_graph, colors, objective.ColorCount) : null;
        Exchange = new Exchange(colors.Length + ChainSweep.Slack);
    }

    public int[] Colors => _placement.Colors;

    /// <summary>The move that was drawn last.</summary>
    public Exchange Exchange { get; }

    private bool IsNearHome => _displaced.Count > 0 && _displaced.Count <= Colors.Length / 8;

    /// <summary>Must follow any changes other than the move that was drawn last.</summary>
    public void EndSweep() => _sweep?.End();

    public void Move(int vertex, int color)
    {
        _sweep?.Move(vertex, Colors[vertex], color);
        _placement.Take(vertex);
        Put(vertex, color);
    }

    /// <summary>Draws a move, and returns whether it keeps the rules. There must be two colors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryDraw(RandomSource random)
    {
        bool isSwept = _sweep is not null && (_sweep.TryNext(Exchange) || TryBeginSweep(_sweep, random));
        bool fits = isSwept ? _rules.Capacity is null || OverfullColor() < 0 : TryDrawAlone(random);
        return fits && (!_rules.HasPalettes || KeepsPalettes()) && (!_rules.HasGaps || KeepsGaps());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryBeginSweep(ChainSweep sweep, RandomSource random)
    {
        bool needsDraws = _mayLeaveChain || _rules.Capacity is not null || IsNearHome;
        if (random.NextDouble() >= (needsDraws ? FewSweeps : ManySweeps))
        {
            return false;
        }

        int first = Colors[random.Next(Colors.Length)], second = OtherColor(first, random);
        (Exchange.First, Exchange.Second, Exchange.IsClosed) = (first, second, _closesCosts);

        // Loners move so easily that every other sweep is enough for them.
        sweep.Begin(Exchange, _placement.Members(first), _placement.Members(second), withLoners: random.Next(2) == 0);
        return sweep.TryNext(Exchange);
    }

    /// <summary>Draws a move around one vertex, and returns whether it keeps the capacities.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryDrawAlone(RandomSource random)
    {
        (int vertex, int color) = DrawTarget(random);
        if ((uint)color >= _placement.ColorCount || color == Colors[vertex])
        {
            return false;
        }

        bool isChain = !_mayLeaveChain || random.Next(ChainOdds) == 0;
        int limit = (int)Math.Min(SureLength / random.NextDouble(), int.MaxValue);
        Exchange.IsClosed = isChain && _closesCosts;
        _chains.Begin(Exchange, Colors[vertex], color);
        if (!TryAdd(vertex, isChain, limit))
        {
            return false;
        }

        int overfull = OverfullColor();
        if (overfull < 0 && random.Next(PairOdds) > 0)
        {
            return true;
        }

        ReadOnlySpan<int> members = _placement.Members(overfull >= 0 ? overfull : color);
        return !members.IsEmpty && TryAdd(members[random.Next(members.Length)], isChain, limit) && OverfullColor() < 0;
    }

    private void Put(int vertex, int color)
    {
        _placement.Put(vertex, color);
        if (_home is not null && _home[vertex] != color)
        {
            _displaced.Add(vertex);
        }
        else if (_home is not null)
        {
            _displaced.Remove(vertex);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Vertex, int Color) DrawTarget(RandomSource random)
    {
        bool staysNear = IsNearHome && random.Next(2) == 0;
        int vertex = staysNear ? _displaced.Draw(random) : random.Next(Colors.Length);
        if (staysNear && random.Next(2) == 0)
        {
            return (vertex, _home![vertex]);
        }

        if (staysNear && random.Next(2) == 0 && _graph.Neighbors(vertex) is { IsEmpty: false } neighbors)
        {
            vertex = neighbors[random.Next(neighbors.Length)];
        }

        if (_rules.List(vertex) is { } list)
        {
            return (vertex, list[random.Next(list.Length)]);
        }

        return (vertex, OtherColor(Colors[vertex], random));
    }

    private int OtherColor(int color, RandomSource random)
    {
        int other = random.Next(_placement.ColorCount - 1);
        return other + (other >= color ? 1 : 0);
    }

    private bool TryAdd(int vertex, bool withChain, int limit) =>
        _chains.Add(Exchange, vertex) && (!withChain || _chains.Close(Exchange, limit));

    /// <summary>The color that the move would fill beyond its capacity, or -1.</summary>
    private int OverfullColor()
    {
        if (_rules.Capacity is not { } capacity)
        {
            return -1;
        }

        Int128 toSecond = 0;
        foreach (int vertex in Exchange.Vertices)
        {
            toSecond += Colors[vertex] == Exchange.First ? capacity.Weight(vertex) : -capacity.Weight(vertex);
        }

        int gaining = toSecond > 0 ? Exchange.Second : Exchange.First;
        return Int128.Abs(toSecond) > _placement.Room(gaining) ? gaining : -1;
    }

    private bool KeepsPalettes()
    {
        foreach (int vertex in Exchange.Vertices)
        {
            if (!_rules.Allows(vertex, Exchange.Opposite(Colors[vertex])))
            {
                return false;
            }
        }

        return true;
    }

    private bool KeepsGaps()
    {
        foreach (int vertex in Exchange.Vertices)
        {
            ReadOnlySpan<int> neighbors = _graph.Neighbors(vertex), gaps = _rules.Gaps(vertex);
            int color = Exchange.Opposite(Colors[vertex]);
            Exchange.Work += neighbors.Length;
            for (int i = 0; i < neighbors.Length; i++)
            {
                // A neighbor in the new color is part of the chain, and stays as far away as it is.
                int other = Colors[neighbors[i]];
                if (other != color && Math.Abs(other - color) < gaps[i])
                {
                    return false;
                }
            }
        }

        return true;
    }
}
