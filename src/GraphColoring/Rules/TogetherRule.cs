using GraphColoring.Costs;

namespace GraphColoring.Rules;

/// <summary>The vertices of each set get one color, or are all spilled.</summary>
internal sealed class TogetherRule(int[][] sets) : IRule
{
    public string Name => "shared colors";

    public IEnumerable<string> FindFaults(Plan plan, Func<int, string> name) =>
        from set in sets
        from vertex in set
        where plan[vertex] != plan[set[0]]
        where plan.IsFinal || (plan[vertex] != Plan.Uncolored && plan[set[0]] != Plan.Uncolored)
        select $"{name(set[0])} and {name(vertex)} must share a color, and do not.";

    public void Declare(Plan plan, Terms terms)
    {
        foreach (int[] set in sets)
        {
            Array.ForEach(set[1..], vertex => terms.Join(set[0], vertex));
        }
    }
}
