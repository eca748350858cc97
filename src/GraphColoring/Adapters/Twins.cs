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

    /// <summary>The first item that this one may mean, or -1.</summary>
    public int Find(TItem item)
    {
        int first = _first.GetValueOrDefault(item, -1);
        return first < 0 || _next[first] < 0 ? first : Search(first, Likeness(item));
    }

    /// <summary>The next item that this one may mean, or the same again if that was the last.</summary>
    public int FindAfter(int index, TItem item) => Math.Max(index, Search(_next[index], Likeness(item)));

    /// <summary>
    /// An item means those that are the very same, else those that print alike, else all that equal it.
    /// </summary>
    private Func<TItem, bool> Likeness(TItem item)
    {
        Func<TItem, bool>[] tests =
        [
            twin => RuntimeHelpers.Equals(twin, item),
            twin => twin.ToString() == item.ToString(),
            _ => true,
        ];
        return tests.First(test => Search(_first[item], test) >= 0);
    }

    private int Search(int index, Func<TItem, bool> matches)
    {
        while (index >= 0 && !matches(_items[index]))
        {
            index = _next[index];
        }

        return index;
    }
}
