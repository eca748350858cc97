using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Constraints;

/// <summary>A problem as the steps and searches see it, with vertices as numbers. A step makes a simpler one.</summary>
/// <param name="Conflicts">Which vertices must differ.</param>
/// <param name="Weights">What the vertices weigh, for balance and spilling.</param>
internal sealed record Instance(Conflicts Conflicts, Weights Weights)
{
    public const int NoLimit = int.MaxValue;

    /// <summary>The colors that each vertex may take, unless all may take any.</summary>
    public Palette[]? Palettes { get; init; }

    /// <summary>For each arc of the graph, how far apart its ends' colors must be, unless that is always 1.</summary>
    public int[]? Gaps { get; init; }

    /// <summary>What each color can hold, unless that is unlimited.</summary>
    public Capacity? Capacity { get; init; }

    /// <summary>Sets of vertices that get one color each.</summary>
    public IReadOnlyList<int[]> Together { get; init; } = [];

    /// <summary>After merging, the vertex here of each of the caller's.</summary>
    public int[]? MergedInto { get; init; }

    /// <summary>Every color is below this.</summary>
    public int Limit { get; init; } = NoLimit;

    /// <summary>Whether vertices without a pin may stay uncolored.</summary>
    public bool MaySpill { get; init; }

    public bool IsBalanced { get; init; }

    /// <summary>Earlier colors, which may be partial and may break rules.</summary>
    public int[]? Start { get; init; }

    /// <summary>A bound that is proven already. Its evidence speaks of the graph alone.</summary>
    public Bound Known { get; init; } = Bound.None;

    public int ColorLimit => Math.Min(Limit, Capacity?.ColorCount ?? NoLimit);

    public int Count => Conflicts.Count;

    public Graph Graph => Conflicts.Graph;

    public IEnumerable<int> Vertices => Enumerable.Range(0, Count);

    /// <summary>Whether any proper coloring keeps the rules for single vertices, edges and colors.</summary>
    public bool IsPlain => Palettes is null && Gaps is null && Capacity is null;

    /// <summary>Whether no rule tells one color from another, so that classes may be renumbered.</summary>
    public bool ColorsAreAlike => Palettes is null && Gaps is null && Capacity?.IsUniform != false;

    /// <summary>The same classes with no empty one below the highest, if the rules allow renumbering.</summary>
    public int[] CloseGaps(int[] colors)
    {
        if (ColorsAreAlike)
        {
            Labels.CloseGaps(colors = [.. colors]);
        }

        return colors;
    }

    public Palette Palette(int vertex) => Palettes?[vertex] ?? default;

    /// <summary>Whether the vertex must have a color, and there is only one for it.</summary>
    public bool IsFixed(int vertex) => MaySpill ? Palette(vertex).IsPin : Palette(vertex).IsSingle;
}
