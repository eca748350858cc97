using GraphColoring.Fitting;
using GraphColoring.Modeling;
using GraphColoring.Search;

namespace GraphColoring.Questions;

/// <summary>How to search, and who hears of each better answer.</summary>
internal sealed record Request(IColoringAlgorithm Algorithm, SearchContext Context, int? Target, Action<Answer> Report)
{
    /// <summary>
    /// Whether a search that has long found nothing is to go on, because the caller has set a budget.
    /// </summary>
    public bool IsPatient { get; init; } = true;

    /// <summary>Runs a phase that leaves a share of the time limit to a later one.</summary>
    public Answer Within(double timeShare, Func<Answer> phase)
    {
        var answer = new Answer(null, Bound.None);
        Context.Within(timeShare, () => answer = phase() with { WasCutShort = Context.Pacer.IsInterrupted });
        return answer;
    }
}

/// <summary>The best colors that were found, if any, and a bound. Both speak of the caller's own graph.</summary>
internal sealed record Answer(int[]? Colors, Bound Bound)
{
    /// <summary>
    /// Whether it is proven that no colors cost or spill less or, without colors, that there are none.
    /// </summary>
    public bool IsProven { get; init; }

    /// <summary>The rules that contradict each other outright.</summary>
    public Fault? Cause { get; init; }

    public int? FewestConflicts { get; init; }

    /// <summary>Whether the search ended with its share of the time.</summary>
    public bool WasCutShort { get; init; }

    /// <summary>The plain coloring that the colors came from.</summary>
    public Coloring? Source { get; init; }

    public static Answer Impossible(Fault cause) => new(null, Bound.None) { IsProven = true, Cause = cause };
}
