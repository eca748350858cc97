using GraphColoring.Costs;

namespace Samples;

/// <summary>
/// A cost of one's own: each paper that is written after the last easy slot costs a price for every slot that it is
/// late.
/// </summary>
internal sealed class LateMarking(int lastEasySlot, double price) : ICost
{
    public string Name => "lateMarking";

    public double Count(Plan plan) => Enumerable.Range(0, plan.Colors.Length).Sum(exam => Of(plan, exam, plan[exam]));

    public Pricer CreatePricer(Plan plan) => new LatePricer(this, plan);

    public double LowerBound(Plan plan) => 0;

    private double Of(Plan plan, int exam, int slot) => price * plan.Weight(exam) * Math.Max(0, slot - lastEasySlot);

    private sealed class LatePricer(LateMarking cost, Plan plan) : Pricer(plan)
    {
        public override double Price(int vertex, int color) =>
            cost.Of(Plan, vertex, color) - cost.Of(Plan, vertex, Plan[vertex]);
    }
}
