using GraphColoring.Construction;
using GraphColoring.Fitting;
using GraphColoring.Graphs;
using GraphColoring.Modeling;
using GraphColoring.Primitives;
using GraphColoring.Proofs;
using GraphColoring.Rules;
using GraphColoring.Search;

namespace GraphColoring.Questions;

/// <summary>
/// Colors edges by a construction on the edges themselves. Only if that does not settle the matter are they turned into
/// the vertices of a line graph, for the search.
/// </summary>
internal static class EdgeStart
{
    public static Answer Solve(
        Statement statement, EdgeConflicts edges, Request request, Func<Statement, Request, Answer> search)
    {
        SearchContext context = request.Context;
        Bound bound = statement.Known.Join(MatchingBound.Of(edges.Multigraph));
        int[] colors = EdgeColoring.Of(edges.Multigraph, context.Pacer);
        bool isComplete = true;
        if (statement is not { Rules.IsEmpty: true, Start: null })
        {
            Model model =
                Contradictions.Screen(ModelBuilder.Build(statement, sparesLineGraph: true), ColorSet.MostColors);
            if (model.Contradiction is { } cause)
            {
                return Answer.Impossible(cause);
            }

            int[][] starts = statement.Start is null ? [colors] : [statement.Start, colors];
            int[]? best = starts.Select(start => Constructions.Repair(model, start))
                .MinBy(repaired => repaired is null ? int.MaxValue : Runs.Span(repaired, statement.Widths));
            (colors, isComplete) = (best ?? starts[0], best is not null);
        }

        bool isSettled = Runs.Span(colors, statement.Widths) <= Math.Max(bound.ColorCount, request.Target ?? 0)
            || bound.ColorCount > request.Target;
        Statement started = statement with { Start = colors, Known = bound };
        if (!isComplete && edges.IsBulky)
        {
            return search(started, request);
        }

        Graph? lineGraph = null;
        if (!isComplete || !(isSettled || edges.IsBulky))
        {
            context.UntilInterrupted(() => lineGraph = edges.Build(context.Pacer));
        }

        if (lineGraph is not null)
        {
            return search(started with { Conflicts = new VertexConflicts(lineGraph) }, request);
        }

        var answer = new Answer(isComplete ? colors : null, bound);
        if (isComplete)
        {
            request.Report(answer);
        }

        return answer;
    }
}
