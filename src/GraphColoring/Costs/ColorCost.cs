namespace GraphColoring.Costs;

/// <summary>Prices for giving a vertex a color. Other pairs cost nothing, and repeated ones add up.</summary>
internal sealed class ColorCost : ICost
{
    // For each vertex, its priced colors in ascending order, and their prices.
    private readonly int[][] _colors;
    private readonly double[][] _prices;

    public ColorCost(int vertexCount, IEnumerable<(int Vertex, int Color, double Cost)> rows)
    {
        var byVertex = rows
            .AggregateBy(row => (row.Vertex, row.Color), 0.0, (sum, row) => sum + row.Cost)
            .OrderBy(entry => entry.Key.Color)
            .ToLookup(entry => entry.Key.Vertex);
        IEnumerable<int> vertices = Enumerable.Range(0, vertexCount);
        _colors = [.. vertices.Select(vertex => byVertex[vertex].Select(entry => entry.Key.Color).ToArray())];
        _prices = [.. vertices.Select(vertex => byVertex[vertex].Select(entry => entry.Value).ToArray())];
    }

    public string Name => "colorCosts";

    public double Count(Plan plan) => LowerBound(plan);

    public Pricer CreatePricer(Plan plan) => new ColorPricer(this, plan);

    public double LowerBound(Plan plan) => Enumerable.Range(0, plan.Colors.Length)
        .Sum(vertex => plan[vertex] == Plan.Uncolored ? Cheapest(vertex, plan.ColorCount) : Of(vertex, plan[vertex]));

    private double Of(int vertex, int color) => Find(vertex, color) is >= 0 and var place ? _prices[vertex][place] : 0;

    // Where all colors have a price, each stands at its own number.
    private int Find(int vertex, int color)
    {
        ReadOnlySpan<int> colors = _colors[vertex];
        return color < colors.Length && colors[color] == color ? color : colors.BinarySearch(color);
    }

    private double Cheapest(int vertex, int colorCount)
    {
        int place = Find(vertex, colorCount), priced = place < 0 ? ~place : place;
        double least = priced == colorCount ? double.PositiveInfinity : 0;
        foreach (double price in _prices[vertex].AsSpan(0, priced))
        {
            least = Math.Min(least, price);
        }

        return least;
    }

    private sealed class ColorPricer(ColorCost cost, Plan plan) : Pricer(plan)
    {
        public override double Price(int vertex, int color) => cost.Of(vertex, color) - cost.Of(vertex, Plan[vertex]);
    }
}
