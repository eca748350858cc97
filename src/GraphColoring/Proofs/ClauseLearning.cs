using System.Runtime.CompilerServices;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Proofs;

/// <summary>
/// Exact search by conflict-driven clause learning, for sparse and structured graphs. As a solver it finds a k-coloring or
/// proves that there is none. As a bound it refutes one k after another from below, and reports the optimal coloring when
/// it meets one. Each refutation comes with a <see cref="Bound.Core"/>. It takes exponential time at worst, and passes
/// over graphs of more than a million edges.
/// </summary>
public sealed class ClauseLearning : IFixedKSolver, ILowerBound
{
    private const int MostEdges = 1_000_000;

    // The last core is the one that the user sees, so shrinking it may take this much, and as long again as its proof.
    private const long LeastShrinking = 30_000_000, MostShrinking = 500_000_000;

    /// <summary>
    /// The work after which it gives up on a k that would settle the graph. A k that is one of g still open gets this over
    /// g². The default is no limit.
    /// </summary>
    public long Patience { get; init => field = Check.AtLeast(value, 1); } = long.MaxValue;

    /// <inheritdoc/>
    public Outcome Solve(Candidate candidate, SearchContext context)
    {
        Graph graph = Check.NotNull(candidate).Graph;
        using IDisposable scope = Check.NotNull(context).Pursue(graph);
        StrongBox<Decision?> slot = context.Worker(this, candidate, () => new StrongBox<Decision?>());
        if (graph.EdgeCount > MostEdges || (slot.Value is null && context.ShouldStop))
        {
            return candidate.Cost == 0 ? Outcome.Solved : Outcome.Unsolved;
        }

        Decision decision = slot.Value ??= new(graph, candidate.ColorCount, context.LowerBound, candidate.Colors, Aim.Coloring, context);
        Advance(decision, graph, candidate.ColorCount + 1 - context.LowerBound.Clique.Count, context);
        if (decision.Outcome == Outcome.Solved)
        {
            candidate.Assign(decision.Colors);
        }

        return decision.Outcome;
    }

    /// <inheritdoc/>
    public Bound Find(Graph graph, SearchContext context)
    {
        using IDisposable scope = Check.NotNull(context).Pursue(graph);
        Ascent ascent = context.Worker(this, graph, () => new Ascent { Proven = new Bound(Math.Min(1, graph.VertexCount)) });
        context.Report(graph, ascent.Proven);
        while (graph.EdgeCount <= MostEdges && !context.ShouldStop)
        {
            Bound known = context.LowerBound;
            int colorCount = Math.Max(1, known.ColorCount);
            if (ascent.Decision?.ColorCount != colorCount || ascent.Decision.KnownClique < known.Clique.Count)
            {
                ascent.Decision = new Decision(graph, colorCount, known, [], Aim.Refutation, context);
            }

            Advance(ascent.Decision, graph, (context.Best?.ColorCount ?? 0) - colorCount, context);
            ascent.Proven = context.LowerBound;
            if (ascent.Decision.Outcome == Outcome.Solved)
            {
                context.Report(new Coloring(graph, ascent.Decision.Colors));
            }

            if (ascent.Decision.Outcome != Outcome.Impossible)
            {
                break;
            }
        }

        return context.LowerBound;
    }

    // The bound is reported before its core is shrunk, so that an interruption loses no proof.
    private static void ReportCores(Decision decision, Graph graph, SearchContext context)
    {
        int needed = decision.ColorCount + 1;
        context.Report(graph, Bound.FromCore(graph, decision.Core, needed));
        bool isLast = context.Best is null || needed >= context.Best.ColorCount || needed > context.TargetColors;
        long work = Math.Min(MostShrinking, isLast ? LeastShrinking + decision.Work : decision.Work / 2);
        foreach (int[] core in Cores.Shrink(graph, decision.Core, decision.ColorCount, work, context))
        {
            context.Report(graph, Bound.FromCore(graph, core, needed));
        }
    }

    private void Advance(Decision decision, Graph graph, int gap, SearchContext context)
    {
        while (!decision.IsOver && decision.Work < Effort.Worth(Patience, 1, gap) && !context.ShouldStop)
        {
            context.Spend(decision.Advance(context.RemainingIterations), 0);
            if (decision.Outcome == Outcome.Impossible)
            {
                ReportCores(decision, graph, context);
            }
        }
    }

    private sealed class Ascent
    {
        public Decision? Decision { get; set; }

        public required Bound Proven { get; set; }
    }
}
