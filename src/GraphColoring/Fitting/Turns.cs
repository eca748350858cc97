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

    /// <summary>A fork for each thread.</summary>
    public static SearchContext[] ForkAll(this SearchContext context) =>
        [.. Enumerable.Range(0, context.Threads).Select(_ => context.Fork())];

    private static long Part(long amount, double share) => (long)Math.Ceiling(Math.Max(0, amount) * share);
}
