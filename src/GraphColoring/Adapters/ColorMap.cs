using System.Collections;

namespace GraphColoring.Adapters;

/// <summary>
/// Colors by number, seen as a dictionary of the caller's vertices. Uncolored vertices are not in it.
/// </summary>
internal sealed class ColorMap<TVertex>(VertexMap<TVertex> map, IReadOnlyList<int> colors)
    : IReadOnlyDictionary<TVertex, int>, IBoxedPairs
    where TVertex : notnull
{
    private int _count = -1;

    public IEnumerable<TVertex> Keys => this.Select(pair => pair.Key);

    public IEnumerable<int> Values => colors.Where(color => color >= 0);

    public int Count => _count < 0 ? _count = Values.Count() : _count;

    public IEnumerable<(object, object?)> Pairs => this.Select(pair => ((object)pair.Key, (object?)pair.Value));

    public int this[TVertex key] => TryGetValue(key, out int color)
        ? color
        : throw new KeyNotFoundException($"No vertex '{key}' has a color here.");

    public bool ContainsKey(TVertex key) => TryGetValue(key, out _);

    public bool TryGetValue(TVertex key, out int value)
    {
        int index = map.Find(key);
        bool found = index >= 0 && colors[index] >= 0;
        value = found ? colors[index] : 0;
        return found;
    }

    public IEnumerator<KeyValuePair<TVertex, int>> GetEnumerator()
    {
        for (int index = 0; index < colors.Count; index++)
        {
            if (colors[index] >= 0)
            {
                yield return new(map.Vertices[index], colors[index]);
            }
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
