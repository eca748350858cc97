using GraphColoring.Bounds;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Constraints;

/// <summary>
/// Colors within palettes with any algorithm, by reducing to plain coloring. For a limit k, the graph gets a clique with a
/// vertex for each usable color, and each vertex is joined to the colors that it may not take. That graph can do with the
/// clique's colors exactly if the lists can do with k. The limit then falls step by step.
/// </summary>
internal sealed class ListColoring(Graph graph, Palette[] palettes, IColoringAlgorithm algorithm, SearchContext context, Action<int[], Bound>? report)
{
    private const int NoLimit = int.MaxValue;
    private const long MostAddedEdges = 100_000_000;

    public int[]? Best { get; private set; }

    public Bound Bound { get; private set; } = Bound.None;

    /// <summary>Whether it is proven that the palettes leave no coloring at all.</summary>
    public bool IsImpossible { get; private set; }

    public int? FewestConflicts { get; private set; }

    private int ColorCount => Best!.DefaultIfEmpty(-1).Max() + 1;

    /// <summary>Searches, with palettes that <see cref="Propagation"/> has narrowed.</summary>
    public ListColoring Run(int[]? warmStart, Bound known, int? target)
    {
        Bound = known.Join(new Bound(palettes.Select(palette => palette.Below(NoLimit).First() + 1).DefaultIfEmpty().Max()));
        int[] colors = ListGreedy.Keep(graph, palettes, NoLimit, warmStart);
        ListGreedy.Extend(graph, palettes, NoLimit, colors, graph.ByFallingDegree().OrderBy(vertex => palettes[vertex].IsList ? palettes[vertex].CountBelow(NoLimit) : NoLimit), Pacer.Unlimited());
        if (!colors.Contains(Candidate.Uncolored))
        {
            Accept(colors);
        }

        context.UntilInterrupted(() =>
        {
            Raise(new GreedyClique().Find(graph, context));
            bool hasImproved = Best is not null || TryLimit(NoLimit, target);
            while (hasImproved && ColorCount > Math.Max(Bound.ColorCount, target ?? 0) && !(Bound.ColorCount > target) && !context.ShouldStop)
            {
                hasImproved = TryLimit(ColorCount - 1, target);
            }
        });
        return this;
    }

    private bool TryLimit(int limit, int? target)
    {
        ShrinkingGraph rest = ListGreedy.Core(graph, palettes, limit, palette => palette.IsSingle, context.Pacer);
        int[] core = rest.Remaining(), colors = Greedy.Blank(graph);
        int[] usable = [.. core.SelectMany(vertex => palettes[vertex].Below(limit)).Distinct().Order()];
        if (core.Length > 0)
        {
            if (core.Sum(vertex => (long)usable.Length - palettes[vertex].CountBelow(limit)) + ((long)usable.Length * usable.Length / 2) > MostAddedEdges)
            {
                return false;
            }

            Goal goal = Search(core, usable);
            if (goal.Best!.ColorCount > usable.Length)
            {
                FewestConflicts = limit == target ? goal.FewestConflicts : null;
                IsImpossible = goal.Bound.ColorCount > usable.Length && limit == NoLimit;
                Raise(goal.Bound.ColorCount > usable.Length && limit != NoLimit ? new Bound(limit + 1) : Bound.None);
                return false;
            }

            // Each class takes the name of the one clique vertex in it.
            Dictionary<int, int> names = usable.Index().ToDictionary(color => goal.Best.Array[core.Length + color.Index], color => color.Item);
            for (int i = 0; i < core.Length; i++)
            {
                colors[core[i]] = names[goal.Best.Array[i]];
            }
        }

        ListGreedy.Extend(graph, palettes, limit, colors, Enumerable.Reverse(rest.Removed), context.Pacer);
        Accept(colors);
        return true;
    }

    private Goal Search(int[] core, int[] usable)
    {
        var builder = new GraphBuilder(core.Length + usable.Length);
        foreach ((int first, int second) in graph.Subgraph(core, context.Pacer).Edges())
        {
            builder.AddEdge(first, second);
            context.Pacer.Tick(20);
        }

        for (int color = 0; color < usable.Length; color++)
        {
            for (int other = 0; other < core.Length + color; other++)
            {
                if (other >= core.Length || !palettes[core[other]].Allows(usable[color]))
                {
                    builder.AddEdge(other, core.Length + color);
                }

                context.Pacer.Tick(10);
            }
        }

        var goal = new Goal(builder.Build(), usable.Length);
        goal.Offer(new Bound(usable.Length, [.. Enumerable.Range(core.Length, usable.Length)]));
        goal.Offer(Best is null ? null : new Coloring(goal.Graph, [.. core.Select(vertex => Best[vertex]), .. usable]));
        using IDisposable scope = context.Pursue(goal);
        context.Color(algorithm, goal.Graph);
        return goal;
    }

    private void Accept(int[] colors)
    {
        Coloring.Verify(graph, colors);
        Best = colors;
        report?.Invoke(Best, Bound);
    }

    private void Raise(Bound bound)
    {
        Bound before = Bound;
        if ((Bound = Bound.Join(bound)) != before && Best is not null)
        {
            report?.Invoke(Best, Bound);
        }
    }
}
