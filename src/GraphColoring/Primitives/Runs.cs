namespace GraphColoring.Primitives;

/// <summary>Colorings in which a vertex takes a run of colors in a row, and is known by the first.</summary>
internal static class Runs
{
    /// <summary>The highest color that is covered, plus one. Without widths, every run is one color.</summary>
    public static int Span(ReadOnlySpan<int> colors, int[]? widths)
    {
        int span = 0;
        for (int vertex = 0; vertex < colors.Length; vertex++)
        {
            span = Math.Max(span, colors[vertex] < 0 ? 0 : colors[vertex] + (widths?[vertex] ?? 1));
        }

        return span;
    }

    /// <summary>A coloring in which no vertex has a color.</summary>
    public static int[] Blank(int vertexCount) => [.. Enumerable.Repeat(-1, vertexCount)];
}
