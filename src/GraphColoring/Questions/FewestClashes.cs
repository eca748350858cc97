using GraphColoring.Modeling;
using GraphColoring.Search;

namespace GraphColoring.Questions;

/// <summary>The fewest clashes that a solver for plain graphs comes to, within a number of colors.</summary>
internal static class FewestClashes
{
    /// <exception cref="NotSupportedException">A rule does not reduce to a plain graph.</exception>
    public static Answer Solve(Statement statement, int colorCount, IFixedKSolver solver, Request request)
    {
        statement = statement with { Conflicts = new VertexConflicts(statement.Graph) };
        Model model = ModelBuilder.Build(statement);
        if (model.Contradiction is { } cause)
        {
            return Answer.Impossible(cause);
        }

        RequirePlain(model);
        SearchContext context = request.Context;
        colorCount = Math.Min(colorCount, Math.Max(1, model.Count));
        var candidate = Candidate.Random(model.Graph, colorCount, context.Random);
        if (model.Merging.Contract(statement.Start) is { } start)
        {
            start = Array.Exists(start, color => color >= colorCount) ? model.Compact(start) : start;
            candidate.Assign([.. start.Select(color => color < colorCount ? color : Candidate.Uncolored)]);
            candidate.Complete(context.Random);
        }

        Answer Lift(Candidate attempt) => new(model.Merging.Expand(attempt.Colors.ToArray()), Bound.None);
        Candidate? warm = statement.Start is null ? null : candidate.Clone();
        request.Report(Lift(candidate));
        context.UntilInterrupted(() => context.Solve(solver, candidate));
        candidate.Complete(context.Random);
        candidate.KeepBetter(warm);
        request.Report(Lift(candidate));
        return Lift(candidate);
    }

    private static void RequirePlain(Model model)
    {
        Statement statement = model.Statement;
        IEnumerable<string> refused =
            from rule in statement.Rules
            where !ModelBuilder.Build(statement with { Rules = [rule], Widths = null }).IsPlain
            select rule.Name;
        if (!model.IsPlain)
        {
            string names = string.Join(", ", refused.Union(model.Widths is null ? [] : ["widths"]));
            throw new NotSupportedException(
                $"A near-coloring cannot honor these rules: {names}. Use Spill, or Optimize with a clash cost.");
        }
    }
}
