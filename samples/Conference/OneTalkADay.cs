using GraphColoring.Costs;
using GraphColoring.Rules;

namespace Samples;

/// <summary>A speaker has at most one talk a day, and no talk runs past the end of its day.</summary>
/// <param name="speakerOf">The speaker of each talk, in the order of the problem's vertices.</param>
/// <param name="slotsPerDay">The number of slots in a day.</param>
/// <param name="dayCount">The most days that the conference may last.</param>
internal sealed class OneTalkADay(IReadOnlyList<int> speakerOf, int slotsPerDay, int dayCount) : IRule
{
    private readonly int[][] _otherTalks = [.. speakerOf.Select((speaker, talk) =>
        Enumerable.Range(0, speakerOf.Count).Where(other => other != talk && speakerOf[other] == speaker).ToArray())];

    public string Name => "one talk a day";

    // This defines the rule. Every result is checked by it.
    public IEnumerable<string> FindFaults(Plan plan, Func<int, string> name)
    {
        foreach (int talk in Enumerable.Range(0, speakerOf.Count).Where(talk => plan[talk] != Plan.Uncolored))
        {
            if (!FitsItsDay(plan[talk], plan.Width(talk)))
            {
                yield return $"{name(talk)} does not lie within one of the days.";
            }

            foreach (int other in _otherTalks[talk].Where(other => other < talk && IsOnDayOf(plan[other], plan[talk])))
            {
                yield return $"The speaker of {name(talk)} also gives {name(other)} on that day.";
            }
        }
    }

    // Where a talk may start depends on no other talk, so it is a term.
    public void Declare(Plan plan, Terms terms)
    {
        for (int talk = 0; talk < speakerOf.Count; talk++)
        {
            IEnumerable<int> slots = Enumerable.Range(0, slotsPerDay * dayCount);
            terms.Allow(talk, ColorSet.Of(slots.Where(slot => FitsItsDay(slot, plan.Width(talk)))));
        }
    }

    // The rest needs a guard, which says who is in a talk's way.
    public Guard CreateGuard(Plan plan) => new SpeakerGuard(this, plan);

    private bool FitsItsDay(int slot, int width) =>
        (slot % slotsPerDay) + width <= slotsPerDay && slot / slotsPerDay < dayCount;

    private bool IsOnDayOf(int slot, int other) => slot != Plan.Uncolored && slot / slotsPerDay == other / slotsPerDay;

    private sealed class SpeakerGuard(OneTalkADay rule, Plan plan) : Guard(plan)
    {
        public override bool MakeRoom(int vertex, int color, Evictions evictions)
        {
            foreach (int other in rule._otherTalks[vertex])
            {
                if (rule.IsOnDayOf(Plan[other], color))
                {
                    evictions.Add(other);
                }
            }

            return true;
        }
    }
}
