using GraphColoring.Costs;
using GraphColoring.Search;

namespace GraphColoring.Rules;

/// <summary>
/// The cheapest coloring found, and whether it is proven optimal. Without one, whether it is proven that there is none.
/// </summary>
internal sealed record CostOutcome(int[]? Colors, bool IsProven);

/// <summary>
/// Makes the costs small within a number of colors: first any coloring that keeps the rules, then annealing and proofs
/// in turn.
/// </summary>
internal static class Optimizer
{
    // Up to this many vertices, exhaustive search is likely to end, and gets nearly all of the budget.
    private const int FewVertices = 8;

    // Up to this many, it gets several times the work of annealing.
    private const int SomeVertices = 20, WorkRatioForSome = 8;
    private const long WorkForFew = 1_000_000_000, WorkForNoClashes = 200_000_000;

    /// <summary>
    /// Searches until a proof or the end of the budget, and returns normally also if it is interrupted.
    /// </summary>
    /// <param name="rules">What the coloring must keep to. All colorings that go in or out are in its vertices.</param>
    /// <param name="model">The costs, in the caller's vertices.</param>
    /// <param name="groupOf">The vertex of the rules for each of the caller's, unless they are the same.</param>
    /// <param name="plain">Colors the bare graph, if a first coloring is hard to find.</param>
    /// <param name="start">A warm start or an earlier plan, which may be partial or break the rules.</param>
    /// <param name="context">The budget.</param>
    /// <param name="report">Hears of better colorings and their costs.</param>
    public static CostOutcome Run(
        RuleSet rules, CostModel model, int[]? groupOf, IColoringAlgorithm plain, int[]? start, SearchContext context,
        Action<int[], double>? report)
    {
        var objective = new Objective(rules, model, groupOf, report);
        (int[]? first, bool isImpossible) = FindFirst(rules, objective.ColorCount, plain, start, context);
        if (first is null)
        {
            return new(null, isImpossible);
        }

        objective.Offer(first, context.Pacer);
        bool hasNoChoice = objective.ColorCount < 2 || rules.VertexCount == 0;
        objective.LowerBound = hasNoChoice
            ? objective.BestCost
            : model.LowerBound(new Plan(model, objective.Expand(rules.Pins())));
        context.UntilInterrupted(() =>
        {
            AvoidClashes(objective, plain, start, context);
            Improve(objective, start, context);
        });
        return new(objective.Best, objective.IsOptimal);
    }

    private static (int[]? Colors, bool IsImpossible) FindFirst(
        RuleSet rules, int colorCount, IColoringAlgorithm plain, int[]? start, SearchContext context)
    {
        var fitter = new Fitter(rules, plain, Bound.None, context) { IsStartDear = start is not null };
        int[] greedy = fitter.Construct(colorCount, start);
        if (!greedy.Contains(Candidate.Uncolored))
        {
            return (greedy, false);
        }

        int[]? found = null;
        context.UntilInterrupted(() =>
        {
            // The vertices that found no place remember where they came from.
            int[] wishes = start is null
                ? greedy
                : [.. greedy.Select((color, vertex) => color == Candidate.Uncolored ? start[vertex] : color)];
            fitter.FindCliques();
            found = fitter.Fit(colorCount, colorCount, wishes);
        });
        return (found, fitter.LeastColors > colorCount);
    }

    /// <summary>
    /// Where clashes only cost, a coloring without any is often the best start, and annealing is slow to find one.
    /// </summary>
    private static void AvoidClashes(Objective objective, IColoringAlgorithm plain, int[]? start, SearchContext context)
    {
        RuleSet rules = objective.Rules;
        if (objective.Model.MayClash && !objective.IsMerged && !objective.IsOptimal && rules.Graph.EdgeCount == 0
            && rules.VertexCount > FewVertices)
        {
            using IDisposable turn = context.Turn(0.25, WorkForNoClashes);
            if (FindFirst(rules.On(objective.Model.Graph), objective.ColorCount, plain, start, context)
                .Colors is { } proper)
            {
                objective.Offer(proper, context.Pacer);
            }
        }
    }

    private static void Improve(Objective objective, int[]? start, SearchContext context)
    {
        var annealing = new Annealing(objective, start, context);
        int size = objective.Rules.VertexCount;
        for (bool isFirst = true; !objective.IsOptimal && !context.ShouldStop; isFirst = false)
        {
            long before = context.Pacer.Work;
            annealing.RunRound();
            if (CostSearch.Suits(objective) && !objective.IsOptimal)
            {
                long work = (context.Pacer.Work - before) * (size <= SomeVertices ? WorkRatioForSome : 1);
                using IDisposable turn = isFirst && size <= FewVertices
                    ? context.Turn(0.99, WorkForFew)
                    : context.Turn(0.5, work);
                objective.LowerBound = new CostSearch(objective, context).Run()
                    ? objective.BestCost
                    : objective.LowerBound;
            }
        }
    }
}
