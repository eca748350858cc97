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

    public static Cut Draw(ICutFinder finder, Graph graph, (int, int)? separate, SearchContext context)
    {
        Cut cut = Invoke.Blaming(finder, () => finder.Find(graph, separate, context));
        Invoke.Require(finder, cut?.Graph == graph, "returned no cut of the graph that it was given");
        return cut!;
    }

    /// <summary>Algorithms 4 and 5 of the SDP-GC paper: a side from each parent, and then their colors harmonized.</summary>
    public static Candidate Join(Candidate first, Candidate second, Cut cut, IHarmonizer harmonizer, SearchContext context)
    {
        var child = new Candidate(first.Graph, first.ColorCount);
        Span<int> colors = child.Edit();
        for (int vertex = 0; vertex < colors.Length; vertex++)
        {
            colors[vertex] = cut.IsOnFirstSide(vertex) ? first[vertex] : second[vertex];
        }

        context.Pacer.Tick(100 + (2L * colors.Length));
        Invoke.Blaming(harmonizer, () => harmonizer.Harmonize(child, cut, context));
        return child;
    }
}
