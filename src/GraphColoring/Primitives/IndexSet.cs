namespace GraphColoring.Primitives;

/// <summary>A set of numbers below a capacity, with constant-time insertion, removal and access by position.</summary>
internal sealed class IndexSet(int capacity)
{
    private readonly int[] _items = new int[capacity];
    private readonly int[] _positions = new int[capacity];

    public int Count { get; private set; }

    public int Capacity => _items.Length;

    public ReadOnlySpan<int> Items => _items.AsSpan(0, Count);

    public bool Contains(int item) => _positions[item] < Count && _items[_positions[item]] == item;

    public int Draw(RandomSource random) => _items[random.Next(Count)];

    public void Clear() => Count = 0;

    public void Add(int item)
    {
        if (!Contains(item))
        {
            _positions[item] = Count;
            _items[Count++] = item;
        }
    }

    public void Remove(int item)
    {
        if (Contains(item))
        {
            int last = _items[--Count];
            _items[_positions[item]] = last;
            _positions[last] = _positions[item];
        }
    }

    /// <summary>An empty set of at least the capacity, which is the given one where that suffices.</summary>
    public static IndexSet Reuse(IndexSet set, int capacity)
    {
        set.Clear();
        return set.Capacity >= capacity ? set : new IndexSet(capacity);
    }
}
