using System.Collections.ObjectModel;
using GraphColoring.Graphs;
using GraphColoring.Primitives;

namespace GraphColoring.Search;

/// <summary>
/// A proven lower bound on a graph's number of colors, with the evidence that there is for it: a clique, a core and
/// vertex weights. Immutable.
/// </summary>
public sealed class Bound
{
    private static readonly Weighting NoWeights = new(0, 0, ReadOnlyDictionary<int, int>.Empty);

    private readonly Weighting _weighting;

    /// <summary>States a bound that the caller has proven, without evidence.</summary>
    public Bound(int colorCount)
        : this(Check.AtLeast(colorCount, 0, nameof(colorCount)), [])
    {
    }

    internal Bound(int colorCount, int[] clique)
        : this(colorCount, Array.AsReadOnly(clique), [], NoWeights)
    {
    }

    // A clique is the easiest evidence to check, so other evidence is kept only where it proves more.
    private Bound(int colorCount, IReadOnlyList<int> clique, IReadOnlyList<int> core, Weighting weighting)
    {
        ColorCount = colorCount;
        Clique = clique;
        Core = colorCount > clique.Count ? core : [];
        _weighting = weighting.ColorCount > clique.Count ? weighting : NoWeights;
    }

    /// <summary>No coloring has fewer colors than this.</summary>
    public int ColorCount { get; }

    /// <summary>
    /// Vertices that are all neighbors of each other. There may be fewer than <see cref="ColorCount"/>.
    /// </summary>
    public IReadOnlyList<int> Clique { get; }

    /// <summary>
    /// Vertices, in ascending order, that need <see cref="ColorCount"/> colors among themselves, or none.
    /// </summary>
    public IReadOnlyList<int> Core { get; }

    /// <summary>
    /// Positive weights of some vertices, or none. The colors number at least their total over the weight of the
    /// heaviest independent set. That may be less than <see cref="ColorCount"/>.
    /// </summary>
    public IReadOnlyDictionary<int, int> Weights => _weighting.Weights;

    /// <summary>
    /// No independent set weighs more than this by the <see cref="Weights"/>. It is 0 if there are none.
    /// </summary>
    public long HeaviestSet => _weighting.HeaviestSet;

    internal static Bound None { get; } = new(0);

    private (int, int, int, int) Strength => (ColorCount, Clique.Count, Core.Count, _weighting.ColorCount);

    /// <summary>Checks a clique, and makes the bound that it proves.</summary>
    /// <exception cref="ArgumentException">Two of the vertices are not neighbors.</exception>
    public static Bound FromClique(Graph graph, ReadOnlySpan<int> clique)
    {
        ArgumentNullException.ThrowIfNull(graph);
        int[] sorted = clique.ToArray();
        Array.Sort(sorted);
        for (int i = 0; i < sorted.Length; i++)
        {
            Check.Index(sorted[i], graph.VertexCount, nameof(clique));

            // Both lists ascend, so one walk finds all the earlier members among the neighbors.
            int found = 0;
            foreach (int neighbor in graph.Neighbors(sorted[i]))
            {
                found += found < i && neighbor == sorted[found] ? 1 : 0;
            }

            if (found < i)
            {
                throw new ArgumentException(
                    $"Vertices {sorted[found]} and {sorted[i]} of the clique are not neighbors.", nameof(clique));
            }
        }

        return new Bound(sorted.Length, sorted);
    }

    /// <summary>
    /// States that some vertices need this many colors among themselves, which the caller has proven.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// A vertex is not in the graph, or there are fewer vertices than colors.
    /// </exception>
    public static Bound FromCore(Graph graph, IEnumerable<int> core, int colorCount) =>
        FromCore(Check.NotNull(graph).VertexCount, Check.NotNull(core), colorCount);

