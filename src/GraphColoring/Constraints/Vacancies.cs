using System.Numerics;
using GraphColoring.Search;

namespace GraphColoring.Constraints;

/// <summary>The room that is left in each color, with a search for the next color that takes a vertex.</summary>
internal sealed class Vacancies
{
    private readonly Capacity _capacity;

    // A tree of maxima over the low colors, whose leaves are its second half. The few that pins name above are kept
    // apart.
    private readonly Int128[] _most;
    private readonly Dictionary<int, Int128> _high = [];

    public Vacancies(Capacity capacity, int vertexCount)
    {
        _capacity = capacity;
        int lowColors = capacity.IsUniform ? vertexCount : capacity.ColorCount;
        _most = new Int128[2 * BitOperations.RoundUpToPowerOf2((uint)lowColors + 1)];
        for (int node = _most.Length - 1; node > 0; node--)
        {
            _most[node] = node >= Leaves ? Limit(node - Leaves) : Int128.Max(_most[2 * node], _most[(2 * node) + 1]);
        }
    }

    private int Leaves => _most.Length / 2;

    /// <summary>By how much the color is too full for the vertex, which is 0 or less if it takes it.</summary>
    public Int128 Shortage(int vertex, int color) => _capacity.Weight(vertex) - Left(color);

    public bool Takes(int vertex, int color) => Shortage(vertex, color) <= 0;

    public void Move(int vertex, int from, int to)
    {
        Add(from, _capacity.Weight(vertex));
        Add(to, -_capacity.Weight(vertex));
    }

    /// <summary>The lowest color from this one on that takes the vertex, or <see cref="Instance.NoLimit"/>.</summary>
    public int Next(int vertex, int from)
    {
        Int128 size = _capacity.Weight(vertex);
        int color = from < Leaves ? NextLeaf(size, from) : from;
        if (color >= Leaves && size > Limit(color))
        {
            return Instance.NoLimit;
        }

        while (size > Left(color))
        {
            color++;
        }

        return color;
    }

    private Int128 Limit(int color) => color < _capacity.ColorCount ? _capacity.Limit(color) : -1;

    /// <summary>The weight that the color can still take.</summary>
    public Int128 Left(int color) =>
        color < Leaves ? _most[Leaves + color] : _high.GetValueOrDefault(color, Limit(color));

    private int NextLeaf(Int128 size, int from)
    {
        int node = Leaves + from;
        while (_most[node] < size)
        {
            // On to the largest subtree that starts right after this one.
            node = (node + 1) >> BitOperations.TrailingZeroCount(node + 1);
            if (node == 1)
            {
                return Leaves;
            }
        }

        while (node < Leaves)
        {
            node = _most[2 * node] >= size ? 2 * node : (2 * node) + 1;
        }

        return node - Leaves;
    }

    private void Add(int color, Int128 change)
    {
        if (color >= Leaves)
        {
            _high[color] = Left(color) + change;
        }
        else if (color != Candidate.Uncolored)
        {
            _most[Leaves + color] += change;
            for (int node = (Leaves + color) / 2; node > 0; node /= 2)
            {
                _most[node] = Int128.Max(_most[2 * node], _most[(2 * node) + 1]);
            }
        }
    }
}
