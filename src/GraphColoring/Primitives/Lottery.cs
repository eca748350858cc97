namespace GraphColoring.Primitives;

/// <summary>Keeps the offer of least cost, drawing uniformly among equals.</summary>
internal struct Lottery<T>(RandomSource random)
    where T : struct
{
    private int _ties;

    public long Cost { get; private set; } = long.MaxValue;

    public T Winner { get; private set; }

    public readonly bool HasWinner => _ties > 0;

    public void Offer(T item, long cost)
    {
        if (cost < Cost)
        {
            (Cost, Winner, _ties) = (cost, item, 1);
        }
        else if (cost == Cost && random.Next(++_ties) == 0)
        {
            Winner = item;
        }
    }
}
