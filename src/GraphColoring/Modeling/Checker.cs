using GraphColoring.Costs;
using GraphColoring.Rules;
using GraphColoring.Search;

namespace GraphColoring.Modeling;

/// <summary>Recounts every rule from the caller's own statement. It shares no state with the searches.</summary>
/// <param name="problem">What must hold.</param>
/// <param name="colors">A color or none for each vertex.</param>
/// <param name="name">Names a vertex.</param>
internal sealed class Checker(Statement problem, int[] colors, Func<int, string> name)
{
    /// <summary>Whether a vertex is meant to have no color.</summary>
    public Func<int, bool> IsSpilled { get; init; } = _ => false;

    /// <summary>Whether the uncolored vertices are left out for good, and not only so far.</summary>
    public bool IsFinal { get; init; } = true;

    /// <summary>Whether the answer lists its clashes, which are then no faults.</summary>
    public bool ExcusesClashes { get; init; } = problem.Costs.MayClash;

    /// <summary>Every color must be below this.</summary>
    public int Limit { get; init; } = int.MaxValue;

    /// <summary>
    /// A coloring that these colors may be. It has checked itself against its graph, which need not be done twice.
    /// </summary>
    public Coloring? Source { get; init; }

    private Plan Plan =>
        field ??= new(problem.Setting, Math.Min(Limit, ColorSet.MostColors), colors) { IsFinal = IsFinal };

    public IEnumerable<string> Faults() =>
        FaultsOfGraph().Concat(problem.Rules.SelectMany(rule => rule.FindFaults(Plan, name))).Distinct();

    /// <summary>The first fault that one rule finds, or null.</summary>
    public string? FirstFault(IRule rule) => rule.Blaming(() => rule.FindFaults(Plan, name).FirstOrDefault());

    /// <exception cref="InvalidOperationException">
    /// The colors break a rule, which no search should let happen.
    /// </exception>
    public void Verify()
    {
        if (FaultsOfGraph().FirstOrDefault() is { } clash)
        {
            throw new InvalidOperationException($"A search is faulty. {clash}");
        }

        foreach (IRule rule in problem.Rules)
        {
            if (FirstFault(rule) is { } fault)
            {
                throw rule.Faulty($"Its terms and its guard let through what it calls a fault: {fault}");
            }
        }
    }

    private IEnumerable<string> FaultsOfGraph()
    {
        for (int vertex = 0; vertex < colors.Length; vertex++)
        {
            if (colors[vertex] < 0 && IsFinal && !IsSpilled(vertex))
            {
                yield return $"{name(vertex)} has no color.";
            }
            else if (colors[vertex] >= 0 && colors[vertex] > Limit - (problem.Widths?[vertex] ?? 1))
            {
                yield return $"{name(vertex)} has a color that it may not take.";
            }
        }

        bool isChecked = Source?.Array == colors && problem.Conflicts.IsBuiltAs(Source.Graph);
        foreach ((int first, int second) in isChecked || ExcusesClashes ? [] : problem.Conflicts.Clashes(colors))
        {
            yield return $"The neighbors {name(first)} and {name(second)} share a color.";
        }
    }
}
