using System.Runtime.CompilerServices;

namespace GraphColoring.Adapters;

/// <summary>Finds items in a list where some are equal, as parallel edges are that differ only in their tags.</summary>
internal sealed class Twins<TItem>
    where TItem : notnull
{
    private readonly List<TItem> _items;
    private readonly Dictionary<TItem, int> _first = [];
    private readonly int[] _next;

    public Twins(List<TItem> items)
    {
        (_items, _next) = (items, new int[items.Count]);
        for (int index = items.Count - 1; index >= 0; index--)
        {
            _next[index] = _first.GetValueOrDefault(items[index], -1);
            _first[items[index]] = index;
        }
    }

    /// <summary>The next item that equals this one, or -1.</summary>
    public int Next(int index) => _next[index];

    /// <summary>Of the items that equal this one, the first that is the very same, or prints alike, or just the first. Else -1.</summary>
    public int Find(TItem item)
    {
        int first = _first.GetValueOrDefault(item, -1);
        return first < 0 || _next[first] < 0
            ? first
            : Search(first, twin => RuntimeHelpers.Equals(twin, item)) ?? Search(first, twin => twin.ToString() == item.ToString()) ?? first;
    }

    private int? Search(int index, Func<TItem, bool> matches)
    {
        while (index >= 0 && !matches(_items[index]))
        {
            index = _next[index];
        }

        return index < 0 ? null : index;
    }
}
