using GraphColoring.Costs;
using GraphColoring.Primitives;

namespace GraphColoring.Rules;

/// <summary>
/// The costs as the searches see them, and the best coloring so far. A vertex of the rules may stand for several of the
/// caller's, which the costs see one by one.
/// </summary>
internal sealed class Objective(RuleSet rules, CostModel model, int[]? groupOf, Action<int[], double>? report)
{
    // Two orders of adding the same numbers may differ in the last digits. Whole numbers never get that benefit.
    private const double RoundingShare = 2e-15, MostRounding = 0.25;

    private readonly Grouping _members = new(groupOf ?? [], rules.VertexCount);

    public RuleSet Rules => rules;

    public CostModel Model => model;

    /// <summary>The colors that both the caller and the capacities offer.</summary>
    public int ColorCount { get; } = Math.Min(model.ColorCount, rules.Capacity?.ColorCount ?? int.MaxValue);

    public bool IsMerged => groupOf is not null;

    public int[]? Best { get; private set; }

    public double BestCost { get; private set; } = double.PositiveInfinity;

    /// <summary>No coloring costs less than this.</summary>
    public double LowerBound { get; set; } = double.NegativeInfinity;

    public bool IsOptimal => Best is not null && !MayImprove(LowerBound);

    /// <summary>The caller's vertices that a vertex of merged rules stands for.</summary>
    public ReadOnlySpan<int> Members(int vertex) => _members[vertex];

    /// <summary>The colors of the caller's vertices.</summary>
    public int[] Expand(int[] colors) => groupOf is null ? colors : Array.ConvertAll(groupOf, group => colors[group]);

    /// <summary>Whether a coloring of this cost would be better than the best.</summary>
    public bool MayImprove(double cost) => cost < BestCost - Math.Min(Math.Abs(BestCost) * RoundingShare, MostRounding);

    /// <summary>Recounts a coloring that keeps the rules, and takes a copy if it is the best so far.</summary>
    public void Offer(int[] colors, Pacer pacer)
    {
        double cost = model.Count(Expand(colors)).Sum();
        pacer.Work += model.WorkPerCount;
        if (cost < BestCost)
        {
            (Best, BestCost) = ([.. colors], cost);
            report?.Invoke(Best, cost);
        }
    }
}
