using GraphColoring.Search;

namespace GraphColoring.Rules;

/// <summary>The best coloring that a search under rules has found, if any, and what it has proven.</summary>
internal sealed record RuleOutcome(int[]? Colors, Bound Bound, bool IsImpossible);

/// <summary>
/// Makes the highest color as low as the rules allow: a greedy coloring first, and then one color fewer at a time.
/// </summary>
internal static class FewestColors
{
    /// <summary>
    /// Searches until the bound, the target or the end of the budget, and returns normally also if it is interrupted.
    /// </summary>
    /// <param name="rules">What the coloring must keep to.</param>
    /// <param name="plain">Colors the bare graph, for starts and bounds.</param>
    /// <param name="start">A warm start, which may be partial or break the rules.</param>
    /// <param name="known">A bound for the bare graph.</param>
    /// <param name="target">The number of colors that is enough.</param>
    /// <param name="context">The budget.</param>
    /// <param name="report">Hears of each better coloring or bound.</param>
    public static RuleOutcome Run(
        RuleSet rules, IColoringAlgorithm plain, int[]? start, Bound known, int? target, SearchContext context,
        Action<int[], Bound>? report)
    {
        var fitter = new Fitter(rules, plain, known, context);
        long enough = rules.EnoughColors();
        int ceiling = (int)Math.Min(enough, RuleSet.MostColors);
        int[] colors = fitter.Construct(ceiling, start);
        int[]? best = null;
        (int Colors, int Bound) reported = default;

        void Offer(int[]? found)
        {
            best = found is not null && !found.Contains(Candidate.Uncolored) ? found : best;
            if (best is not null && reported != (Placement.Span(best), fitter.Bound.ColorCount))
            {
                reported = (Placement.Span(best), fitter.Bound.ColorCount);
                report?.Invoke(best, fitter.Bound);
            }
        }

        bool IsSettled() => best is not null && (Placement.Span(best) <= target || fitter.LeastColors > target);

        Offer(colors);
        context.UntilInterrupted(() =>
        {
            fitter.FindCliques();
            Offer(null);
            for (int limit = ceiling; !IsSettled() && !context.ShouldStop;)
            {
                limit = best is null ? limit : Placement.Span(best) - 1;
                if (limit < fitter.LeastColors)
                {
                    break;
                }

                int[]? found = fitter.Fit(limit, target ?? 0, best ?? colors);
                Offer(found);
                Offer(found is null ? null : Compact(rules, found, context));
            }
        });
        return new(best, fitter.Bound, IsImpossible: best is null && fitter.LeastColors > enough);
    }

    /// <summary>
    /// Moves each vertex down to its first fit, from the lowest color up. That closes the slack that wide gaps leave.
    /// </summary>
    private static int[] Compact(RuleSet rules, int[] colors, SearchContext context)
    {
        IEnumerable<int> byColor = Enumerable.Range(0, colors.Length).OrderBy(vertex => colors[vertex]);
        int[] compact = new Placement(rules, Placement.Span(colors)).Extend(byColor, context.Pacer).Colors;
        return Placement.Span(compact) < Placement.Span(colors) ? compact : colors;
    }
}
