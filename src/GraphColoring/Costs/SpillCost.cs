namespace GraphColoring.Costs;

/// <summary>An uncolored vertex costs its weight. It is the one cost whose pricer meets such vertices.</summary>
internal sealed class SpillCost(long[] weights) : ICost
{
    public string Name => "spill";

    public double Count(Plan plan) => Enumerable.Range(0, weights.Length).Sum(vertex => Of(vertex, plan[vertex]));

    public Pricer CreatePricer(Plan plan) => new SpillPricer(this, plan);

    private long Of(int vertex, int color) => color == Plan.Uncolored ? weights[vertex] : 0;

    private sealed class SpillPricer(SpillCost cost, Plan plan) : Pricer(plan)
    {
        public override double Price(int vertex, int color) => cost.Of(vertex, color) - cost.Of(vertex, Plan[vertex]);

        public override double Price(Exchange exchange) => 0;
    }
}
