using GraphColoring.Costs;

namespace GraphColoring.Rules;

/// <summary>
/// The runs of neighbors do not overlap, and the number of colors before a run is a multiple of its alignment.
/// </summary>
internal sealed class WidthRule(int[] alignments) : IRule
{
    public string Name => "widths";

    public IEnumerable<string> FindFaults(Plan plan, Func<int, string> name)
    {
        bool Reaches(int vertex, int other) =>
            plan[vertex] != Plan.Uncolored && plan[other] > plan[vertex]
            && plan[other] - plan[vertex] < plan.Width(vertex);
        IEnumerable<string> misaligned =
            from vertex in Enumerable.Range(0, alignments.Length)
            where plan[vertex] != Plan.Uncolored && plan[vertex] % alignments[vertex] != 0
            select $"The colors before the run of {name(vertex)} number no multiple of {alignments[vertex]}.";

        // Runs that start in one color are a plain clash, which the graph's own check reports.
        IEnumerable<string> overlapping =
            from edge in plan.MayClash ? [] : plan.Graph.Edges()
            where Reaches(edge.First, edge.Second) || Reaches(edge.Second, edge.First)
            select $"The runs of the neighbors {name(edge.First)} and {name(edge.Second)} overlap.";
        return misaligned.Concat(overlapping);
    }

    public void Declare(Plan plan, Terms terms)
    {
        foreach ((int vertex, int alignment) in alignments.Index().Where(entry => entry.Item > 1))
        {
            terms.Align(vertex, alignment);
        }

        foreach ((int first, int second) in plan.MayClash ? [] : plan.Graph.Edges())
        {
            if (plan.Width(first) > 1 || plan.Width(second) > 1)
            {
                terms.ForbidDifferences(first, second, 1 - plan.Width(second), plan.Width(first) - 1);
            }
        }
    }
}
