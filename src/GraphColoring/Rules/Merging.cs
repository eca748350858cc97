using GraphColoring.Primitives;

namespace GraphColoring.Rules;

/// <summary>
/// The caller's vertices that must share a color, each set as one merged vertex. Searches see the merged vertices, and
/// rules and costs see the caller's. Immutable.
/// </summary>
internal sealed class Merging
{
    private readonly int[]? _mergedInto;
    private readonly Grouping _members;

    public Merging(int vertexCount, IReadOnlyList<(int First, int Second)> joins)
    {
        Count = vertexCount;
        if (joins.Count == 0)
        {
            return;
        }

        var sets = new DisjointSets(vertexCount);
        foreach ((int first, int second) in joins.Where(pair => sets.Find(pair.First) != sets.Find(pair.Second)))
        {
            sets.Merge(sets.Find(first), sets.Find(second));
        }

        _mergedInto = [.. Enumerable.Range(0, vertexCount).Select(sets.Find)];
        Count = Labels.CloseGaps(_mergedInto);
        _members = new Grouping(_mergedInto, Count);
    }

    /// <summary>The number of merged vertices.</summary>
    public int Count { get; }

    public bool IsIdentity => _mergedInto is null;

    /// <summary>The merged vertex of one of the caller's.</summary>
    public int this[int vertex] => _mergedInto is null ? vertex : _mergedInto[vertex];

    /// <summary>The caller's vertices in a merged one.</summary>
    public ReadOnlySpan<int> Members(in int merged) => _mergedInto is null ? new(in merged) : _members[merged];

    /// <summary>The colors of the caller's vertices.</summary>
    public int[] Expand(int[] colors) =>
        _mergedInto is null ? colors : Array.ConvertAll(_mergedInto, merged => colors[merged]);

    /// <summary>Makes a value for each merged vertex from those of its members.</summary>
    public T[] Combine<T>(T[] values, Func<IEnumerable<T>, T> combine)
    {
        T Of(int merged) => _members[merged] is [int only]
            ? values[only]
            : combine(_members[merged].ToArray().Select(vertex => values[vertex]));
        return _mergedInto is null ? values : [.. Enumerable.Range(0, Count).Select(Of)];
    }

    /// <summary>Gives each merged vertex the color that most of its members have.</summary>
    public int[]? Contract(int[]? colors)
    {
        static int Commonest(IEnumerable<int> colors) =>
            colors.CountBy(color => color).MaxBy(entry => entry.Key < 0 ? 0 : entry.Value).Key;
        return colors is null ? null : Combine(colors, Commonest);
    }
}
