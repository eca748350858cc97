using GraphColoring.Bounds;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Solvers;

/// <summary>Runs an algorithm so that there is a coloring and a bound at the end, however early that comes.</summary>
internal static class Minimize
{
    public static Goal Run(IColoringAlgorithm algorithm, Graph graph, int? target, SearchContext context, Action<int[], Bound>? report)
    {
        var goal = new Goal(graph, target) { Improved = goal => Report(goal, report) };
        using IDisposable scope = context.Pursue(goal);

        // Held back unless the run is cut short, so that an algorithm's result is its own.
        Coloring? fallback = context.Pacer.CanInterrupt ? FirstPass(graph) : null;
        goal.Offer(new Bound(graph.EdgeCount > 0 ? 2 : Math.Min(1, graph.VertexCount)));
        try
        {
            Invoke.Raise(new GreedyClique(), graph, context);
            Invoke.Color(algorithm, graph, context);
        }
        catch (OperationCanceledException) when (context.Pacer.IsInterrupted)
        {
            goal.Offer(fallback);
        }

        return goal;
    }

    private static Coloring FirstPass(Graph graph) => Greedy.Finish(graph, Greedy.Blank(graph), Pacer.Unlimited());

    private static void Report(Goal goal, Action<int[], Bound>? report)
    {
        if (goal.Best is not null)
        {
            report?.Invoke(goal.Best.Array, goal.Bound);
        }
    }
}
