namespace GraphColoring.Costs;

/// <summary>
/// A vertex that leaves its earlier color costs the price times its weight. A new one has a negative earlier color.
/// </summary>
internal sealed class ChangeCost(int[] earlier, double price) : ICost
{
    public string Name => "change";

    public double Count(Plan plan) => Enumerable.Range(0, earlier.Length).Sum(vertex => Of(plan, vertex, plan[vertex]));

    public Pricer CreatePricer(Plan plan) => new ChangePricer(this, plan);

    /// <summary>
    /// Counts the vertices that have left or must, and the lighter of each pair of neighbors that cannot both stay.
    /// </summary>
    public double LowerBound(Plan plan)
    {
        double sum = 0;
        bool[] mayStay = new bool[earlier.Length];
        for (int vertex = 0; vertex < earlier.Length; vertex++)
        {
            if (plan[vertex] != Plan.Uncolored)
            {
                sum += Of(plan, vertex, plan[vertex]);
            }
            else if (earlier[vertex] >= 0)
            {
                mayStay[vertex] = earlier[vertex] < plan.ColorCount
                    && Rival(plan, vertex, other => plan[other] == earlier[vertex]) < 0;
                sum += mayStay[vertex] ? 0 : price * plan.Weight(vertex);
            }
        }

        for (int vertex = 0; vertex < earlier.Length; vertex++)
        {
            int rival = mayStay[vertex]
                ? Rival(plan, vertex, other => mayStay[other] && earlier[other] == earlier[vertex])
                : -1;
            if (rival >= 0)
            {
                mayStay[vertex] = mayStay[rival] = false;
                sum += price * Math.Min(plan.Weight(vertex), plan.Weight(rival));
            }
        }

        return sum;
    }

    /// <summary>A neighbor that meets the condition and may not share the vertex's color, or -1.</summary>
    private static int Rival(Plan plan, int vertex, Func<int, bool> condition)
    {
        foreach (int neighbor in plan.MayClash ? [] : plan.Graph.Neighbors(vertex))
        {
            if (condition(neighbor))
            {
                return neighbor;
            }
        }

        return -1;
    }

    private double Of(Plan plan, int vertex, int color) =>
        earlier[vertex] < 0 || earlier[vertex] == color ? 0 : price * plan.Weight(vertex);

    private sealed class ChangePricer(ChangeCost cost, Plan plan) : Pricer(plan)
    {
        public override double Price(int vertex, int color) =>
            cost.Of(Plan, vertex, color) - cost.Of(Plan, vertex, Plan[vertex]);
    }
}
