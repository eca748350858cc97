using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Evolution;

/// <summary>
/// SDP-GC's Algorithm 5: the renaming of one side's colors that leaves the fewest conflicts in the cut, so it never
/// adds one. A coin decides which side is renamed. O(n + cut + k³).
/// </summary>
public sealed class HungarianHarmonizer : IHarmonizer
{
    /// <inheritdoc/>
    public void Harmonize(Candidate candidate, Cut cut, SearchContext context)
    {
        Cuts.RequireSameGraph(cut, candidate);
        bool renamesFirst = Check.NotNull(context).Random.Next(2) == 0;

        // Rows are the renamed side's colors, so the same permutation serves either side.
        int size = candidate.ColorCount;
        int[] edgesBetween = new int[Buffers.Cells(size, size)];
        foreach ((int first, int second) in cut.CrossingEdges)
        {
            (int renamed, int kept) = renamesFirst
                ? (candidate[first], candidate[second])
                : (candidate[second], candidate[first]);
            if (renamed != Candidate.Uncolored && kept != Candidate.Uncolored)
            {
                edgesBetween[(renamed * size) + kept]++;
            }

            context.Pacer.Tick(5);
        }

        int[] newName = Assignment.Solve(edgesBetween, size, context.Pacer);
        int[] colors = candidate.Colors.ToArray();
        for (int vertex = 0; vertex < colors.Length; vertex++)
        {
            if (cut.IsOnFirstSide(vertex) == renamesFirst && colors[vertex] != Candidate.Uncolored)
            {
                colors[vertex] = newName[colors[vertex]];
            }
        }

        candidate.Assign(colors);
    }
}
