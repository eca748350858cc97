using System.Collections.ObjectModel;
using GraphColoring.Adapters;
using GraphColoring.Costs;
using GraphColoring.Primitives;
using GraphColoring.Rules;

namespace GraphColoring;

// What is to be made small.
public sealed partial class ColoringProblem<TVertex>
{
    private CostSet Costs => _statement.Costs;

    /// <summary>
    /// Adds a cost for <see cref="Optimize(int, ColoringOptions?, CancellationToken)"/>, in place of one of its name.
    /// </summary>
    /// <param name="cost">A cost that knows each vertex by its position in <see cref="Vertices"/>.</param>
    public ColoringProblem<TVertex> WithCost(ICost cost) => string.IsNullOrEmpty(Check.NotNull(cost).Name)
        ? throw new ArgumentException("A cost must have a name.", nameof(cost))
        : With(Costs.With(cost));

    /// <summary>
    /// Lets an optimization give neighbors one color, for this much times their edge's weight: the cost "clash".
    /// It replaces an earlier price.
    /// </summary>
    public ColoringProblem<TVertex> WithClashCost(double cost) =>
        With(Costs.With(DistanceCost.Clash(RequireCost(cost, nameof(cost)))) with { MayClash = true });

    /// <summary>
    /// Makes neighbors that are 1, 2, … colors apart cost this much times their edge's weight: the cost "spread".
    /// It replaces earlier prices.
    /// </summary>
    public ColoringProblem<TVertex> WithSpreadCost(IEnumerable<double> costs) =>
        WithCost(DistanceCost.Spread([.. Check.NotNull(costs).Select(cost => RequireCost(cost, nameof(costs)))]));

    /// <summary>
    /// Prices some colors of some vertices, below 0 for a wish: the cost "colorCosts". Other pairs cost nothing.
    /// Repeated pairs in one call add up, and a further call replaces all earlier prices.
    /// </summary>
    public ColoringProblem<TVertex> WithColorCosts(IEnumerable<(TVertex Vertex, int Color, double Cost)> costs)
    {
        (int, int, double) Read((TVertex Vertex, int Color, double Cost) row) => (
            _map.Require(row.Vertex, nameof(costs)),
            RequireColor(row.Vertex, row.Color, nameof(costs)),
            Amount.Require(row.Cost, () => $"A cost of '{row.Vertex}'", nameof(costs), mayBeNegative: true));
        return WithCost(new ColorCost(Vertices.Count, Check.NotNull(costs).Select(Read)));
    }

    /// <summary>
    /// Makes a vertex that leaves its earlier color cost this much times its weight: the cost "change".
    /// Every question starts from that plan, unless there is a warm start. It replaces an earlier one.
    /// </summary>
    /// <param name="earlier">
    /// The earlier plan. Vertices that are gone are passed over, and new ones cost nothing.
    /// </param>
    /// <param name="cost">The price of a change.</param>
    public ColoringProblem<TVertex> WithChangeCost(IEnumerable<KeyValuePair<TVertex, int>> earlier, double cost = 1)
    {
        int[] colors = ReadColors(earlier, nameof(earlier));
        return With(Costs.With(new ChangeCost(colors, RequireCost(cost, nameof(cost)))) with { Earlier = colors });
    }

    /// <summary>
    /// Evens out the classes' weights at the end of a run, without adding a color or breaking a rule. An optimization
    /// counts the cost "balance" instead: the sum over all its colors of the squared distance of their weight from the
    /// mean. A second call changes nothing.
    /// </summary>
    public ColoringProblem<TVertex> WithBalance() => With(Costs.With(new BalanceCost()) with { IsBalanced = true });

    /// <summary>Counts each cost of colors from anywhere, and lists it under its name.</summary>
    /// <param name="colors">A color for each vertex, counted from 0.</param>
    /// <param name="colorCount">The number of colors on offer.</param>
    /// <exception cref="ArgumentException">A vertex has no color below that number.</exception>
    public IReadOnlyDictionary<string, double> CountCosts(IReadOnlyDictionary<TVertex, int> colors, int colorCount)
    {
        CostModel model = CostsWithin(colorCount);
        int[] byIndex = ReadColors(colors, nameof(colors));
        bool IsOutside(int color, int vertex) => color < 0 || color + model.Setting.Width(vertex) > colorCount;
        int outside = byIndex.Select(IsOutside).ToList().IndexOf(true);
        return outside < 0
            ? Count(model, byIndex)
            : throw new ArgumentException($"{Name(outside)} has none of the {colorCount} colors.", nameof(colors));
    }

    private static double RequireCost(double cost, string parameter) => Amount.Require(cost, () => "A cost", parameter);

    private static ReadOnlyDictionary<string, double> Count(CostModel model, int[] colors)
    {
        IEnumerable<string> names = model.Costs.Select(cost => cost.Name);
        return new(
            new OrderedDictionary<string, double>(names.Zip(model.Count(model.PlanOf(colors)), KeyValuePair.Create)));
    }

    // Only runs need more colors than can be named one by one, and balance keeps a load for each.
    private CostModel CostsWithin(int colorCount)
    {
        int most = _statement.Widths is null || Costs.IsBalanced ? MostNamedColors : ColorSet.MostColors;
        return new(_statement.Setting, Check.InRange(colorCount, 1, most, nameof(colorCount)), Costs.All);
    }

    private ColoringProblem<TVertex> With(CostSet costs) => With(_statement with { Costs = costs });
}
