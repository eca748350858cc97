using System.Runtime.CompilerServices;
using GraphColoring.Primitives;

namespace GraphColoring.Graphs;

/// <summary>
/// Finds the edges whose ends share a color, each from its higher end. On a dense graph a vertex has far fewer classmates
/// than neighbors, so those are looked up in its bit row instead.
/// </summary>
/// <param name="graph">The graph.</param>
/// <param name="colors">Below <paramref name="colorCount"/>, or negative for none. Only vertices that are done may change.</param>
/// <param name="colorCount">The number of colors.</param>
internal sealed class ClashFinder(Graph graph, int[] colors, int colorCount)
{
    private const int DenseFromDegree = 200;

    private readonly List<int> _found = [];
    private readonly Grouping? _classes =
        graph.HasBitRows && graph.MeanDegree >= DenseFromDegree && colorCount <= colors.Length ? new(colors, colorCount) : null;

    /// <summary>The vertex's lower neighbors of its own color, in ascending order. The list is valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<int> Below(int vertex, out int work)
    {
        _found.Clear();
        (int[] all, int color) = (colors, colors[vertex]);
        ReadOnlySpan<int> neighbors = color < 0 ? [] : graph.Neighbors(vertex);
        if (_classes is { } classes && color >= 0 && 4 * classes[color].Length < neighbors.Length)
        {
            work = 20 + (2 * classes[color].Length);
            return AmongClassmates(vertex, classes[color]);
        }

        work = 8 + (neighbors.Length / 2);
        foreach (int neighbor in neighbors)
        {
            if (neighbor > vertex)
            {
                break;
            }

            if (all[neighbor] == color)
            {
                _found.Add(neighbor);
            }
        }

        return _found;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<int> AmongClassmates(int vertex, ReadOnlySpan<int> members)
    {
        ReadOnlySpan<ulong> row = graph.BitRow(vertex);
        foreach (int member in members[..members.IndexOf(vertex)])
        {
            if ((row[member >> 6] >> member & 1) != 0)
            {
                _found.Add(member);
            }
        }

        return _found;
    }
}
