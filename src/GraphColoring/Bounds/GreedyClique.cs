using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Bounds;

/// <summary>
/// Grows a clique from each of the vertices of highest degree, always adding the common neighbor of highest degree. It
/// stops after a few passes' worth of work, so it takes near-linear time.
/// </summary>
public sealed class GreedyClique : ILowerBound
{
    /// <inheritdoc/>
    public Bound Find(Graph graph, SearchContext context)
    {
        Pacer pacer = Check.NotNull(context).Pacer;
        long until = pacer.Work + 100_000 + (2 * Check.NotNull(graph).Size);
        var grower = new CliqueGrower();
        int[] best = [];
        foreach (int start in graph.ByFallingDegree().TakeWhile(start => graph.Degree(start) >= best.Length && pacer.Work <= until))
        {
            ReadOnlySpan<int> clique = grower.Grow(graph, start, best.Length, out long work);
            best = clique.Length > best.Length ? clique.ToArray() : best;
            pacer.Tick(work);
        }

        return Bound.FromClique(graph, best);
    }
}
