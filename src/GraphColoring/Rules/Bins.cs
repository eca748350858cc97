using System.Numerics;
using GraphColoring.Constraints;

namespace GraphColoring.Rules;

/// <summary>The room that is left in each color, with a tree that finds the first color with enough of it.</summary>
internal sealed class Bins
{
    private readonly Capacity _capacity;
    private readonly Int128[] _loads;

    // Node i has the children 2i and 2i + 1, and holds the most room below it. The leaves are the first colors, no more than
    // the vertices could fill, so the tree stays small where gaps or pins reach very high colors.
    private readonly Int128[] _tree;
    private readonly int _leaves;

    public Bins(Capacity capacity, int colorCount, int vertexCount)
    {
        _capacity = capacity;
        _loads = new Int128[colorCount];
        _leaves = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(colorCount, 1, capacity.IsUniform ? vertexCount + 1 : int.MaxValue));
        _tree = new Int128[2 * _leaves];
        for (int color = 0; color < _leaves; color++)
        {
            _tree[_leaves + color] = color < colorCount ? capacity.Limit(color) : -1;
        }

        for (int node = _leaves - 1; node > 0; node--)
        {
            Refresh(node);
        }
    }

    public Int128 Room(int color) => _capacity.Limit(color) - _loads[color];

    public void Add(int color, Int128 weight)
    {
        _loads[color] += weight;
        if (color < _leaves)
        {
            _tree[_leaves + color] = Room(color);
            for (int node = (_leaves + color) / 2; node > 0; node /= 2)
            {
                Refresh(node);
            }
        }
    }

    /// <summary>The lowest color from this one on with room for the weight, or the number of colors if there is none.</summary>
    public int NextWithRoom(int color, Int128 weight)
    {
        color = color < _leaves ? SearchTree(color, weight) : color;
        while (color < _loads.Length && Room(color) < weight)
        {
            // Of equal colors, no later one holds what an empty one cannot.
            color = _capacity.IsUniform && _loads[color] == 0 ? _loads.Length : color + 1;
        }

        return Math.Min(color, _loads.Length);
    }

    private int SearchTree(int color, Int128 weight)
    {
        int node = _leaves + color;
        while (_tree[node] < weight)
        {
            // The next subtree to the right. Past the last one, the numbers come round to the root.
            node = (node + 1) >> BitOperations.TrailingZeroCount(node + 1);
            if (node == 1)
            {
                return _leaves;
            }
        }

        while (node < _leaves)
        {
            node = _tree[2 * node] >= weight ? 2 * node : (2 * node) + 1;
        }

        return node - _leaves;
    }

    private void Refresh(int node) => _tree[node] = Int128.Max(_tree[2 * node], _tree[(2 * node) + 1]);
}
