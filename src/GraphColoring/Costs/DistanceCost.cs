namespace GraphColoring.Costs;

/// <summary>
/// An edge whose ends are d colors apart costs the price for d times its weight. Beyond the prices it is free.
/// Runs of several colors are 0 apart if they overlap, and otherwise as far as from the end of one to the next start.
/// </summary>
internal sealed class DistanceCost(string name, double[] prices) : ICost
{
    public string Name => name;

    public static DistanceCost Clash(double price) => new("clash", [price]);

    /// <summary>The first price is for neighbors one color apart.</summary>
    public static DistanceCost Spread(double[] prices) => new("spread", [0, .. prices]);

    public double Count(Plan plan)
    {
        double sum = 0;
        for (int vertex = 0; vertex < plan.Colors.Length; vertex++)
        {
            sum += plan[vertex] == Plan.Uncolored ? 0 : Around(plan, vertex, plan[vertex], below: vertex);
        }

        return sum;
    }

    public Pricer CreatePricer(Plan plan) =>
        DistanceTable.Suits(plan, prices.Length) ? new DistanceTable(plan, prices) : new NeighborPricer(this, plan);

    /// <summary>
    /// Counts the colored edges, and gives each uncolored vertex the best place among its colored neighbors.
    /// </summary>
    public double LowerBound(Plan plan)
    {
        double sum = Count(plan);
        for (int vertex = 0; vertex < plan.Colors.Length; vertex++)
        {
            sum += plan[vertex] == Plan.Uncolored ? Cheapest(plan, vertex) : 0;
        }

        return sum;
    }

    private static bool IsTakenAround(Plan plan, int vertex, int color)
    {
        foreach (int neighbor in plan.Graph.Neighbors(vertex))
        {
            if (plan[neighbor] == color)
            {
                return true;
            }
        }

        return false;
    }

    private double Cheapest(Plan plan, int vertex)
    {
        double least = double.PositiveInfinity;
        for (int color = 0; color < plan.ColorCount && least > 0; color++)
        {
            if (plan.MayClash || !IsTakenAround(plan, vertex, color))
            {
                least = Math.Min(least, Around(plan, vertex, color));
            }
        }

        return least;
    }

    /// <summary>What the vertex's edges to colored neighbors below a number would cost if it had the color.</summary>
    private double Around(Plan plan, int vertex, int color, int below = int.MaxValue)
    {
        ReadOnlySpan<int> neighbors = plan.Graph.Neighbors(vertex), colors = plan.Colors;
        ReadOnlySpan<double> weights = plan.EdgeWeights(vertex);
        int last = color + plan.Width(vertex) - 1;
        double sum = 0;
        for (int i = 0; i < neighbors.Length && neighbors[i] < below; i++)
        {
            int other = colors[neighbors[i]], otherLast = other + plan.Width(neighbors[i]) - 1;
            int distance = Math.Max(0, Math.Max(other - last, color - otherLast));
            if (distance < prices.Length && other != Plan.Uncolored)
            {
                sum += prices[distance] * weights[i];
            }
        }

        return sum;
    }

    private sealed class NeighborPricer(DistanceCost cost, Plan plan) : Pricer(plan)
    {
        public override double Price(int vertex, int color) =>
            cost.Around(Plan, vertex, color) - cost.Around(Plan, vertex, Plan[vertex]);
    }
}
