using System.Runtime.CompilerServices;
using GraphColoring.Modeling;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Fitting;

/// <summary>
/// The weighted eviction search. Each vertex needs a color, and each tight clique needs each of its colors. A step
/// draws some unmet needs, and meets the one that costs least weight on balance. Needs that are hard to keep gain
/// weight, so the search learns where the problem is tight.
/// </summary>
internal sealed class Eviction : IRepair
{
    // In tight cliques nearly every move undoes another, so it pays to choose among so many needs. Elsewhere one does.
    private const int TightSample = 8;
    private const int Batch = 16;

    private readonly Model _model;
    private readonly Evictor _evictor;
    private readonly int[] _colors;

    // Need v is that vertex v has a color. The model's needs follow those of the vertices.
    private readonly long[] _weights;
    private readonly IndexSet _unmet;

    public Eviction(Model model, int[] start, Pacer pacer)
    {
        (_model, _evictor) = (model, new Evictor(model));
        _colors = _evictor.Placement.StartFrom(start, pacer).Colors;
        _weights = [.. model.Vertices.Select(FirstWeight), .. Enumerable.Repeat(1L, model.Needs.Count)];
        _unmet = new IndexSet(_weights.Length);
        for (int need = 0; need < _weights.Length; need++)
        {
            _unmet.Add(need);
        }

        foreach (int vertex in model.Vertices.Where(vertex => _colors[vertex] != Candidate.Uncolored))
        {
            Meet(vertex, _colors[vertex]);
        }
    }

    public int[]? Continue(SearchContext context)
    {
        while (_unmet.Count > 0 && !context.ShouldStop)
        {
            int steps = 0;
            for (; steps < Math.Min(Batch, context.IterationsLeft) && _unmet.Count > 0; steps++)
            {
                Step(context.Random);
            }

            context.Spend(steps, (50 * steps) + _evictor.TakeWork());
        }

        return _unmet.Count == 0 ? _colors : null;
    }

    // A vertex starts with the number that it would evict in turn, so that a repair does not spread through the hubs.
    private long FirstWeight(int vertex) =>
        _model.IsFixed(vertex) ? Evictor.Immovable : 1L + (_model.Graph.Degree(vertex) / _model.Limit);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step(RandomSource random)
    {
        bool isTight = _model.Needs.Count > 0;
        var moves = new Lottery<(int Vertex, int Color)>(random);
        for (int draws = isTight ? TightSample : 1; draws > 0; draws--)
        {
            int need = _unmet.Draw(random);
            if (need < _colors.Length)
            {
                OfferColors(need, ref moves, random);
            }
            else
            {
                OfferCandidates(need - _colors.Length, ref moves);
            }
        }

        if (moves is { HasWinner: true, Winner: var (vertex, color) })
        {
            Move(vertex, color, gain: isTight ? 0 : 1);
        }

        foreach (int need in isTight && moves.Cost >= 0 ? _unmet.Items : [])
        {
            _weights[need]++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void OfferColors(int vertex, ref Lottery<(int, int)> moves, RandomSource random)
    {
        Span<long> prices = _evictor.Price(vertex, random);
        foreach ((int color, int need) in _model.Needs.Of(vertex))
        {
            if ((uint)(color - _evictor.First) < (uint)prices.Length)
            {
                prices[color - _evictor.First] -= _weights[_colors.Length + need];
            }
        }

        if (_evictor.Cheapest(vertex, prices, random) is >= 0 and var cheapest)
        {
            moves.Offer((vertex, cheapest), prices[cheapest - _evictor.First] - _weights[vertex]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void OfferCandidates(int need, ref Lottery<(int, int)> moves)
    {
        int color = _model.Needs.Color(need);
        foreach (int vertex in _model.Needs.Candidates(need))
        {
            int own = _colors[vertex];
            long lost = own == Candidate.Uncolored ? 0 : _evictor.Penalties[vertex];
            _evictor.Placement.Set(vertex, Candidate.Uncolored);
            moves.Offer((vertex, color), lost + _evictor.ExactPrice(vertex, color) - Worth(vertex, color));
            _evictor.Placement.Set(vertex, own);
        }
    }

    private void Move(int vertex, int color, int gain)
    {
        if (_colors[vertex] != Candidate.Uncolored)
        {
            Unmeet(vertex, _colors[vertex]);
            _evictor.Placement.Set(vertex, Candidate.Uncolored);
        }

        if (_evictor.Force(vertex, color))
        {
            foreach ((int evicted, int lost) in _evictor.Evicted)
            {
                Unmeet(evicted, lost);
                _weights[evicted] += gain;
            }

            Meet(vertex, color);
        }
    }

    /// <summary>The weight of the needs that the vertex meets in the color.</summary>
    private long Worth(int vertex, int color)
    {
        long worth = _weights[vertex];
        foreach ((int Color, int Need) offer in _model.Needs.Of(vertex))
        {
            worth += offer.Color == color ? _weights[_colors.Length + offer.Need] : 0;
        }

        return worth;
    }

    // Only unmet needs gain weight, so the penalty holds for as long as the vertex keeps its color.
    private void Meet(int vertex, int color)
    {
        _evictor.Penalties[vertex] = Worth(vertex, color);
        _unmet.Remove(vertex);
        foreach ((int Color, int Need) offer in _model.Needs.Of(vertex))
        {
            if (offer.Color == color)
            {
                _unmet.Remove(_colors.Length + offer.Need);
            }
        }
    }

    private void Unmeet(int vertex, int color)
    {
        _unmet.Add(vertex);
        foreach ((int Color, int Need) offer in _model.Needs.Of(vertex))
        {
            if (offer.Color == color)
            {
                _unmet.Add(_colors.Length + offer.Need);
            }
        }
    }
}
