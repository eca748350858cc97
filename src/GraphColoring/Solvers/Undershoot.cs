using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Solvers;

/// <summary>
/// Looks for k colors by searching with fewer. Just below the best known k, a search has a conflict or two to go by, and
/// many states look alike. Further down, only the graph's real structure lowers the cost, such as a hidden coloring. From
/// time to time a copy of the best state gets the missing colors, and a short search to use them.
/// </summary>
/// <param name="search">Makes both searches. This solver sets their lengths, so it needs no stopping rule of its own.</param>
public sealed class Undershoot(ILocalSearch search) : IFixedKSolver
{
    // The stretches between two copies double up to this many iterations, and a copy's search gets a sixteenth.
    private const long FirstStretch = 8_000, LongestStretch = 512_000;

    private readonly ILocalSearch _search = Check.NotNull(search);

    /// <summary>The share of the colors that the search does without, from 0 to 0.5. The default is 0.05.</summary>
    public double Depth { get; init => field = Check.InRange(value, 0, 0.5); } = 0.05;

    /// <inheritdoc/>
    public Outcome Solve(Candidate candidate, SearchContext context)
    {
        Dive dive = Check.NotNull(context).Worker(this, Check.NotNull(candidate), () => new Dive(Narrow(candidate)));
        while (candidate.Cost > 0 && !context.ShouldStop)
        {
            long before = context.Iterations;
            using (context.Limit(dive.Stretch - dive.Done))
            {
                context.Improve(_search, dive.Deep);
            }

            dive.Done += context.Iterations - before;
            candidate.KeepBetter(dive.Deep);
            if (dive.Done >= dive.Stretch && candidate.Cost > 0)
            {
                candidate.KeepBetter(Widen(dive, candidate.ColorCount, context));
                (dive.Done, dive.Stretch) = (0, Math.Min(LongestStretch, 2 * dive.Stretch));
            }
        }

        if (dive.Deep.Cost == 0)
        {
            context.Report(new Coloring(candidate.Graph, dive.Deep.Colors));
        }

        return candidate.Outcome;
    }

    private Candidate Narrow(Candidate start) =>
        Squeeze.KeepLargest(start.ColorCount - (int)(Depth * start.ColorCount), start.Graph, start.Colors, start.ColorCount);

    // A fork has workers of its own, so the deep search stays paused where it is.
    private Candidate Widen(Dive dive, int colorCount, SearchContext context)
    {
        var wide = new Candidate(dive.Deep.Graph, colorCount);
        wide.CopyFrom(dive.Deep);
        SearchContext fork = context.Worker(this, context.Fork);
        using (context.Limit(dive.Stretch / 16))
        {
            context.RunForks([fork], _ => fork.Improve(_search, wide));
        }

        return wide;
    }

    private sealed class Dive(Candidate deep)
    {
        public Candidate Deep => deep;

        public long Stretch { get; set; } = FirstStretch;

        public long Done { get; set; }
    }
}
