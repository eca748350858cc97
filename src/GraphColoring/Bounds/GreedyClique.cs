using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Bounds;

/// <summary>
/// Grows a clique from each of the vertices of highest degree, always adding the common neighbor of highest degree. It
/// stops after a few passes' worth of work, so it takes O(n + m).
/// </summary>
public sealed class GreedyClique : ILowerBound
{
    /// <inheritdoc/>
    public Bound Find(Graph graph, SearchContext context)
    {
        Pacer pacer = Check.NotNull(context).Pacer;
        long until = pacer.Work + 100_000 + (2 * Check.NotNull(graph).Size);
        List<int> best = [], clique = [], common = [];
        foreach (int start in graph.ByFallingDegree())
        {
            if (graph.Degree(start) < best.Count || pacer.Work > until)
            {
                break;
            }

            clique.Clear();
            clique.Add(start);
            common.Clear();
            common.AddRange(graph.Neighbors(start));
            while (common.Count > 0 && clique.Count + common.Count > best.Count)
            {
                pacer.Tick(12L * common.Count);
                int next = common.MaxBy(graph.Degree);
                clique.Add(next);
                common.RemoveAll(vertex => !graph.HasEdge(next, vertex));
            }

            if (clique.Count > best.Count)
            {
                (best, clique) = (clique, best);
            }
        }

        return Bound.FromClique(graph, [.. best]);
    }
}
