using System.Collections.ObjectModel;
using System.Diagnostics.CodeAnalysis;
using GraphColoring.Adapters;
using GraphColoring.Constraints;
using GraphColoring.Costs;
using GraphColoring.Primitives;
using GraphColoring.Steps;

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
    /// </summary>
    public ColoringProblem<TVertex> WithClashCost(double cost) =>
        With(Costs.With(DistanceCost.Clash(RequireCost(cost, nameof(cost)))) with { MayClash = true });

    /// <summary>
    /// Makes neighbors that are 1, 2, … colors apart cost this much times their edge's weight: the cost "spread".
    /// </summary>
    public ColoringProblem<TVertex> WithSpreadCost(IEnumerable<double> costs) =>
        WithCost(DistanceCost.Spread([.. Check.NotNull(costs).Select(cost => RequireCost(cost, nameof(costs)))]));

    /// <summary>
    /// Prices some colors of some vertices, below 0 for a wish: the cost "colorCosts". Other pairs cost nothing.
    /// </summary>
    public ColoringProblem<TVertex> WithColorCosts(IEnumerable<(TVertex Vertex, int Color, double Cost)> costs)
    {
        (int, int, double) Read((TVertex Vertex, int Color, double Cost) row) => (
            _map.Require(row.Vertex, nameof(costs)),
            RequireColor(row.Vertex, row.Color, nameof(costs)),
            Amount.Require(row.Cost, () => $"A cost of '{row.Vertex}'", nameof(costs), mayBeNegative: true));
        return WithCost(new ColorCost(Check.NotNull(costs).Select(Read).ToArray()));
    }

    /// <summary>
    /// Makes a vertex that leaves its earlier color cost this much times its weight: the cost "change".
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
    /// mean.
    /// </summary>
    public ColoringProblem<TVertex> WithBalance() => With(Costs.With(new BalanceCost()) with { IsBalanced = true });

    /// <summary>Keeps to a number of colors and to every rule, and makes the sum of the costs small.</summary>
    /// <remarks>The options' target and progress play no part.</remarks>
    /// <exception cref="NoColoringException">
    /// The rules leave no coloring within the colors, or none was found.
    /// </exception>
    /// <exception cref="OverflowException">A cost is not finite.</exception>
    [SuppressMessage("ApiDesign", "RS0026", Justification = "A required parameter tells the overloads apart.")]
    public CostResult<TVertex> Optimize(
        int colorCount, ColoringOptions? options = null, CancellationToken cancellationToken = default) =>
        LeastCost(colorCount, null, options, cancellationToken);

    /// <summary>
    /// As the other overload. The progress hears, on the calling thread, what a cancellation would give at that time.
    /// </summary>
    /// <exception cref="NoColoringException">
    /// The rules leave no coloring within the colors, or none was found.
    /// </exception>
    /// <exception cref="OverflowException">A cost is not finite.</exception>
    [SuppressMessage("ApiDesign", "RS0026", Justification = "A required parameter tells the overloads apart.")]
    public CostResult<TVertex> Optimize(
        int colorCount,
        IProgress<CostResult<TVertex>> progress,
        ColoringOptions? options = null,
        CancellationToken cancellationToken = default) =>
        LeastCost(colorCount, Check.NotNull(progress), options, cancellationToken);

    /// <summary>Counts each cost of colors from anywhere, and lists it under its name.</summary>
    /// <param name="colors">A color for each vertex, counted from 0.</param>
    /// <param name="colorCount">The number of colors on offer.</param>
    /// <exception cref="ArgumentException">A vertex has no color below that number.</exception>
    public IReadOnlyDictionary<string, double> CountCosts(IReadOnlyDictionary<TVertex, int> colors, int colorCount)
    {
        CostModel model = CostsWithin(colorCount);
        int[] byIndex = ReadColors(colors, nameof(colors));
        int outside = byIndex.AsSpan().IndexOfAnyExceptInRange(0, colorCount - 1);
        return outside < 0
            ? Count(model, byIndex)
            : throw new ArgumentException($"{Name(outside)} has none of the {colorCount} colors.", nameof(colors));
    }

    private static double RequireCost(double cost, string parameter) => Amount.Require(cost, () => "A cost", parameter);

    private static ReadOnlyDictionary<string, double> Count(CostModel model, int[] colors)
    {
        IEnumerable<string> names = model.Costs.Select(cost => cost.Name);
        return new(new OrderedDictionary<string, double>(names.Zip(model.Count(colors), KeyValuePair.Create)));
    }

    private CostModel CostsWithin(int colorCount) =>
        _statement.ToCostModel(Check.InRange(colorCount, 1, Palette.HighestColor + 1, nameof(colorCount)));

    private CostResult<TVertex> LeastCost(
        int colorCount, IProgress<CostResult<TVertex>>? progress, ColoringOptions? options, CancellationToken token)
    {
        using var run = new Run(options, token);
        CostModel model = CostsWithin(colorCount);
        Statement hard = _statement.WithoutSoftEdges();
        IReadOnlyDictionary<string, double> Recount(int[] colors)
        {
            Verify(new Checker(hard, colors) { Limit = colorCount });
            return Count(model, colors);
        }

        CostResult<TVertex> Result(Answer answer, StopReason reason) =>
            new(_map, run.Snapshot(answer), colorCount, new(() => Recount(answer.Colors!)), reason);

        Instance problem = hard.ToInstance() with { Limit = colorCount, Start = hard.Start ?? Costs.Earlier };
        void Report(Answer answer) =>
            Run.Report(progress, () => Result(answer with { Colors = [.. answer.Colors!] }, StopReason.Cancelled));
        Answer best = Ask(Chains.LeastCost(model), problem, Presets.Auto(), run, Report);
        CostResult<TVertex> result = Result(best, run.Reason(best));

        // A report is checked and counted when it is read, and the result before it is returned.
        _ = result.Costs;
        return result;
    }

    private ColoringProblem<TVertex> With(CostSet costs) => With(_statement with { Costs = costs });
}
