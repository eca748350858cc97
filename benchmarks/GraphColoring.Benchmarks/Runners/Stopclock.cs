namespace GraphColoring.Benchmarks.Runners;

/// <summary>Prints what a run comes to, with its time and what it allocates.</summary>
internal static class Stopclock
{
    public static void Print(string title, Func<object> run)
    {
        (long bytes, long start) = (GC.GetTotalAllocatedBytes(), TimeProvider.System.GetTimestamp());
        object outcome;
        try
        {
            outcome = run();
        }
        catch (NoColoringException failure)
        {
            outcome = failure.Message;
        }

        double seconds = TimeProvider.System.GetElapsedTime(start).TotalSeconds;
        double megabytes = (GC.GetTotalAllocatedBytes() - bytes) / 1e6;
        Console.WriteLine($"{title}: {outcome}, {seconds:0.00} s, {megabytes:0} MB allocated");
    }
}
