using GraphColoring.Constraints;

namespace GraphColoring.Steps;

/// <summary>Turns pins and lists into a series of plain graphs, which the algorithm colors.</summary>
internal sealed class Lists : IStep
{
    public bool AppliesTo(Instance problem) => problem.Palettes is not null;

    public Answer Solve(Instance problem, Request request, Solver next)
    {
        var lists = new ListColoring(problem, request.Algorithm, request.Target, request.Context, request.Offer);
        lists.Run();
        return new(lists.Best, lists.Bound) { IsProven = lists.IsImpossible, FewestConflicts = lists.FewestConflicts };
    }
}
