using GraphColoring.Constraints;

namespace GraphColoring.Steps;

/// <summary>
/// Solves a problem without regard to balance, and evens out the answer in the last tenth of the time.
/// </summary>
internal sealed class Balancing : IStep
{
    public bool AppliesTo(Instance problem) => problem.IsBalanced;

    public Answer Solve(Instance problem, Request request, Solver next)
    {
        Answer answer = request.Within(0.9, () => next(problem with { IsBalanced = false }, request));
        if (answer.Colors is null)
        {
            return answer;
        }

        // Balancing may free a color for a vertex that was spilled, and that vertex unbalances its class again.
        var draft = Draft.From(problem, answer.Colors);
        do
        {
            draft = Draft.From(problem, new Balancer(problem, draft, request.Context).Run());
        }
        while (!draft.IsComplete
            && draft.Extend(problem.Vertices.OrderByDescending(vertex => problem.Weights.Values[vertex])) > 0
            && !request.Context.Pacer.IsInterrupted);
        return answer with { Colors = problem.CloseGaps(draft.Colors) };
    }
}
