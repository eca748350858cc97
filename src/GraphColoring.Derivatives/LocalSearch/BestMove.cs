using GraphColoring.Primitives;

namespace GraphColoring.Derivatives.LocalSearch;

/// <summary>The cheapest of the moves offered. Ties are drawn evenly.</summary>
internal struct BestMove(RandomSource random)
{
    private int _ties;

    public int Vertex { get; private set; }

    public int Color { get; private set; }

    /// <summary>The move's cost, which is the largest number until a move is offered.</summary>
    public long Cost { get; private set; } = long.MaxValue;

    public readonly bool Exists => _ties > 0;

    public void Offer(int vertex, int color, long cost)
    {
        if (cost < Cost)
        {
            (Vertex, Color, Cost, _ties) = (vertex, color, cost, 1);
        }
        else if (cost == Cost && random.Next(++_ties) == 0)
        {
            (Vertex, Color) = (vertex, color);
        }
    }
}