    /// <summary>
    /// Makes the bound that vertex weights prove: their total over <paramref name="heaviestSet"/>, rounded up.
    /// </summary>
    /// <param name="graph">The graph that is bounded.</param>
    /// <param name="weights">A weight for each vertex. None is negative.</param>
    /// <param name="heaviestSet">No independent set weighs more than this, which the caller has proven.</param>
    /// <exception cref="ArgumentException">
    /// A weight is missing, negative or above <paramref name="heaviestSet"/>.
    /// </exception>
    public static Bound FromWeights(Graph graph, ReadOnlySpan<int> weights, long heaviestSet)
    {
        Check.AtLeast(heaviestSet, 1, nameof(heaviestSet));
        if (weights.Length != Check.NotNull(graph).VertexCount)
        {
            throw new ArgumentException(
                $"There are {weights.Length} weights for {graph.VertexCount} vertices.", nameof(weights));
        }

        var positive = new Dictionary<int, int>();
        long total = 0;
        for (int vertex = 0; vertex < weights.Length; vertex++)
        {
            total += Check.InRange(weights[vertex], 0, heaviestSet, nameof(weights));
            if (weights[vertex] > 0)
            {
                positive.Add(vertex, weights[vertex]);
            }
        }

        int colorCount = total == 0 ? 0 : (int)(1 + ((total - 1) / heaviestSet));
        return new Bound(colorCount, [], [], new Weighting(colorCount, heaviestSet, positive.AsReadOnly()));
    }

    /// <summary>
    /// The higher of two bounds for one graph, with the best evidence of both. It is this one if the other adds
    /// nothing.
    /// </summary>
    public Bound Join(Bound other)
    {
        int colorCount = Math.Max(ColorCount, Check.NotNull(other).ColorCount);
        IReadOnlyList<int> own = ColorCount == colorCount ? Core : [];
        IReadOnlyList<int> offered = other.ColorCount == colorCount ? other.Core : [];
        bool takesCore = offered.Count > 0 && (own.Count == 0 || offered.Count < own.Count);
        var joined = new Bound(
            colorCount,
            other.Clique.Count > Clique.Count ? other.Clique : Clique,
            takesCore ? other.Core : own,
            other._weighting.ColorCount > _weighting.ColorCount ? other._weighting : _weighting);
        return joined.Strength == Strength ? this : joined;
    }

    /// <summary>Turns a bound for an induced subgraph into one for its graph.</summary>
    /// <param name="vertices">The subgraph's vertex i is the graph's <paramref name="vertices"/>[i].</param>
    public Bound Lift(IReadOnlyList<int> vertices)
    {
        ArgumentNullException.ThrowIfNull(vertices);
        ReadOnlyCollection<int> Lifted(IEnumerable<int> some) =>
            Array.AsReadOnly([.. some.Select(vertex => vertices[vertex]).Order()]);
        Dictionary<int, int> weights = Weights.ToDictionary(entry => vertices[entry.Key], entry => entry.Value);
        return new Bound(ColorCount, Lifted(Clique), Lifted(Core), _weighting with { Weights = weights.AsReadOnly() });
    }

    /// <summary>
    /// Turns a graph's bound into a floor for a search in an induced subgraph: the same count, with what is left of the
    /// clique. The subgraph may do with fewer colors, but that would gain the graph nothing.
    /// </summary>
    /// <param name="vertices">The subgraph's vertex i is the graph's <paramref name="vertices"/>[i].</param>
    public Bound Restrict(IReadOnlyList<int> vertices)
    {
        HashSet<int> clique = [.. Clique];
        IEnumerable<int> indices = Enumerable.Range(0, Check.NotNull(vertices).Count);
        return new Bound(ColorCount, [.. indices.Where(index => clique.Contains(vertices[index]))]);
    }

    internal static Bound FromCore(int vertexCount, IEnumerable<int> core, int colorCount)
    {
        int[] sorted = [.. core.Distinct().Order()];
        foreach (int vertex in sorted)
        {
            Check.Index(vertex, vertexCount, nameof(core));
        }

        Check.InRange(colorCount, 0, sorted.Length, nameof(colorCount));
        return new Bound(colorCount, [], Array.AsReadOnly(sorted), NoWeights);
    }

    private sealed record Weighting(int ColorCount, long HeaviestSet, IReadOnlyDictionary<int, int> Weights);
}
