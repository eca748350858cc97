namespace GraphColoring;

/// <summary>The rules of a problem leave no coloring, or none was found within the budget.</summary>
public sealed class NoColoringException : InvalidOperationException
{
    internal NoColoringException(string message, StopReason stopReason)
        : base(message) => StopReason = stopReason;

    /// <summary>True if no coloring exists. Otherwise a larger budget or another algorithm may find one.</summary>
    public bool IsProven => StopReason == StopReason.TargetImpossible;

    /// <summary>Why the search ended, which is <see cref="StopReason.TargetImpossible"/> after a proof.</summary>
    public StopReason StopReason { get; }
}
