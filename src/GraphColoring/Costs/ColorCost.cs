namespace GraphColoring.Costs;

/// <summary>Prices for giving a vertex a color. Other pairs cost nothing, and repeated ones add up.</summary>
internal sealed class ColorCost : ICost
{
    private readonly Dictionary<(int Vertex, int Color), double> _prices = [];
    private readonly ILookup<int, int> _pricedColors;

    public ColorCost(IEnumerable<(int Vertex, int Color, double Cost)> rows)
    {
        foreach ((int vertex, int color, double cost) in rows)
        {
            _prices[(vertex, color)] = Of(vertex, color) + cost;
        }

        _pricedColors = _prices.Keys.ToLookup(pair => pair.Vertex, pair => pair.Color);
    }

    public string Name => "colorCosts";

    public double Count(Plan plan) => LowerBound(plan);

    public Pricer CreatePricer(Plan plan) => new ColorPricer(this, plan);

    public double LowerBound(Plan plan) => Enumerable.Range(0, plan.Colors.Length)
        .Sum(vertex => plan[vertex] == Plan.Uncolored ? Cheapest(vertex, plan.ColorCount) : Of(vertex, plan[vertex]));

    private double Of(int vertex, int color) => _prices.GetValueOrDefault((vertex, color));

    private double Cheapest(int vertex, int colorCount)
    {
        double[] prices =
            [.. _pricedColors[vertex].Where(color => color < colorCount).Select(color => Of(vertex, color))];
        return prices.Length == colorCount ? prices.Min() : prices.Append(0).Min();
    }

    private sealed class ColorPricer(ColorCost cost, Plan plan) : Pricer(plan)
    {
        public override double Price(int vertex, int color) => cost.Of(vertex, color) - cost.Of(vertex, Plan[vertex]);
    }
}
