using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Solvers;

/// <summary>Turns a coloring into a starting point for fewer colors.</summary>
internal static class Squeeze
{
    private const int MostColorsToCompare = 2048;

    // On a large graph only the smallest classes are compared with the others, until this many arcs have been read.
    private const long MostArcsToRead = 2_000_000;

    /// <summary>For one color fewer, merges the two classes with the fewest edges between them. Otherwise keeps the largest classes.</summary>
    public static Candidate Into(int colorCount, Coloring coloring, Pacer pacer)
    {
        var classes = new Grouping(coloring.Colors, coloring.ColorCount);
        (int[] renamed, int conflicts) = colorCount == classes.Count - 1 && colorCount < MostColorsToCompare
            ? MergeLoosestPair(coloring, classes, pacer)
            : (KeepLargest(colorCount, classes), 0);
        var candidate = new Candidate(coloring.Graph, colorCount);
        candidate.Assign(Array.ConvertAll(coloring.Colors.ToArray(), color => renamed[color]), conflicts);
        return candidate;
    }

    private static int[] KeepLargest(int colorCount, Grouping classes)
    {
        int[] renamed = new int[classes.Count];
        foreach ((int rank, int color) in Enumerable.Range(0, classes.Count).OrderByDescending(color => classes[color].Length).Index())
        {
            renamed[color] = rank < colorCount ? rank : Candidate.Uncolored;
        }

        return renamed;
    }

    private static (int[] Renamed, int Conflicts) MergeLoosestPair(Coloring coloring, Grouping classes, Pacer pacer)
    {
        int[] edgesTo = new int[classes.Count];
        (int Edges, int Kept, int Merged) loosest = (int.MaxValue, 0, 0);
        long arcs = 0;
        foreach (int color in Enumerable.Range(0, classes.Count).OrderBy(color => classes[color].Length))
        {
            arcs += CountEdges(classes[color], coloring, edgesTo, pacer);
            edgesTo[color] = int.MaxValue;
            int edges = edgesTo.Min(), other = Array.IndexOf(edgesTo, edges);
            (int, int, int) pair = (edges, Math.Min(color, other), Math.Max(color, other));
            loosest = pair.CompareTo(loosest) < 0 ? pair : loosest;
            if (arcs > MostArcsToRead)
            {
                break;
            }
        }

        int Rename(int color) => color == loosest.Merged ? loosest.Kept : color - (color > loosest.Merged ? 1 : 0);
        return ([.. Enumerable.Range(0, classes.Count).Select(Rename)], loosest.Edges);
    }

    /// <summary>Counts the edges from some vertices to each class, and returns their total.</summary>
    private static long CountEdges(ReadOnlySpan<int> vertices, Coloring coloring, int[] edgesTo, Pacer pacer)
    {
        ReadOnlySpan<int> colors = coloring.Colors;
        long total = 0;
        Array.Clear(edgesTo);
        foreach (int vertex in vertices)
        {
            foreach (int neighbor in coloring.Graph.Neighbors(vertex))
            {
                edgesTo[colors[neighbor]]++;
            }

            total += coloring.Graph.Degree(vertex);
            pacer.Tick(5 + coloring.Graph.Degree(vertex));
        }

        return total;
    }
}
