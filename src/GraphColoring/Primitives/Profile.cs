using System.Numerics;

namespace GraphColoring.Primitives;

/// <summary>
/// A number for each position from 0 to 2^30 − 1, all 0 at first. Adding to a range and searching take logarithmic
/// time, and memory follows the number of places at which the value changes.
/// </summary>
internal sealed class Profile<T>
    where T : INumber<T>
{
    private const int Longest = 1 << 30;

    // A segment tree over the first _length positions, with its root at 0. A position's value is the sum of Added on
    // its path. A node without children has one value throughout, and the two children of another lie side by side.
    private Node[] _nodes = [Leaf(T.Zero), Leaf(T.Zero)];
    private readonly Stack<int> _spare = [];
    private int _used = 1, _length = 1;

    public T this[int position]
    {
        get
        {
            T value = position < _length ? _nodes[0].Added : T.Zero;
            for (int node = 0, half = _length / 2; position < _length && _nodes[node].Left > 0; half /= 2)
            {
                node = _nodes[node].Left + ((position & half) == 0 ? 0 : 1);
                value += _nodes[node].Added;
            }

            return value;
        }
    }

    /// <summary>Adds to the positions from the start to just before the end.</summary>
    public void Add(int start, int end, T amount)
    {
        while (_length < Math.Min(end, Longest))
        {
            int left = Split();
            (_nodes[left], _nodes[0]) = (_nodes[0], Leaf(T.Zero) with { Left = left });
            Gather(0);
            _length *= 2;
        }

        Add(0, _length, start, end, amount);
    }

    /// <summary>
    /// The first position of a range whose value is above the level, or -1. The level is not negative.
    /// </summary>
    public int FirstAbove(int start, int end, T level) => end - start == 1
        ? (this[start] > level ? start : -1)
        : Find(0, _length, start, end, level, isAbove: true);

    /// <summary>The first position from this one on whose value is at most the level, which is not negative.</summary>
    public int FirstAtMost(int start, T level) =>
        Find(0, _length, start, _length, level, isAbove: false) is >= 0 and var found
            ? found
            : Math.Max(start, _length);

    private static Node Leaf(T value) => new(0, value, value, value);

    // Here and in Find, the start and the end count from the node's first position.
    private void Add(int node, int length, int start, int end, T amount)
    {
        if (start <= 0 && end >= length)
        {
            ref Node whole = ref _nodes[node];
            (whole.Added, whole.Least, whole.Most) = (whole.Added + amount, whole.Least + amount, whole.Most + amount);
            return;
        }

        int half = length / 2, left = _nodes[node].Left > 0 ? _nodes[node].Left : Split();
        _nodes[node].Left = left;
        if (start < half)
        {
            Add(left, half, start, end, amount);
        }

        if (end > half)
        {
            Add(left + 1, half, start - half, end - half, amount);
        }

        Gather(node);
    }

    private int Find(int node, int length, int start, int end, T level, bool isAbove)
    {
        ref Node own = ref _nodes[node];
        if (end <= 0 || start >= length || (isAbove ? own.Most <= level : own.Least > level))
        {
            return -1;
        }

        if (own.Left == 0)
        {
            return Math.Max(0, start);
        }

        int half = length / 2;
        if (Find(own.Left, half, start, end, level - own.Added, isAbove) is >= 0 and var early)
        {
            return early;
        }

        int late = Find(own.Left + 1, half, start - half, end - half, level - own.Added, isAbove);
        return late < 0 ? -1 : half + late;
    }

    /// <summary>Makes two children that add nothing, and returns the first.</summary>
    private int Split()
    {
        if (!_spare.TryPop(out int left))
        {
            (left, _used) = (_used, _used + 2);
            if (_used > _nodes.Length)
            {
                Array.Resize(ref _nodes, 2 * _used);
            }
        }

        _nodes[left] = _nodes[left + 1] = Leaf(T.Zero);
        return left;
    }

    /// <summary>Takes the extremes from the children, and drops those if they have become one level.</summary>
    private void Gather(int node)
    {
        ref Node own = ref _nodes[node], left = ref _nodes[own.Left], right = ref _nodes[own.Left + 1];
        own.Least = own.Added + T.Min(left.Least, right.Least);
        own.Most = own.Added + T.Max(left.Most, right.Most);
        if (own.Least == own.Most)
        {
            _spare.Push(own.Left);
            own = Leaf(own.Most);
        }
    }

    private record struct Node(int Left, T Added, T Least, T Most);
}
