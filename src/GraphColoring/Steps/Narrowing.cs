using GraphColoring.Constraints;

namespace GraphColoring.Steps;

/// <summary>
/// Takes from each palette the colors that neighbors are held to. The problem keeps all its colorings.
/// </summary>
internal sealed class Narrowing : IStep
{
    public bool AppliesTo(Instance problem) => problem.Palettes is not null;

    public Answer Solve(Instance problem, Request request, Solver next)
    {
        Palette[] palettes = Propagation.Narrow(problem.Graph, problem.Palettes!, out Fault? contradiction);
        return contradiction is null
            ? next(problem with { Palettes = palettes }, request)
            : Answer.Impossible(contradiction);
    }
}
