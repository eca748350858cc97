using GraphColoring.Constraints;
using GraphColoring.Graphs;
using GraphColoring.Search;

namespace GraphColoring.Rules;

/// <summary>The rules that a coloring must keep, as the searches ask about them. Immutable.</summary>
/// <param name="graph">The edges whose ends must differ.</param>
/// <param name="gaps">For each arc, by how much they must differ. Without it, by 1.</param>
/// <param name="palettes">The colors that each vertex may take.</param>
/// <param name="capacity">The weights, and what each color holds.</param>
internal sealed class RuleSet(Graph graph, int[]? gaps = null, Palette[]? palettes = null, Capacity? capacity = null)
{
    /// <summary>No search goes beyond this many colors.</summary>
    public const int MostColors = Palette.HighestColor + 1;

    private readonly int[] _ones = gaps is null ? [.. Enumerable.Repeat(1, graph.MaxDegree)] : [];
    private readonly int[]?[]? _lists =
        palettes?.Select(palette => palette.IsList ? palette.Below(MostColors).ToArray() : null).ToArray();

    public Graph Graph => graph;

    public int VertexCount => graph.VertexCount;

    public Capacity? Capacity => capacity;

    public int WidestGap { get; } = gaps is { Length: > 0 } ? gaps.Max() : 1;

    public bool HasGaps => WidestGap > 1;

    public bool HasPalettes => palettes is not null;

    /// <summary>Whether the colors can be renamed at will.</summary>
    public bool AreColorsAlike => !HasGaps && !HasPalettes && capacity?.IsUniform != false;

    /// <summary>The gaps to the vertex's neighbors, in their order.</summary>
    public ReadOnlySpan<int> Gaps(int vertex) =>
        gaps is null
            ? _ones.AsSpan(0, graph.Degree(vertex))
            : gaps.AsSpan(graph.FirstArc(vertex), graph.Degree(vertex));

    public bool Allows(int vertex, int color) => palettes is null || palettes[vertex].Allows(color);

    /// <summary>The only colors that the vertex may take, in ascending order, if it has such a list.</summary>
    public int[]? List(int vertex) => _lists?[vertex];

    /// <summary>The lowest color from this one on that the vertex may take, or <see cref="int.MaxValue"/>.</summary>
    public int NextAllowed(int vertex, int color)
    {
        if (List(vertex) is { } list)
        {
            int position = Array.BinarySearch(list, color);
            position = position < 0 ? ~position : position;
            return position < list.Length ? list[position] : int.MaxValue;
        }

        while (!Allows(vertex, color))
        {
            color++;
        }

        return color;
    }

    /// <summary>If any coloring keeps the rules, then one does with this many colors.</summary>
    public long EnoughColors()
    {
        // The vertices with lists stay where they are, and each of the others takes a color of its own above them.
        long listed = 0, others = 0;
        for (int vertex = 0; vertex < VertexCount; vertex++)
        {
            listed = Math.Max(listed, List(vertex) is [.., int highest] ? highest + 1 : 0);
            int forbidden = palettes is null ? 0 : MostColors - palettes[vertex].CountBelow(MostColors);
            others += List(vertex) is null ? WidestGap + forbidden : 0;
        }

        return capacity is { IsUniform: false } ? capacity.ColorCount : Math.Max(1, listed + others);
    }

    /// <summary>The colors of the vertices that have no choice. The others are uncolored.</summary>
    public int[] Pins() =>
        [.. Enumerable.Range(0, VertexCount).Select(vertex => List(vertex) is [int only] ? only : Candidate.Uncolored)];

    /// <summary>
    /// The vertices with the shortest lists first, and then those that take the most room from their neighbors.
    /// </summary>
    public int[] HardestFirst()
    {
        long[] reach = new long[VertexCount];
        for (int vertex = 0; vertex < reach.Length; vertex++)
        {
            foreach (int gap in Gaps(vertex))
            {
                reach[vertex] += gap;
            }
        }

        return [.. ListsFirst(Enumerable.Range(0, VertexCount)).ThenByDescending(vertex => reach[vertex])];
    }

    public IOrderedEnumerable<int> ListsFirst(IEnumerable<int> vertices) =>
        vertices.OrderBy(vertex => List(vertex)?.Length ?? int.MaxValue);

    /// <summary>The same palettes and capacity on another graph of the same vertices, without gaps.</summary>
    public RuleSet On(Graph other) => new(other, null, palettes, capacity);
}
