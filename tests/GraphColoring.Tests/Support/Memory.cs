namespace GraphColoring.Tests.Support;

/// <summary>Counts allocations, which unlike times are the same on a busy machine.</summary>
internal static class Memory
{
    /// <summary>Runs a computation that stays on this thread, and fails if it allocates more in all.</summary>
    public static T AtMost<T>(int megabytes, Func<T> compute)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        T result = compute();
        Assert.InRange((GC.GetAllocatedBytesForCurrentThread() - before) >> 20, 0, megabytes);
        return result;
    }
}
