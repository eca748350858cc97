using GraphColoring.Graphs;
using GraphColoring.Search;

namespace GraphColoring.Proofs;

/// <summary>Makes a core smaller, by trying to refute it again without one vertex after another.</summary>
internal static class Cores
{
    /// <summary>
    /// Yields ever smaller cores that cannot do with so many colors, until the work is used up. If it lasts, no vertex
    /// of the last one can be spared.
    /// </summary>
    public static IEnumerable<int[]> Shrink(Graph graph, int[] core, int colorCount, long work, SearchContext context)
    {
        long until = context.Pacer.Work + work;
        var maker = new SubgraphMaker(graph);
        Graph first = maker.Induce(core, context.Pacer);
        int[] suspects = [.. core.Index().OrderBy(entry => first.Degree(entry.Index)).Select(entry => entry.Item)];
        foreach (int suspect in suspects.TakeWhile(_ => context.Pacer.Work < until))
        {
            if (Array.BinarySearch(core, suspect) < 0)
            {
                continue;
            }

            int[] rest = Array.FindAll(core, vertex => vertex != suspect);
            Graph part = maker.Induce(rest, context.Pacer);
            var decision = new Decision(part, colorCount, new Bound(0), [], Aim.Coloring, context);
            while (!decision.IsOver && context.Pacer.Work < until)
            {
                decision.Advance(long.MaxValue);
                context.Pacer.Tick(0);
            }

            if (decision.Outcome == Outcome.Impossible)
            {
                yield return core = Array.ConvertAll(decision.Core, index => rest[index]);
            }
        }
    }
}
