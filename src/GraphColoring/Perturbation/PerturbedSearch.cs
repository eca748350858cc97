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
        Progress progress = Check.NotNull(context).Worker(this, () => new Progress());
        if (!context.Resumes(this, candidate))
        {
            progress.Begin(tries: 0);
        }

        while (progress.Tries < Perturbations && candidate.Cost > 0)
        {
            if (context.ShouldStop)
            {
                context.Pause(this, candidate);
                return;
            }

            Step(candidate, progress, context);
        }
    }

    // A step that the budget has cut short does not count, so the next call gives its part the same candidate again.
    private void Step(Candidate best, Progress progress, SearchContext context)
    {
        if (!progress.IsPerturbed)
        {
            context.Perturb(_perturbation, progress.Start ??= best.Clone());
            progress.IsPerturbed = !context.ShouldStop;
            return;
        }

        context.Improve(_search, progress.Attempt ??= progress.Start!.Clone());
        best.KeepBetter(progress.Attempt);
        if (!context.ShouldStop)
        {
            progress.Attempt = null;
            if (++progress.Runs == RunsPerPerturbation)
            {
                progress.Begin(progress.Tries + 1);
            }
        }
    }

    private sealed class Progress
    {
        public int Tries { get; private set; }

        public int Runs { get; set; }

        public bool IsPerturbed { get; set; }

        /// <summary>The coloring that each run of this try starts from: s_p in the paper.</summary>
        public Candidate? Start { get; set; }

        public Candidate? Attempt { get; set; }

        public void Begin(int tries) => (Tries, Runs, IsPerturbed, Start, Attempt) = (tries, 0, false, null, null);
    }
}
