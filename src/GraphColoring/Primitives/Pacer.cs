using System.Runtime.CompilerServices;

namespace GraphColoring.Primitives;

/// <summary>
/// Counts one thread's work, and watches the run's clock and token. A unit of work is an estimate of a nanosecond that
/// depends on the input alone, so budgets counted in it are repeatable.
/// </summary>
internal sealed class Pacer(TimeProvider time, long start, TimeSpan? limit, CancellationToken token)
{
    private const long WorkBetweenPolls = 100_000;
    private long _nextPoll;

    public TimeProvider Time => time;

    public long Work { get; set; }

    /// <summary>The share of the time limit that the current phase may reach, which leaves the rest to a later one.</summary>
    public double TimeShare { get; set; } = 1;

    public TimeSpan Elapsed => time.GetElapsedTime(start);

    public bool CanInterrupt => limit is not null || token.CanBeCanceled;

    public bool IsCancelled => token.IsCancellationRequested;

    public bool IsInterrupted => IsCancelled || (limit is { } span && Elapsed.Ticks >= span.Ticks * TimeShare);

    public static Pacer Unlimited() => new(TimeProvider.System, TimeProvider.System.GetTimestamp(), null, default);

    public Pacer Fork() => new(time, start, limit, token) { TimeShare = TimeShare };

    /// <summary>Charges work in a phase that has no partial result, and abandons the phase if the run is interrupted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Tick(long work)
    {
        if ((Work += work) >= _nextPoll)
        {
            Poll();
        }
    }

    private void Poll()
    {
        if (IsInterrupted)
        {
            throw new OperationCanceledException("The run's time limit or token ended this phase.", token);
        }

        _nextPoll = Work + WorkBetweenPolls;
    }
}
