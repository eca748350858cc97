namespace GraphColoring;

/// <summary>Why a run ended.</summary>
public enum StopReason
{
    /// <summary>The coloring is proven to have the fewest colors, or the least cost or spilled weight.</summary>
    Optimal,

    /// <summary>The coloring has no more colors than the target.</summary>
    TargetReached,

    /// <summary>It is proven that the graph needs more colors than the target.</summary>
    TargetImpossible,

    /// <summary>The time limit passed.</summary>
    TimeLimit,

    /// <summary>The iteration limit, or the default budget, was used up.</summary>
    IterationLimit,

    /// <summary>The token was cancelled.</summary>
    Cancelled,

    /// <summary>The algorithm had nothing more to try.</summary>
    Finished,
}
