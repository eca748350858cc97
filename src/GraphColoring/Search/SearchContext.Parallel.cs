using GraphColoring.Primitives;

namespace GraphColoring.Search;

// Threads never share a context. Each task gets a fork with a fixed share of the budget, and the forks are merged in
// their order once all have ended, so the outcome does not depend on timing.
public sealed partial class SearchContext
{
    private readonly Team? _team;

    /// <summary>A context with its own random source and workers, to be kept and passed to <see cref="RunForks"/>.</summary>
    internal SearchContext Fork() => new((long)Random.NextBits(), 0, 0, Pacer.Fork(), _team) { Threads = 1 };

    /// <summary>
    /// Runs a task for each fork, side by side if there are threads for all. Iterations add up, while work counts as the
    /// time that passes.
    /// </summary>
    internal void RunForks(SearchContext[] forks, Action<int> task)
    {
        int abreast = Threads >= forks.Length ? forks.Length : 1;
        long iterations = Math.Max(0, IterationsLeft), work = Math.Max(0, WorkLeft), workBefore = 0;
        List<Candidate>[]? seen = Observer is null ? null : [.. forks.Select(_ => new List<Candidate>())];
        for (int i = 0; i < forks.Length; i++)
        {
            SearchContext fork = forks[i];
            List<Candidate>? log = seen?[i];
            long share = (iterations / forks.Length) + (i < iterations % forks.Length ? 1 : 0);
            (fork.Iterations, fork._iterationLimit) = (0, share);
            fork._workLimit = fork.Pacer.Work + Math.Min(long.MaxValue / 2, work > 0 ? 1 + ((work - 1) / (forks.Length / abreast)) : 0);
            fork.Goal = Goal?.Detach();
            fork.Observer = log is null ? null : candidate => log.Add(candidate.Clone());
            workBefore += fork.Pacer.Work;
        }

        try
        {
            Team.Run(abreast > 1 ? _team : null, forks.Length, task);
        }
        finally
        {
            long workAfter = 0;
            foreach (SearchContext fork in forks)
            {
                Iterations += fork.Iterations;
                workAfter += fork.Pacer.Work;
            }

            Pacer.Work += (workAfter - workBefore + abreast - 1) / abreast;
            for (int i = 0; i < forks.Length; i++)
            {
                Goal?.Merge(forks[i].Goal!);
                seen?[i].ForEach(Observer!);
            }
        }
    }
}
