using GraphColoring.Costs;

namespace GraphColoring.Rules;

/// <summary>
/// Pins and lists. A list must allow every color of its vertex's run. A pin fixes the first, and keeps the vertex from
/// being spilled.
/// </summary>
internal sealed class ListRule((int Vertex, ColorSet Colors)[] rows, bool arePins) : IRule
{
    public string Name => arePins ? "pins" : "lists";

    public IEnumerable<string> FindFaults(Plan plan, Func<int, string> name)
    {
        foreach ((int vertex, ColorSet colors) in rows)
        {
            if (plan[vertex] == Plan.Uncolored)
            {
                if (arePins && plan.IsFinal)
                {
                    yield return $"{name(vertex)} has no color.";
                }
            }
            else if (!Covers(colors, plan[vertex], arePins ? 1 : plan.Width(vertex)))
            {
                yield return $"{name(vertex)} has a color that it may not take.";
            }
        }
    }

    public void Declare(Plan plan, Terms terms)
    {
        foreach ((int vertex, ColorSet colors) in rows)
        {
            int further = arePins ? 0 : plan.Width(vertex) - 1;
            IEnumerable<(int, int)> starts = colors.Ranges.Select(range => (range.First, range.Last - further));
            terms.Allow(vertex, further == 0 ? colors : ColorSet.OfRanges(starts));
            if (arePins)
            {
                terms.Require(vertex);
            }
        }
    }

    private static bool Covers(ColorSet colors, int first, int width) => width == 1
        ? colors.Contains(first)
        : colors.Ranges.Any(range => range.First <= first && first <= range.Last - width + 1);
}
