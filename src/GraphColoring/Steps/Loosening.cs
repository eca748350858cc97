using GraphColoring.Constraints;
using GraphColoring.Rules;
using GraphColoring.Search;

namespace GraphColoring.Steps;

/// <summary>
/// Sets aside a capacity that is far from binding, so that the algorithm gets the whole budget. Only if its answer
/// overfills a color after all is the problem solved as it stands.
/// </summary>
internal sealed class Loosening : IStep
{
    // A capacity is loose if it holds each class of a greedy coloring this many times.
    private const int Margin = 2;

    public bool AppliesTo(Instance problem) => problem is { Capacity.IsUniform: true, Gaps: null };

    public Answer Solve(Instance problem, Request request, Solver next)
    {
        Capacity capacity = problem.Capacity!;
        Instance free = problem with { Capacity = null };
        var greedy = Draft.From(free, problem.Start);
        greedy.Extend(problem.Vertices);
        if (!Holds(capacity, greedy.Colors, Margin))
        {
            return next(problem, request);
        }

        int[]? best = null;
        void Report(Answer answer)
        {
            if (Holds(capacity, answer.Colors!, 1))
            {
                best = answer.Colors;
                request.Report(answer);
            }
        }

        var byWeight = new Bound((int)RuleBounds.Quick(RuleSearch.RulesOf(problem)));
        Answer answer = next(free with { Known = problem.Known.Join(byWeight) }, request with { Report = Report });
        return answer.Colors is null || Holds(capacity, answer.Colors, 1)
            ? answer
            : next(problem with { Start = best ?? answer.Colors, Known = answer.Bound }, request);
    }

    private static bool Holds(Capacity capacity, int[] colors, int times) => colors.Index()
        .AggregateBy(entry => entry.Item, Int128.Zero, (load, entry) => load + capacity.Weight(entry.Index))
        .All(load => times * load.Value <= capacity.Limit(0));
}
