using GraphColoring.Constraints;
using GraphColoring.Rules;
using GraphColoring.Search;

namespace GraphColoring.Steps;

/// <summary>
/// Capacities and gaps reduce to no plain graph. Searches of their own take over, and start from the algorithm's
/// coloring.
/// </summary>
internal sealed class RuleSearch : IStep
{
    public static RuleSet RulesOf(Instance problem) =>
        new(problem.Graph, problem.Gaps, problem.Palettes, problem.Capacity);

    public bool AppliesTo(Instance problem) => problem.Capacity is not null || problem.Gaps is not null;

    public Answer Solve(Instance problem, Request request, Solver next)
    {
        (IColoringAlgorithm algorithm, SearchContext context, int? target, _) = request;
        RuleOutcome outcome = FewestColors.Run(
            RulesOf(problem), algorithm, problem.Start, problem.Known, target, context, request.Offer);
        int[]? colors = outcome.Colors is null ? null : problem.CloseGaps(outcome.Colors);
        return new(colors, outcome.Bound) { IsProven = outcome.IsImpossible };
    }
}
