using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Constraints;

/// <summary>
/// The colors that the pins leave each vertex, as cells of one table. A vertex lists at most a color more than it has
/// neighbors, which is all that it can need, unless gaps or capacities may block more.
/// </summary>
internal sealed class Choices
{
    private const int MostCells = 10_000_000, MostForOne = 4096;

    private readonly Instance _problem;
    private readonly int[] _starts, _colors;
    private readonly bool[] _hasMore;

    public Choices(Instance problem, Draft pinned, Pacer pacer)
    {
        (_problem, _starts, _hasMore) = (problem, new int[problem.Count + 1], new bool[problem.Count]);
        int least = problem is { Gaps: null, Capacity: null }
            ? 0
            : Math.Clamp(MostCells / Math.Max(1, problem.Count), 1, MostForOne);
        var colors = new List<int>();
        Graph graph = problem.Graph;
        foreach (int vertex in problem.Vertices)
        {
            int end = colors.Count + Math.Max(least, graph.Degree(vertex) + 1);
            int color = problem.IsFixed(vertex) ? Candidate.Uncolored : pinned.FirstFit(vertex);
            for (; color != Candidate.Uncolored && colors.Count < end; color = pinned.FirstFit(vertex, color + 1))
            {
                colors.Add(color);
                pacer.Tick(10);
            }

            (_starts[vertex + 1], _hasMore[vertex]) = (colors.Count, color != Candidate.Uncolored);
            pacer.Tick(pinned.Around.Work(vertex));
        }

        _colors = [.. colors];
    }

    public int CellCount => _colors.Length;

    /// <summary>The vertex's colors, in ascending order.</summary>
    public ReadOnlySpan<int> this[int vertex] => _colors.AsSpan(_starts[vertex].._starts[vertex + 1]);

    public int FirstCell(int vertex) => _starts[vertex];

    /// <summary>Whether all of the vertex's colors are listed.</summary>
    public bool IsWhole(int vertex) => !_hasMore[vertex];

    /// <summary>The position in the vertex's list of its first color from this one on.</summary>
    public int Find(int vertex, int color)
    {
        ReadOnlySpan<int> colors = this[vertex];
        if ((uint)color < (uint)colors.Length && colors[color] == color)
        {
            return color;
        }

        int position = colors.BinarySearch(color);
        return position < 0 ? ~position : position;
    }

    /// <summary>
    /// The fewest neighbors that could leave the vertex without a color. Under capacities, anyone could.
    /// </summary>
    public int NeighborsToBlock(int vertex)
    {
        int widest = 1;
        Graph graph = _problem.Graph;
        foreach (int gap in _problem.Gaps is { } gaps ? gaps.AsSpan(graph.FirstArc(vertex), graph.Degree(vertex)) : [])
        {
            widest = Math.Max(widest, (2 * gap) - 1);
        }

        return _problem.Capacity is null ? (this[vertex].Length + widest - 1) / widest : 0;
    }
}
