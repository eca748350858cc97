using GraphColoring.Constraints;
using GraphColoring.Construction;
using GraphColoring.Graphs;
using GraphColoring.Proofs;
using GraphColoring.Search;

namespace GraphColoring.Steps;

/// <summary>
/// Turns edges into the vertices of a line graph, unless a construction on the edges themselves settles the matter.
/// </summary>
internal sealed class LineGraph : IStep
{
    public bool AppliesTo(Instance problem) => problem.Conflicts is EdgeConflicts;

    public Answer Solve(Instance problem, Request request, Solver next)
    {
        SearchContext context = request.Context;
        Multigraph edges = ((EdgeConflicts)problem.Conflicts).Multigraph;
        Bound bound = problem.Known.Join(MatchingBound.Of(edges));
        int[] start = EdgeColoring.Of(edges, context.Pacer);
        start = problem.IsPlain ? start : Fit(problem, start);
        if (problem.Start is not null && Fit(problem, problem.Start) is var warm && ColorsOf(warm) <= ColorsOf(start))
        {
            start = warm;
        }

        int colorCount = ColorsOf(start);
        bool isSettled =
            colorCount <= Math.Max(bound.ColorCount, request.Target ?? 0) || bound.ColorCount > request.Target;
        Graph? lineGraph = null;
        if (colorCount == Instance.NoLimit || !(isSettled || problem.Conflicts.IsBulky))
        {
            context.UntilInterrupted(() => lineGraph = problem.Conflicts.Build(context.Pacer));
        }

        if (lineGraph is not null)
        {
            return next(
                problem with { Conflicts = new VertexConflicts(lineGraph), Start = start, Known = bound }, request);
        }

        var answer = new Answer(colorCount == Instance.NoLimit ? null : start, bound);
        if (answer.Colors is not null)
        {
            request.Report(answer);
        }

        return answer;
    }

    private static int[] Fit(Instance problem, int[] colors)
    {
        var draft = Draft.From(problem, problem.CloseGaps(colors));
        draft.Extend(problem.Vertices);
        return problem.CloseGaps(draft.Colors);
    }

    private static int ColorsOf(int[] colors) =>
        colors.Contains(Candidate.Uncolored) ? Instance.NoLimit : colors.DefaultIfEmpty(-1).Max() + 1;
}
