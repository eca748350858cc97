using GraphColoring.Costs;

namespace GraphColoring.Rules;

/// <summary>
/// The colors of an edge's ends differ by at least its weight. Between runs, that is measured from the last color of
/// one to the first of the other. An edge of positive weight cannot clash, even where a clash has a price.
/// </summary>
internal sealed class GapRule : IRule
{
    public string Name => "separation";

    public IEnumerable<string> FindFaults(Plan plan, Func<int, string> name)
    {
        foreach ((int first, int second, double weight) in WeightedEdges(plan))
        {
            long above = (long)plan[second] - plan[first] - (plan.Width(first) - 1);
            long below = (long)plan[first] - plan[second] - (plan.Width(second) - 1);
            long apart = Math.Max(0, Math.Max(above, below));
            if (apart < weight && plan[first] != Plan.Uncolored && plan[second] != Plan.Uncolored)
            {
                string pair = $"the neighbors {name(first)} and {name(second)}";
                yield return apart == 0
                    ? $"The neighbors {name(first)} and {name(second)} share a color."
                    : FormattableString.Invariant($"The colors of {pair} are {apart} apart, and must be {weight}.");
            }
        }
    }

    public void Declare(Plan plan, Terms terms)
    {
        foreach ((int first, int second, double weight) in WeightedEdges(plan))
        {
            long between = (long)Math.Ceiling(weight) - 1;
            terms.ForbidDifferences(first, second, 1 - plan.Width(second) - between, plan.Width(first) - 1 + between);
        }
    }

    /// <summary>The edges that ask for more than the graph does.</summary>
    private static IEnumerable<(int First, int Second, double Weight)> WeightedEdges(Plan plan)
    {
        double kept = plan.MayClash ? 0 : 1;
        for (int vertex = 0; vertex < plan.Colors.Length; vertex++)
        {
            for (int i = 0; i < plan.Graph.Degree(vertex); i++)
            {
                (int neighbor, double weight) = (plan.Graph.Neighbors(vertex)[i], plan.EdgeWeights(vertex)[i]);
                if (neighbor > vertex && weight > kept)
                {
                    yield return (vertex, neighbor, weight);
                }
            }
        }
    }
}
