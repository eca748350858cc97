using System.Runtime.CompilerServices;
using GraphColoring.Modeling;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Fitting;

/// <summary>
/// Eviction that stays where it starts. A vertex takes a color, and those that it evicts follow in turn, for a few
/// steps. If that does not end by itself, it is undone. Vertices prefer their home, which is their color in an earlier
/// plan, and are loath to evict others from theirs.
/// </summary>
internal sealed class LocalRepair : IRepair
{
    // The price of being away from home. Beside it, an eviction costs so much for each vertex that the evicted one
    // would evict in turn, and prices are blurred by up to so much, so that one try differs from the last. They were
    // set on sparse random graphs with new edges. Without the blur, a quarter more vertices moved.
    private const int AwayPrice = 32, EvictionPrice = 3, Blur = 24;

    // The first tries allow so many evictions. Each pass over the uncolored vertices allows one more, and a share.
    private const int FirstSteps = 4, GrowthShare = 64;

    // A repair that takes this much work for each arc has its penalties reviewed, in so many rounds. The next review
    // comes after so many times its work, and the tries between them start at so many evictions.
    private const int WorkBeforeReview = 200, ReviewRounds = 8, WorkPerReview = 10, ReviewedSteps = 64;

    private readonly Model _model;
    private readonly int[]? _home;
    private readonly long[] _penalties;
    private readonly Queue<int> _waiting = [], _uncolored = [];
    private long _reviewAt;
    private (int Steps, int TriesLeft) _pass = (FirstSteps - 1, 0);

    /// <param name="model">The rules.</param>
    /// <param name="start">The colors to start from, as far as they fit.</param>
    /// <param name="home">The earlier plan, if there is one.</param>
    /// <param name="pacer">Counts the work.</param>
    /// <param name="weights">What it costs to leave each vertex out, where that is allowed.</param>
    public LocalRepair(Model model, int[] start, int[]? home, Pacer pacer, long[]? weights = null)
    {
        (_model, _home, Evictor) = (model, home, new Evictor(model));
        long ByDegree(int vertex) => EvictionPrice + ((long)EvictionPrice * model.Graph.Degree(vertex) / model.Limit);
        long Penalty(int vertex) =>
            model.IsFixed(vertex) ? Evictor.Immovable : Math.Max(1, weights?[vertex] ?? ByDegree(vertex));
        _penalties = [.. model.Vertices.Select(Penalty)];
        Placement.StartFrom(start, pacer);
        _reviewAt = home is null ? long.MaxValue : pacer.Work + (WorkBeforeReview * model.Size);
        foreach (int vertex in model.Vertices)
        {
            Notice(vertex);
            if (Placement.Colors[vertex] == Candidate.Uncolored)
            {
                _uncolored.Enqueue(vertex);
            }
        }
    }

    public Evictor Evictor { get; }

    public Placement Placement => Evictor.Placement;

    public int[]? Continue(SearchContext context)
    {
        while (_uncolored.Count > 0 && context.TryIterate(100 + Evictor.TakeWork()))
        {
            if (context.Pacer.Work > _reviewAt)
            {
                ReviewPenalties(context);
            }

            if (_pass.TriesLeft-- == 0)
            {
                _pass = (Math.Min(_pass.Steps + 1 + (_pass.Steps / GrowthShare), MostSteps), _uncolored.Count - 1);
            }

            int vertex = _uncolored.Dequeue();
            Begin();
            bool isMended = Place(vertex, Candidate.Uncolored, context.Random)
                && Follow(_pass.Steps, mayLeaveOut: false, context.Random);
            End(isMended);
            if (!isMended)
            {
                _uncolored.Enqueue(vertex);
            }
        }

        return _uncolored.Count == 0 ? Placement.Colors : null;
    }

    /// <summary>Must follow each change of the vertex's color that is not made here.</summary>
    public void Notice(int vertex) =>
        Evictor.Penalties[vertex] = _penalties[vertex] + (IsHome(vertex, Placement.Colors[vertex]) ? AwayPrice : 0);

