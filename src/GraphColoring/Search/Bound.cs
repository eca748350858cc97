using GraphColoring.Graphs;
using GraphColoring.Primitives;

namespace GraphColoring.Search;

/// <summary>A proven lower bound on a graph's number of colors, with a clique as evidence where there is one. Immutable.</summary>
public sealed class Bound
{
    /// <summary>States a bound that the caller has proven in some other way than by a clique.</summary>
    public Bound(int colorCount)
        : this(Check.AtLeast(colorCount, 0, nameof(colorCount)), [])
    {
    }

    internal Bound(int colorCount, int[] clique)
    {
        ColorCount = colorCount;
        Clique = Array.AsReadOnly(clique);
    }

    /// <summary>No coloring has fewer colors than this.</summary>
    public int ColorCount { get; }

    /// <summary>Vertices that are all neighbors of each other. There may be fewer than <see cref="ColorCount"/>.</summary>
    public IReadOnlyList<int> Clique { get; }

    internal static Bound None { get; } = new(0);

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
                throw new ArgumentException($"Vertices {sorted[found]} and {sorted[i]} of the clique are not neighbors.", nameof(clique));
            }
        }

        return new Bound(sorted.Length, sorted);
    }

    /// <summary>The higher bound with the larger clique, which is this one if the other adds nothing.</summary>
    internal Bound Join(Bound other) =>
        other.ColorCount <= ColorCount && other.Clique.Count <= Clique.Count
            ? this
            : new Bound(Math.Max(ColorCount, other.ColorCount), [.. other.Clique.Count > Clique.Count ? other.Clique : Clique]);
}
