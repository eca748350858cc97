using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Extraction;

/// <summary>Checks the sets that finders and extractors return.</summary>
internal static class IndependentSets
{
    /// <summary>The finder's set, in ascending order.</summary>
    public static int[] Find(IIndependentSetFinder finder, Graph graph, int size, SearchContext context)
    {
        int[] set = Invoke.Blaming(finder, () => finder.Find(graph, size, context).Order().ToArray());
        Verify(finder, graph, [set], context.Pacer);
        return set;
    }

    public static void Verify(object source, Graph graph, IReadOnlyList<int[]> sets, Pacer pacer)
    {
        int[] setOf = new int[graph.VertexCount];
        for (int set = 1; set <= sets.Count; set++)
        {
            foreach (int vertex in sets[set - 1])
            {
                Invoke.Require(source, (uint)vertex < setOf.Length && setOf[vertex] == 0, "returned a vertex twice, or one that is not in the graph");
                setOf[vertex] = set;
                bool clashes = false;
                foreach (int neighbor in graph.Neighbors(vertex))
                {
                    clashes |= setOf[neighbor] == set;
                }

                Invoke.Require(source, !clashes, "returned a set that is not independent");
                pacer.Tick(5 + graph.Degree(vertex));
            }
        }
    }
}
