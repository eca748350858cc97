using GraphColoring.Graphs;

namespace GraphColoring.Costs;

/// <summary>
/// The costs of a problem, with all that they may look at but the colors. Edge weights go by arc. Immutable.
/// </summary>
internal sealed class CostModel(
    Graph graph, double[]? edgeWeights, double[]? weights, int colorCount, IReadOnlyList<ICost> costs, bool mayClash)
{
    private readonly double[] _ones = edgeWeights is null ? [.. Enumerable.Repeat(1.0, graph.MaxDegree)] : [];

    public Graph Graph => graph;

    public int ColorCount => colorCount;

    public IReadOnlyList<ICost> Costs => costs;

    public bool MayClash => mayClash;

    /// <summary>The estimated work of counting or bounding all costs once.</summary>
    public long WorkPerCount => 100 + (colorCount * 2L) + (2 * graph.Size * costs.Count);

    public double Weight(int vertex) => weights is null ? 1 : weights[vertex];

    public ReadOnlySpan<double> EdgeWeights(int vertex) =>
        edgeWeights is null
            ? _ones.AsSpan(0, graph.Degree(vertex))
            : edgeWeights.AsSpan(graph.FirstArc(vertex), graph.Degree(vertex));

    /// <summary>Each cost's share, counted from scratch.</summary>
    /// <exception cref="OverflowException">A share or their sum is not finite.</exception>
    public double[] Count(int[] colors) => Count(new Plan(this, colors));

    /// <inheritdoc cref="Count(int[])"/>
    public double[] Count(Plan plan)
    {
        double[] shares = new double[costs.Count];
        double total = 0;
        for (int i = 0; i < shares.Length; i++)
        {
            shares[i] = costs[i].Count(plan);
            total += shares[i];
            if (!double.IsFinite(total))
            {
                throw new OverflowException(
                    $"The cost '{costs[i].Name}' takes the total beyond the finite numbers. "
                    + "Use smaller prices or weights.");
            }
        }

        return shares;
    }

    /// <summary>No completion of the plan costs less than this.</summary>
    public double LowerBound(Plan plan)
    {
        double bound = 0;
        for (int i = 0; i < costs.Count; i++)
        {
            bound += costs[i].LowerBound(plan);
        }

        return double.IsNaN(bound) ? double.NegativeInfinity : bound;
    }
}
