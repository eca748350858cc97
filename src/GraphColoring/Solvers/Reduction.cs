using GraphColoring.Construction;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Solvers;

/// <summary>
/// Gives an algorithm only the hard part of a graph. To get to k colors it peels off vertices of degree below k and
/// dominated vertices, solves the components of the rest one by one, smallest first, and colors the removed vertices
/// last. It reduces again for each k, so the graph shrinks most when it matters.
/// </summary>
/// <param name="algorithm">Colors each component. It gets k as its target, and the best coloring so far as a warm start.</param>
public sealed class Reduction(IColoringAlgorithm algorithm) : IColoringAlgorithm
{
    // Finding dominated vertices can take more than linear time, so it gets this much work and no more.
    private const long DominationWork = 20_000_000;

    // Splitting the rest and starting a search on it take about this many passes over it.
    private const long PassesToStart = 15;

    private readonly IColoringAlgorithm _algorithm = Check.NotNull(algorithm);

    /// <inheritdoc/>
    public Coloring Color(Graph graph, SearchContext context)
    {
        using IDisposable scope = Check.NotNull(context).Pursue(graph);
        if (context.Best is null)
        {
            context.Color(new FirstFit(VertexOrder.SmallestLast), graph);
        }

        var parts = new Parts(graph, context.Pacer);
        bool hasImproved = true;
        while (hasImproved && context.Best!.ColorCount > 1 && !context.ShouldStop)
        {
            hasImproved = TryColors(context.Best.ColorCount - 1, parts, context);
        }

        return context.Best!;
    }

    private static ShrinkingGraph? Shrink(Graph graph, int colors, SearchContext context)
    {
        Pacer pacer = context.Pacer;
        var rest = new ShrinkingGraph(graph, pacer);
        rest.Peel(_ => colors);
        int[] core = rest.Remaining();
        if (!context.CanAfford(PassesToStart * Graph.WorkPerArcAmong(core.Length) * core.Sum(vertex => (long)rest.Degree(vertex))))
        {
            return null;
        }

        for (long limit = pacer.Work + DominationWork; Domination.Remove(rest, limit, pacer);)
        {
            rest.Peel(_ => colors);
        }

        return rest;
    }

    private bool TryColors(int colorCount, Parts parts, SearchContext context)
    {
        Graph graph = context.Best!.Graph;
        if (Shrink(graph, colorCount, context) is not { } rest)
        {
            return false;
        }

        var forest = new Traversal(graph, rest.Absent, context.Pacer);
        if (rest.Removed.Count == 0 && forest.ComponentCount == 1)
        {
            // What is irreducible for this k is so for every smaller one.
            context.Color(_algorithm, graph);
            return false;
        }

        int[] colors = Greedy.Blank(graph);
        var components = new Grouping(forest.Component, forest.ComponentCount);
        foreach (int component in Enumerable.Range(0, components.Count).OrderBy(component => components[component].Length))
        {
            int[] vertices = components[component].ToArray();
            if (ColorPart(vertices, colorCount, parts, context) is not { } part)
            {
                return false;
            }

            for (int i = 0; i < vertices.Length; i++)
            {
                colors[vertices[i]] = part[i];
            }
        }

        // First fit finds a peeled vertex a color below k, and a dominated one its dominator's color at the latest.
        Greedy.Extend(graph, colors, [.. Enumerable.Reverse(rest.Removed)], context.Pacer);
        context.Report(new Coloring(graph, colors));
        return true;
    }

    private int[]? ColorPart(int[] vertices, int colorCount, Parts parts, SearchContext context)
    {
        Goal whole = context.Goal!;
        int[] colors = [.. vertices.Select(vertex => whole.Best!.Colors[vertex])];
        context.Pacer.Tick(200 + (10L * vertices.Length));
        if (Coloring.CloseGaps(colors) <= colorCount)
        {
            return colors;
        }

        // The whole graph's bound serves the part as a floor: fewer colors there would gain nothing.
        var goal = new Goal(parts.Induce(vertices), colorCount)
        {
            Improved = part => whole.Offer(part.Bound.Lift(vertices)),
            EnoughProof = whole.EnoughProof,
        };
        goal.Offer(new Coloring(goal.Graph, colors));
        goal.Offer(whole.Bound.Restrict(vertices));
        using (context.Pursue(goal))
        {
            context.Color(_algorithm, goal.Graph);
        }

        whole.RecordMiss(colorCount, goal.FewestConflicts);
        return goal.Best!.ColorCount <= colorCount ? goal.Best.Array : null;
    }

    /// <summary>Hands out the same subgraph while its vertices stay the same, so that workers keep what they know of it.</summary>
    private sealed class Parts(Graph graph, Pacer pacer)
    {
        private SubgraphMaker? _maker;
        private (int[] Vertices, Graph? Graph) _last = ([], null);

        public Graph Induce(int[] vertices)
        {
            if (!vertices.AsSpan().SequenceEqual(_last.Vertices))
            {
                _last = (vertices, (_maker ??= new SubgraphMaker(graph)).Induce(vertices, pacer));
            }

            return _last.Graph!;
        }
    }
}
