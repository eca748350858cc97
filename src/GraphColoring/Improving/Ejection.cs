using System.Runtime.CompilerServices;
using GraphColoring.Costs;
using GraphColoring.Fitting;
using GraphColoring.Modeling;
using GraphColoring.Primitives;

namespace GraphColoring.Improving;

/// <summary>
/// Moves that pass through partial colorings: one vertex is forced into a color, and a local repair places those that
/// it evicts. They bring displaced vertices home and spilled ones in, and get on where rules are too tight for chains.
/// </summary>
internal sealed class Ejection
{
    // A repair on the way home makes L evictions with a chance of about this over L, and at most so many.
    private const int SureSteps = 6, MostSteps = 200;

    // A vertex with no reason to prefer a color evicts so many at most, and each of them may evict once more.
    private const int MostEvicted = 2;

    // One in so many spilled vertices that seem too dear is brought in on trial, since those that it evicts may find
    // other colors.
    private const int HopeOdds = 12;

    private readonly Objective _objective;
    private readonly LocalRepair _repair;
    private readonly int[]? _home;
    private readonly int[] _colors;
    private readonly bool[] _isMovable;

    // The movable vertices that are spilled, or away from a home that they may take.
    private readonly IndexSet _displaced;

    public Ejection(Objective objective, int[] start, Pacer pacer)
    {
        (_objective, _home) = (objective, objective.Home);
        _repair = new LocalRepair(objective.Model, start, _home, pacer, objective.SpillWeights);
        (_colors, _isMovable, _displaced) = (Placement.Colors, new bool[start.Length], new IndexSet(start.Length));
        foreach (int vertex in objective.Movable)
        {
            _isMovable[vertex] = true;
            Notice(vertex);
        }
    }

    public Placement Placement => _repair.Placement;

    /// <summary>Whether some vertices are spilled or away from home, which gives these moves their aim.</summary>
    public bool HasAim => _displaced.Count > 0;

    private bool MaySpill => _objective.SpillWeights is not null;

    /// <inheritdoc cref="Placement.TakeWork"/>
    public long TakeWork() => _repair.Evictor.TakeWork();

    /// <summary>Must follow each change of the vertex's color that stands.</summary>
    public void Notice(int vertex)
    {
        if (_home is null && !MaySpill)
        {
            return;
        }

        _repair.Notice(vertex);
        if (_isMovable[vertex] && (_colors[vertex] == Plan.Uncolored || IsAway(vertex)))
        {
            _displaced.Add(vertex);
        }
        else
        {
            _displaced.Remove(vertex);
        }
    }

    /// <summary>
    /// Makes a random move, which the placement's journal lists, and returns false if it came to nothing. Either way
    /// <see cref="End"/> must follow.
    /// </summary>
    /// <param name="kempe">Draws colors.</param>
    /// <param name="allowed">The greatest rise in cost that will be accepted.</param>
    /// <param name="random">The random source.</param>
    /// <param name="rise">What the move would have added, if it is not made for that reason.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryBegin(KempeMoves kempe, double allowed, RandomSource random, out double rise)
    {
        rise = 0;
        _repair.Begin();
        int vertex = HasAim ? _displaced.Draw(random) : _objective.Movable[random.Next(_objective.Movable.Length)];
        if (_colors[vertex] == Plan.Uncolored)
        {
            return TryBringIn(vertex, allowed, random, out rise);
        }

        int color = HasAim ? _home![vertex] : kempe.DrawColor(vertex, random);
        int steps = HasAim ? (int)Math.Min(MostSteps, SureSteps / random.NextDouble()) : MostEvicted;
        if (color == _colors[vertex])
        {
            return false;
        }

        Placement.Set(vertex, Plan.Uncolored);
        bool isRepaired = _repair.Place(vertex, color, random, HasAim ? int.MaxValue : MostEvicted)
            && _repair.Follow(steps, MaySpill, random);
        if (isRepaired && _home is not null)
        {
            SendHome(_home);
        }

        return isRepaired;
    }

    /// <summary>Keeps or undoes the move.</summary>
    public void End(bool isKept) => _repair.End(isKept);

    /// <summary>
    /// The color that a colored vertex can take with nobody leaving, and that costs least. It may be its own.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int CheapestFit(int vertex, Ledger ledger, RandomSource random)
    {
        int own = _colors[vertex];
        Placement.Set(vertex, Plan.Uncolored);
        int center = random.Next(2) == 0 ? own : Plan.Uncolored;
        ReadOnlySpan<long> evictions = _repair.Evictor.Price(vertex, random, center);
        (int best, double least) = (own, 0);
        for (int i = 0, color = _repair.Evictor.First; i < evictions.Length; i++, color++)
        {
            if (evictions[i] == 0 && color != own && ledger.Price(vertex, color) is var price && price < least
                && Placement.PassesGuards(vertex, color))
            {
                (best, least) = (color, price);
            }
        }

        Placement.Set(vertex, own);
        return best;
    }

    /// <summary>
    /// Gives a spilled vertex its cheapest color. Most such moves are turned down before they are made.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryBringIn(int vertex, double allowed, RandomSource random, out double rise)
    {
        Evictor evictor = _repair.Evictor;
        Span<long> prices = evictor.Price(vertex, random);
        int color = evictor.Cheapest(vertex, prices, random);
        rise = color < 0 ? 0 : prices[color - evictor.First] - _objective.SpillWeights![vertex];
        bool isHopeful = rise <= allowed || random.Next(HopeOdds) == 0;
        return color >= 0 && isHopeful
            && _repair.Place(vertex, color, random) && _repair.Follow(steps: 0, mayLeaveOut: true, random);
    }

    private bool IsAway(int vertex) =>
        _home is not null && _home[vertex] != _colors[vertex] && _objective.Model.Allows(vertex, _home[vertex]);

    /// <summary>Sends home the neighbors whose colors the move has freed, and those that this frees in turn.</summary>
    private void SendHome(int[] home)
    {
        for (int i = 0; i < Placement.Journal.Length; i++)
        {
            (int moved, int freed) = Placement.Journal[i];
            foreach (int vertex in freed < 0 || freed == _colors[moved] ? [] : Placement.Model.Graph.Neighbors(moved))
            {
                if (home[vertex] == freed && _colors[vertex] != freed)
                {
                    Placement.TryMove(vertex, freed);
                }
            }
        }
    }
}
