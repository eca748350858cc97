using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Perturbation;

/// <summary>SDP-GC's mutation: each vertex gets a random color with probability 1/n.</summary>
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
                candidate[vertex] = random.Next(candidate.ColorCount);
            }
        }

        context.Pacer.Tick(2L * count);
    }
}
