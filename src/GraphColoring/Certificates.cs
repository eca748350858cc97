using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Proofs;
using GraphColoring.Search;

namespace GraphColoring;

/// <summary>
/// Checks the evidence for a lower bound, and trusts none of it. A check is a search, so it keeps to the budget of its
/// options. Their target and progress play no part.
/// </summary>
public static class Certificates
{
    /// <summary>
    /// Proves anew that some vertices need so many colors among themselves. A final answer below that count means that
    /// they were colored with fewer.
    /// </summary>
    /// <exception cref="ArgumentException">A vertex is not in the graph.</exception>
    public static Confirmation CheckCore(
        Graph graph,
        IEnumerable<int> core,
        int colorCount,
        ColoringOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        Check.AtLeast(colorCount, 0, nameof(colorCount));
        Graph part = Check.NotNull(graph).Subgraph([.. Check.NotNull(core).Distinct().Order()]);
        int tooFew = Math.Max(1, colorCount - 1);
        ColoringOptions budget = (options ?? new()) with { TargetColors = tooFew, Progress = null };
        IColoringAlgorithm exact = Presets.ByName["exact"];
        ColoringResult<int> result = ColoringProblem.From(part).Solve(exact, budget, cancellationToken);
        bool isFinal = result.LowerBound >= colorCount || result.ColorCount < colorCount;
        return new Confirmation(Math.Min(colorCount, result.LowerBound), isFinal);
    }

    /// <summary>
    /// Finds how many colors some vertex weights prove, up to <paramref name="colorCount"/>, by an exact search for the
    /// heaviest independent set. A final answer below that count means that they prove no more.
    /// </summary>
    /// <exception cref="ArgumentException">A vertex is not in the graph, or a weight is negative.</exception>
    public static Confirmation CheckWeights(
        Graph graph,
        IReadOnlyDictionary<int, int> weights,
        int colorCount,
        ColoringOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        Check.AtLeast(colorCount, 0, nameof(colorCount));
        foreach ((int vertex, int weight) in Check.NotNull(weights))
        {
            Check.Index(vertex, graph.VertexCount, nameof(weights));
            Check.AtLeast(weight, 0, nameof(weights));
        }

        int[] vertices = [.. weights.Keys.Where(vertex => weights[vertex] > 0).Order()];
        if (vertices.Length > HeavySets.MostVertices)
        {
            return new Confirmation(0, IsFinal: false);
        }

        Graph part = graph.Subgraph(vertices);
        var check = new WeightCheck(part, Array.ConvertAll(vertices, vertex => weights[vertex]), colorCount);
        using var run = new Run((options ?? new()) with { TargetColors = null, Progress = null }, cancellationToken);
        run.Begin(part.VertexCount, part.Size, part);
        using IEnumerator<long> steps = check.Run(floor: 0).GetEnumerator();
        while (!run.Context.ShouldStop && steps.MoveNext())
        {
            run.Context.Spend(1, steps.Current);
        }

        return new Confirmation(check.IsProven ? check.Claim : 0, check.IsProven || check.Claim == 0);
    }
}
