using System.Collections.ObjectModel;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Adapters;

/// <summary>The caller's vertices and their numbers.</summary>
internal sealed class VertexMap<TVertex>(IReadOnlyList<TVertex> vertices, Func<TVertex, int> indexOf)
    where TVertex : notnull
{
    public IReadOnlyList<TVertex> Vertices => vertices;

    private Lazy<Twins<TVertex>>? Twins { get; init; }

    /// <summary>Takes over a dictionary whose values count up from 0 in its own order.</summary>
    public static VertexMap<TVertex> Of(Dictionary<TVertex, int> indices) =>
        new(Array.AsReadOnly([.. indices.Keys]), vertex => indices.GetValueOrDefault(vertex, -1));

    public static VertexMap<TVertex> Of(IEnumerable<TVertex> vertices)
    {
        var indices = new Dictionary<TVertex, int>();
        foreach (TVertex vertex in Check.NotNull(vertices))
        {
            if (!indices.TryAdd(vertex, indices.Count))
            {
                throw new ArgumentException($"The vertex '{vertex}' is listed twice.", nameof(vertices));
            }
        }

        return Of(indices);
    }

    /// <summary>Takes over a list in which equal items may repeat.</summary>
    public static VertexMap<TVertex> WithRepeats(List<TVertex> items)
    {
        var twins = new Lazy<Twins<TVertex>>(() => new(items));
        return new(items.AsReadOnly(), item => twins.Value.Find(item)) { Twins = twins };
    }

    /// <summary>Colors by number. A repeated item fills its twins in turn, and vertices that are not here are passed over.</summary>
    public int[] Read(IEnumerable<KeyValuePair<TVertex, int>> colors, Func<TVertex, int, int> check)
    {
        int[] byIndex = [.. Enumerable.Repeat(Candidate.Uncolored, vertices.Count)];
        var lastFilled = new Dictionary<int, int>();
        foreach ((TVertex vertex, int color) in colors)
        {
            int index = Find(vertex), found = index;
            while (index >= 0 && byIndex[index] >= 0 && Twins?.Value.Next(lastFilled.GetValueOrDefault(found, index)) is >= 0 and var twin)
            {
                index = lastFilled[found] = twin;
            }

            if (index >= 0)
            {
                byIndex[index] = check(vertex, color);
            }
        }

        return byIndex;
    }

    /// <summary>The vertex's number, or -1.</summary>
    public int Find(TVertex vertex) => indexOf(vertex ?? throw new ArgumentNullException(nameof(vertex))) is var index && (uint)index < vertices.Count ? index : -1;

    public int Require(TVertex vertex, string parameter) =>
        Find(vertex) is >= 0 and var index ? index : throw new ArgumentException($"The graph has no vertex '{vertex}'.", parameter);

    public ReadOnlyCollection<TVertex> Pick(IEnumerable<int> indices) => Array.AsReadOnly([.. indices.Select(index => vertices[index])]);

    public ReadOnlyCollection<IReadOnlyList<TVertex>> Classes(int[] colors, int colorCount)
    {
        var classes = new Grouping(colors, colorCount);
        return Array.AsReadOnly<IReadOnlyList<TVertex>>(
            [.. Enumerable.Range(0, colorCount).Select(color => classes[color].IsEmpty ? ReadOnlyCollection<TVertex>.Empty : Pick(classes[color].ToArray()))]);
    }
}
