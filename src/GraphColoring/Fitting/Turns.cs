using GraphColoring.Search;

namespace GraphColoring.Fitting;

/// <summary>Shares out a budget among searches that take turns.</summary>
internal static class Turns
{
    /// <summary>
    /// Lowers the budget to a share of what is left, and to some work at most, until the result is disposed.
    /// </summary>
    public static IDisposable Turn(this SearchContext context, double share, long work) =>
        context.Limit(Part(context.IterationsLeft, share), Math.Min(work, Part(context.WorkLeft, share)));

    /// <summary>Runs a phase that leaves a share of the time limit to a later one.</summary>
    public static void Within(this SearchContext context, double timeShare, Action phase)
    {
        double before = context.Pacer.TimeShare;
        double passed = context.Pacer.TimeLeft is { Ticks: > 0 } left
            ? context.Pacer.Elapsed / (context.Pacer.Elapsed + left)
            : 0;
        context.Pacer.TimeShare = before * (passed + ((1 - passed) * timeShare));
        try
        {
            context.UntilInterrupted(phase);
        }
        finally
        {
            context.Pacer.TimeShare = before;
        }
    }

    /// <summary>A fork for each thread.</summary>
    public static SearchContext[] ForkAll(this SearchContext context) =>
        [.. Enumerable.Range(0, context.Threads).Select(_ => context.Fork())];

    private static long Part(long amount, double share) => (long)Math.Ceiling(Math.Max(0, amount) * share);
}
