using GraphColoring.Graphs;
using GraphColoring.Primitives;

namespace GraphColoring.Costs;

/// <summary>All that a <see cref="Plan"/> shows besides its colors, in the caller's vertices. Immutable.</summary>
/// <param name="VertexCount">The number of vertices.</param>
/// <param name="Size">The length of a pass over the graph.</param>
/// <param name="BuildGraph">Gives the graph. A line graph is built only if a rule or a cost asks for it.</param>
internal sealed record Setting(int VertexCount, long Size, Func<Graph> BuildGraph)
{
    /// <summary>What each arc of the graph weighs, unless that is always 1.</summary>
    public Lazy<double[]>? EdgeWeights { get; init; }

    /// <summary>What each vertex weighs, unless that is always 1.</summary>
    public double[]? Weights { get; init; }

    /// <summary>How many colors in a row each vertex takes, unless that is always 1.</summary>
    public int[]? Widths { get; init; }

    /// <summary>Whether a clash has a price, and so breaks no rule.</summary>
    public bool MayClash { get; init; }

    public double Weight(int vertex) => Weights is null ? 1 : Weights[vertex];

    public int Width(int vertex) => Widths is null ? 1 : Widths[vertex];

    /// <summary>The highest color that any vertex covers, plus one.</summary>
    public int Span(ReadOnlySpan<int> colors) => Runs.Span(colors, Widths);

    /// <summary>A plan in which no vertex has a color.</summary>
    public Plan Blank(int colorCount) => new(this, colorCount, Runs.Blank(VertexCount));
}
