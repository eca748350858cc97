using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Solvers;

/// <summary>Turns a coloring into a starting point for fewer colors.</summary>
internal static class Squeeze
{
    private const int MostColorsToCompare = 2048;

    /// <summary>For one color fewer, merges the two classes with the fewest edges between them. Otherwise keeps the largest classes.</summary>
    public static Candidate Into(int colorCount, Coloring coloring, Pacer pacer)
    {
        int[] renamed = colorCount == coloring.ColorCount - 1 && colorCount < MostColorsToCompare
            ? MergeLoosestPair(coloring, pacer)
            : KeepLargest(colorCount, coloring);
        var candidate = new Candidate(coloring.Graph, colorCount);
        Span<int> colors = candidate.Edit();
        for (int vertex = 0; vertex < colors.Length; vertex++)
        {
            colors[vertex] = renamed[coloring.Colors[vertex]];
        }

        return candidate;
    }

    private static int[] KeepLargest(int colorCount, Coloring coloring)
    {
        var classes = new Grouping(coloring.Colors, coloring.ColorCount);
        int[] renamed = new int[classes.Count];
        foreach ((int rank, int color) in Enumerable.Range(0, classes.Count).OrderByDescending(color => classes[color].Length).Index())
        {
            renamed[color] = rank < colorCount ? rank : Candidate.Uncolored;
        }

        return renamed;
    }

    private static int[] MergeLoosestPair(Coloring coloring, Pacer pacer)
    {
        int count = coloring.ColorCount;
        ReadOnlySpan<int> colors = coloring.Colors;
        int[] between = new int[count * count];
        for (int vertex = 0; vertex < colors.Length; vertex++)
        {
            foreach (int neighbor in coloring.Graph.Neighbors(vertex))
            {
                between[(colors[vertex] * count) + colors[neighbor]]++;
            }

            pacer.Tick(5 + coloring.Graph.Degree(vertex));
        }

        for (int color = 0; color < count; color++)
        {
            between[(color * count) + color] = int.MaxValue;
        }

        // The matrix is symmetric, so the first of its least cells lies above the diagonal.
        (int kept, int merged) = Math.DivRem(Array.IndexOf(between, between.Min()), count);
        return [.. Enumerable.Range(0, count).Select(color => color == merged ? kept : color > merged ? color - 1 : color)];
    }
}
