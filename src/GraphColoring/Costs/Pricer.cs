using GraphColoring.Primitives;

namespace GraphColoring.Costs;

/// <summary>Tells by how much a move would change one cost. It may keep tables for that. Not thread-safe.</summary>
/// <remarks>
/// A search looks at the clock and the token after at most 256 moves, and between passes over up to 256 colors of one
/// vertex. A pricer that takes a millisecond for each price can so delay a stop by a quarter of a second or more.
/// </remarks>
/// <param name="plan">The plan that was given to <see cref="ICost.CreatePricer"/>.</param>
public abstract class Pricer(Plan plan)
{
    /// <summary>
    /// The size of the largest price that the pricer's tables stand for, if they keep running sums of fractions. The
    /// check against <see cref="ICost.Count"/> then allows for their rounding.
    /// </summary>
    public virtual double Scale => 0;

    /// <summary>The plan as it stands before the move.</summary>
    protected Plan Plan { get; } = Check.NotNull(plan);

    /// <summary>The change in cost if the vertex alone took this color, which is not its own.</summary>
    public abstract double Price(int vertex, int color);

    /// <summary>
    /// Brings the pricer's tables up to date, just before the vertex takes the color. Several vertices move one at a
    /// time, so the plan may break a rule in between.
    /// </summary>
    public virtual void Move(int vertex, int color)
    {
    }

    /// <summary>
    /// The change in cost if all vertices of the exchange moved. The default moves them one by one and then back.
    /// Override it only for speed.
    /// </summary>
    public virtual double Price(Exchange exchange)
    {
        ReadOnlySpan<int> vertices = Check.NotNull(exchange).Vertices;
        (double, double)? loads = vertices.Length > 1 ? Plan.SaveLoads(exchange) : null;
        double change = 0;
        foreach (int vertex in vertices[..^1])
        {
            change += PriceAlone(vertex, exchange);
            Flip(vertex, exchange);
        }

        change += PriceAlone(vertices[^1], exchange);
        foreach (int vertex in vertices[..^1])
        {
            Flip(vertex, exchange);
        }

        // Adding and taking away a fraction may leave a trace.
        Plan.RestoreLoads(exchange, loads);
        return change;
    }

    private double PriceAlone(int vertex, Exchange exchange)
    {
        exchange.Work += 20 + (Plan.NeighborsRead(vertex) / 2);
        return Price(vertex, exchange.Opposite(Plan[vertex]));
    }

    private void Flip(int vertex, Exchange exchange)
    {
        int color = exchange.Opposite(Plan[vertex]);
        Move(vertex, color);
        Plan.Set(vertex, color);
    }
}
