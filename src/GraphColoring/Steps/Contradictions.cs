using GraphColoring.Constraints;
using GraphColoring.Search;

namespace GraphColoring.Steps;

/// <summary>
/// Names the rules that contradict each other outright, and otherwise passes on the bound that they force.
/// </summary>
internal sealed class Contradictions : IStep
{
    public bool AppliesTo(Instance problem) => problem.Palettes is not null || problem.Capacity is not null;

    public Answer Solve(Instance problem, Request request, Solver next)
    {
        // What does not fit in the rounded weights might in the true ones.
        Instance relaxed = problem with { Capacity = problem.Capacity?.Relaxed() };
        var draft = new Draft(relaxed);
        int highest = -1;
        IEnumerable<int> others = problem.MaySpill ? [] : problem.Vertices.Where(vertex => !problem.IsFixed(vertex));
        foreach (int vertex in problem.Vertices.Where(problem.IsFixed).Concat(others))
        {
            int color = draft.FirstFit(vertex);
            if (color == Candidate.Uncolored)
            {
                return Answer.Impossible(Explain(relaxed, draft, vertex));
            }

            highest = Math.Max(highest, color);
            draft.Paint(vertex, problem.IsFixed(vertex) ? color : Candidate.Uncolored);
        }

        return IsOverfull(relaxed)
            ? Answer.Impossible(_ => "the vertices weigh more than all the colors together can hold.")
            : next(problem with { Known = problem.Known.Join(new Bound(highest + 1)) }, request);
    }

    private static bool IsOverfull(Instance problem)
    {
        if (problem is not { Capacity: { } capacity, MaySpill: false, ColorLimit: < Instance.NoLimit })
        {
            return false;
        }

        static Int128 Sum(int count, Func<int, Int128> term) =>
            Enumerable.Range(0, count).Aggregate(Int128.Zero, (sum, i) => sum + term(i));
        Int128 room = capacity.IsUniform
            ? capacity.Limit(0) * problem.ColorLimit
            : Sum(problem.ColorLimit, capacity.Limit);
        return Sum(problem.Count, capacity.Weight) > room;
    }

    private static Fault Explain(Instance problem, Draft draft, int vertex)
    {
        Palette palette = problem.Palette(vertex);
        if (palette.Next(0) >= problem.ColorLimit)
        {
            return palette.IsEmpty
                ? Propagation.Blocked(vertex, [])
                : name => $"{name(vertex)} may take none of the {problem.ColorLimit} colors that there are.";
        }

        if (new Draft(problem).FirstFit(vertex) == Candidate.Uncolored)
        {
            return name => $"{name(vertex)} weighs more than the capacity of every color that it may take.";
        }

        int[] colors = [.. palette.Below(problem.ColorLimit).Take(problem.Count)];
        int[] neighbors = [.. colors.SelectMany(color => draft.Around.Blockers(vertex, color).ToArray()).Distinct()];
        HashSet<int> full = [.. colors.Where(color => draft.Around.Blockers(vertex, color).IsEmpty)];
        if (full.Count > 0)
        {
            int[] rivals = [.. problem.Vertices.Where(other => full.Contains(draft.Colors[other])).Union(neighbors)];
            return name => $"{name(vertex)} fits within no capacity beside what is held in place: {name.All(rivals)}.";
        }

        return problem.Gaps is null
            ? Propagation.Blocked(vertex, neighbors)
            : name => $"{name(vertex)} cannot keep its distance from what is held in place: {name.All(neighbors)}.";
    }
}
