using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Perturbation;

/// <summary>E2COL's Algorithm 2: perturb the best coloring, search from there several times, and repeat.</summary>
/// <param name="search">Runs from each perturbed coloring.</param>
/// <param name="perturbation">Shakes the best coloring.</param>
public sealed class PerturbedSearch(ILocalSearch search, IPerturbation perturbation) : ILocalSearch
{
    private readonly ILocalSearch _search = Check.NotNull(search);
    private readonly IPerturbation _perturbation = Check.NotNull(perturbation);

    /// <summary>The number of perturbations: max-tries in the paper. The default is 10.</summary>
    public int Perturbations { get; init => field = Check.AtLeast(value, 1); } = 10;

    /// <summary>The searches after each one: max-runs in the paper. The default is 10.</summary>
    public int RunsPerPerturbation { get; init => field = Check.AtLeast(value, 1); } = 10;

    /// <inheritdoc/>
    public void Improve(Candidate candidate, SearchContext context)
    {
        ArgumentNullException.ThrowIfNull(candidate);
        ArgumentNullException.ThrowIfNull(context);
        for (int tries = 0; tries < Perturbations && candidate.Cost > 0 && !context.ShouldStop; tries++)
        {
            Candidate perturbed = candidate.Clone();
            context.Perturb(_perturbation, perturbed);
            for (int run = 0; run < RunsPerPerturbation && candidate.Cost > 0 && (run == 0 || !context.ShouldStop); run++)
            {
                Candidate attempt = perturbed.Clone();
                context.Improve(_search, attempt);
                candidate.KeepBetter(attempt);
            }
        }
    }
}
