using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Evolution;

/// <summary>The steps that everything built on cuts shares.</summary>
internal static class Cuts
{
    public static void RequirePair(Graph graph, (int First, int Second)? separate)
    {
        if (separate is var (first, second))
        {
            Check.Index(first, graph.VertexCount, nameof(separate));
            Check.Index(second, graph.VertexCount, nameof(separate));
            ArgumentOutOfRangeException.ThrowIfEqual(first, second, nameof(separate));
        }
    }

    public static void RequireSameGraph(Cut cut, Candidate candidate)
    {
        if (Check.NotNull(candidate).Graph != Check.NotNull(cut).Graph)
        {
            throw new ArgumentException("The cut and the candidate are for different graphs.", nameof(candidate));
        }
    }

    /// <summary>Makes a cut as counted work.</summary>
    public static Cut Make(Graph graph, bool[] isOnFirstSide, Pacer pacer)
    {
        var cut = new Cut(graph, isOnFirstSide);
        pacer.Tick(100 + (4L * graph.VertexCount) + (8L * cut.CrossingEdges.Count));
        return cut;
    }

    /// <summary>
    /// Algorithms 4 and 5 of the SDP-GC paper: a side from each parent, and then their colors harmonized.
    /// </summary>
    public static Candidate Join(
        Candidate first, Candidate second, Cut cut, IHarmonizer harmonizer, SearchContext context)
    {
        int[] colors = new int[first.Graph.VertexCount];
        for (int vertex = 0; vertex < colors.Length; vertex++)
        {
            colors[vertex] = cut.IsOnFirstSide(vertex) ? first[vertex] : second[vertex];
        }

        var child = new Candidate(first.Graph, first.ColorCount);
        child.Assign(colors);
        context.Pacer.Tick(100 + (2L * colors.Length));
        context.Harmonize(harmonizer, child, cut);
        return child;
    }
}