    /// <summary>Starts a repair, whose moves the placement's journal lists.</summary>
    public void Begin()
    {
        _waiting.Clear();
        Placement.Record();
    }

    /// <summary>Gives an uncolored vertex this allowed color, or the cheapest if none is given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Place(int vertex, int color, RandomSource random, int mostEvicted = int.MaxValue)
    {
        if (!Evictor.Force(vertex, color < 0 ? Cheapest(vertex, random) : color, mostEvicted))
        {
            return false;
        }

        // A vertex that has just come is the last to be sent away again.
        Evictor.Penalties[vertex] += (_penalties[vertex] + AwayPrice) / 2;
        foreach ((int evicted, _) in Evictor.Evicted)
        {
            _waiting.Enqueue(evicted);
        }

        return true;
    }

    /// <summary>Places the evicted vertices in turn, of which so many may evict others. False if it gives up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Follow(int steps, bool mayLeaveOut, RandomSource random)
    {
        while (_waiting.TryDequeue(out int vertex))
        {
            bool isPlaced = Place(vertex, Candidate.Uncolored, random, mostEvicted: steps > 0 ? int.MaxValue : 0);
            if (!isPlaced && (!mayLeaveOut || _model.Required.Contains(vertex)))
            {
                return false;
            }

            steps -= Evictor.Evicted.IsEmpty ? 0 : 1;
        }

        return true;
    }

    /// <summary>Ends a repair, and keeps or undoes it.</summary>
    public void End(bool isKept)
    {
        if (isKept)
        {
            Placement.Commit();
        }
        else
        {
            Placement.Undo();
        }

        foreach ((int vertex, _) in Placement.Journal)
        {
            Notice(vertex);
        }
    }

    // A try must end well within the promised delay of a stop.
    private int MostSteps => 1 + (int)(5_000_000 / (100 + (_model.Size / _model.Count)));

    /// <summary>
    /// Sets each vertex's penalty by what its cheapest other color would cost, which looks one eviction further in each
    /// round. In a dense graph, that finds the few vertices from which the evictions come to an end.
    /// </summary>
    private void ReviewPenalties(SearchContext context)
    {
        const long Dearest = 64 * AwayPrice;
        (long before, RandomSource random) = (context.Pacer.Work, context.Random);
        int[] movable = [.. _model.Vertices.Where(vertex => Placement.Colors[vertex] >= 0 && !_model.IsFixed(vertex))];
        foreach (int vertex in movable)
        {
            _penalties[vertex] = Dearest;
            Notice(vertex);
        }

        foreach (int vertex in Enumerable.Repeat(movable, ReviewRounds).SelectMany(round => round))
        {
            int own = Placement.Colors[vertex];
            Placement.Set(vertex, Candidate.Uncolored);
            Span<long> prices = Evictor.Price(vertex, random, center: own);
            prices[own - Evictor.First] = Dearest;

            // Evictions free colors for each other, so the sum overstates a long chain. Its root does better.
            double price = Math.Sqrt(AwayPrice * prices[random.DrawLeast(prices)]);
            _penalties[vertex] = 1 + (long)(price * (0.85 + (0.3 * random.NextDouble())));
            Placement.Set(vertex, own);
            Notice(vertex);
            context.Pacer.Tick(Evictor.TakeWork());
        }

        _pass = (ReviewedSteps, 0);
        _reviewAt = context.Pacer.Work + (WorkPerReview * (context.Pacer.Work - before));
    }

    private bool IsHome(int vertex, int color) => _home is not null && _home[vertex] == color;

    private int Cheapest(int vertex, RandomSource random)
    {
        int home = _home?[vertex] ?? Candidate.Uncolored;
        Span<long> prices = Evictor.Price(vertex, random, center: home >= 0 && random.Next(2) == 0 ? home : -1);
        if ((uint)(home - Evictor.First) < (uint)prices.Length)
        {
            prices[home - Evictor.First] -= AwayPrice;
        }

        for (int i = 0; _home is not null && i < prices.Length; i++)
        {
            prices[i] += random.Next(Blur);
        }

        return Evictor.Cheapest(vertex, prices, random);
    }
}
