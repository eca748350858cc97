using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Perturbation;

/// <summary>SDP-GC's mutation: each vertex gets another color, drawn at random, with probability 1/n.</summary>
public sealed class FlipMutation : IPerturbation
{
    /// <inheritdoc/>
    public void Perturb(Candidate candidate, SearchContext context)
    {
        RandomSource random = Check.NotNull(context).Random;
        int count = Check.NotNull(candidate).Graph.VertexCount;
        for (int vertex = 0; vertex < count; vertex++)
        {
            if (random.Next(count) == 0)
            {
                candidate[vertex] = Other(candidate[vertex], candidate.ColorCount, random);
            }
        }

        context.Pacer.Tick(2L * count);
    }

    private static int Other(int color, int colorCount, RandomSource random) =>
        color == Candidate.Uncolored || colorCount == 1
            ? random.Next(colorCount)
            : (color + 1 + random.Next(colorCount - 1)) % colorCount;
}
