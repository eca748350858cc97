using GraphColoring.Costs;

namespace GraphColoring.Rules;

/// <summary>
/// In each pair, all colors of the second come after those of the first, with at least the lag's number between them.
/// </summary>
internal sealed class OrderRule((int First, int Second, int Lag)[] pairs) : IRule
{
    public string Name => "order";

    public IEnumerable<string> FindFaults(Plan plan, Func<int, string> name) =>
        from pair in pairs
        where plan[pair.First] != Plan.Uncolored && plan[pair.Second] != Plan.Uncolored
        let between = (long)plan[pair.Second] - plan[pair.First] - plan.Width(pair.First)
        where between < pair.Lag
        let demand = $"{name(pair.First)} must come before {name(pair.Second)}"
        select between < 0 ? $"{demand}, and does not." : $"{demand} with a lag of {pair.Lag}, and has {between}.";

    public void Declare(Plan plan, Terms terms)
    {
        foreach ((int first, int second, int lag) in pairs)
        {
            terms.ForbidDifferences(first, second, int.MinValue, plan.Width(first) - 1L + lag);
        }
    }
}
