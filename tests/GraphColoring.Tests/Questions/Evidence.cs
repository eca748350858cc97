using GraphColoring.Graphs;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Questions;

/// <summary>Checks by brute force that a result's evidence proves what it claims, of the caller's own graph.</summary>
internal static class Evidence
{
    public static void AssertSound(Graph graph, ColoringResult<int> result)
    {
        Assert.True(Oracle.IsClique(graph, result.Clique), "The clique is none.");
        Assert.InRange(result.Clique.Count, 0, result.LowerBound);
        if (result.Core.Count > 0)
        {
            Graph core = graph.Subgraph([.. result.Core]);
            Assert.False(Oracle.CanColor(core, result.LowerBound - 1, null, []), "The core does with fewer colors.");
        }

        if (result.BoundWeights.Count > 0)
        {
            long total = result.BoundWeights.Values.Sum(weight => (long)weight);
            long heaviest = HeaviestSet(graph, [.. result.BoundWeights]);
            Assert.InRange(heaviest, 1, result.HeaviestSet);
            Assert.InRange(1 + ((total - 1) / heaviest), result.Clique.Count + 1, result.LowerBound);
        }
    }

    private static long HeaviestSet(Graph graph, KeyValuePair<int, int>[] weights)
    {
        if (weights is not [var (vertex, weight), .. var rest])
        {
            return 0;
        }

        KeyValuePair<int, int>[] strangers = Array.FindAll(rest, other => !graph.HasEdge(vertex, other.Key));
        return Math.Max(HeaviestSet(graph, rest), weight + HeaviestSet(graph, strangers));
    }
}
