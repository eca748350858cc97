using System.Runtime;

namespace GraphColoring.Tests.Support;

/// <summary>Counts allocations, which unlike times are the same on a busy machine.</summary>
internal static class Memory
{
    /// <summary>The bytes that this thread has allocated so far.</summary>
    /// <remarks>
    /// A background collection, whichever thread sets it off, adds up to 8 KB to the count of every thread. The test
    /// project turns those collections off, which the runtime calls batch mode.
    /// </remarks>
    public static long Allocated => GCSettings.LatencyMode == GCLatencyMode.Batch
        ? GC.GetAllocatedBytesForCurrentThread()
        : throw new InvalidOperationException("Allocations cannot be counted while background collection is on.");

    /// <summary>Runs a computation that stays on this thread, and fails if it allocates more in all.</summary>
    public static T AtMost<T>(int megabytes, Func<T> compute)
    {
        long before = Allocated;
        T result = compute();
        Assert.InRange((Allocated - before) >> 20, 0, megabytes);
        return result;
    }
}
