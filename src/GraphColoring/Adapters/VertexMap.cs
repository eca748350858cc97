using System.Collections.ObjectModel;
using GraphColoring.Primitives;

namespace GraphColoring.Adapters;

/// <summary>The caller's vertices and their numbers.</summary>
internal sealed class VertexMap<TVertex>(IReadOnlyList<TVertex> vertices, Func<TVertex, int> indexOf)
    where TVertex : notnull
{
    public IReadOnlyList<TVertex> Vertices => vertices;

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

    /// <summary>Takes over a list in which equal items may repeat. A lookup finds the first.</summary>
    public static VertexMap<TVertex> WithRepeats(List<TVertex> items)
    {
        var indices = new Lazy<Dictionary<TVertex, int>>(() => items.Index().DistinctBy(item => item.Item).ToDictionary(item => item.Item, item => item.Index));
        return new(items.AsReadOnly(), item => indices.Value.GetValueOrDefault(item, -1));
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
