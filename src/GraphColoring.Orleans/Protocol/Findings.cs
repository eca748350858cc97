using GraphColoring.Graphs;
using GraphColoring.Search;

namespace GraphColoring.Orleans.Protocol;

/// <summary>One side's best coloring and bound. The colors are left out when the other side has as few.</summary>
[GenerateSerializer, Immutable, Alias("GraphColoring.Findings")]
internal sealed record Findings(
    int ColorCount,
    int[]? Colors,
    int LowerBound,
    int[] Clique,
    int[]? Core = null,
    Dictionary<int, int>? Weights = null,
    long HeaviestSet = 0)
{
    public static Findings Of(int colorCount, int[]? colors, Bound bound) =>
        new(
            colorCount,
            colors,
            bound.ColorCount,
            [.. bound.Clique],
            [.. bound.Core],
            new(bound.Weights),
            bound.HeaviestSet);

    public Findings For(int otherColorCount) => ColorCount < otherColorCount ? this : this with { Colors = null };

    /// <summary>
    /// Adds this bound's evidence to a known bound. A clique is checked, and the rest is taken on trust.
    /// </summary>
    public Bound AddTo(Bound known, Graph graph)
    {
        Bound bound =
            known.Join(Core is { Length: > 0 } ? Bound.FromCore(graph, Core, LowerBound) : new Bound(LowerBound));
        if (Clique.Length > known.Clique.Count)
        {
            bound = bound.Join(Bound.FromClique(graph, Clique));
        }

        if (Weights is { Count: > 0 } && (HeaviestSet != known.HeaviestSet || Weights.Except(known.Weights).Any()))
        {
            int[] weights =
                [.. Enumerable.Range(0, graph.VertexCount).Select(vertex => Weights.GetValueOrDefault(vertex))];
            bound = bound.Join(Bound.FromWeights(graph, weights, HeaviestSet));
        }

        return bound;
    }
}
