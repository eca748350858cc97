using System.Runtime.InteropServices;

namespace GraphColoring.Primitives;

/// <summary>Numbers filed under small keys, with constant-time changes and quick access to the extreme keys.</summary>
internal sealed class Buckets(int capacity)
{
    private readonly List<List<int>> _buckets = [];
    private readonly int[] _positions = new int[capacity];
    private readonly int[] _keyPlusOne = new int[capacity];

    // No filled bucket lies outside these two.
    private int _low = int.MaxValue;
    private int _high = -1;

    public int Count { get; private set; }

    public ReadOnlySpan<int> Lowest()
    {
        while (Count > 0 && _buckets[_low].Count == 0)
        {
            _low++;
        }

        return Count == 0 ? [] : CollectionsMarshal.AsSpan(_buckets[_low]);
    }

    public ReadOnlySpan<int> Highest()
    {
        while (Count > 0 && _buckets[_high].Count == 0)
        {
            _high--;
        }

        return Count == 0 ? [] : CollectionsMarshal.AsSpan(_buckets[_high]);
    }

    public bool Contains(int item) => _keyPlusOne[item] != 0;

    /// <summary>Files the item under the key, moving it if it is filed already.</summary>
    public void Set(int item, int key)
    {
        Remove(item);
        while (_buckets.Count <= key)
        {
            _buckets.Add([]);
        }

        _positions[item] = _buckets[key].Count;
        _buckets[key].Add(item);
        _keyPlusOne[item] = key + 1;
        _low = Math.Min(_low, key);
        _high = Math.Max(_high, key);
        Count++;
    }

    public void Remove(int item)
    {
        if (Contains(item))
        {
            List<int> bucket = _buckets[_keyPlusOne[item] - 1];
            int last = bucket[^1];
            bucket[_positions[item]] = last;
            _positions[last] = _positions[item];
            bucket.RemoveAt(bucket.Count - 1);
            _keyPlusOne[item] = 0;
            Count--;
        }
    }
}
