namespace GraphColoring.Extraction;

/// <summary>What <see cref="ExtractAndExpand"/> does when its last level still has conflicts.</summary>
public enum Ending
{
    /// <summary>Searches that level again until the budget ends, as E2COL does.</summary>
    Repeat,

    /// <summary>
    /// Adds empty classes until the coloring is proper, and reports that larger coloring, as TAMISG does.
    /// </summary>
    AddClasses,

    /// <summary>Gives up, which leaves the budget to others.</summary>
    GiveUp,

    /// <summary>
    /// Starts again from a random coloring of the residual graph, as CEACOL does. The extraction is kept.
    /// </summary>
    Restart,
}
