using GraphColoring.Graphs;

namespace GraphColoring.Proofs;

/// <summary>All maximal independent sets of at least some weight, unless they are too many.</summary>
internal sealed class SetList(Graph graph, int[] weights, long leastWeight)
{
    /// <summary>The sets, once they are listed in full.</summary>
    public int[][]? Sets { get; private set; }

    /// <summary>Lists them, and yields its work. It gives up when their sizes add up to more than the room.</summary>
    public IEnumerable<long> Fill(int room)
    {
        var search = new HeavySets(graph, weights, leastWeight - 1);
        List<int[]> sets = [];
        while (!search.IsComplete && room >= 0)
        {
            yield return search.Advance(onlyMaximal: true, out int[]? set);
            if (set is not null)
            {
                sets.Add(set);
                room -= set.Length;
            }
        }

        Sets = search.IsComplete ? [.. sets] : null;
    }
}
