using GraphColoring.Construction;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Tests.Support;
using QuikGraph;

namespace GraphColoring.Tests.Questions;

public sealed class EdgeTests
{
    [Theory]
    [InlineData(5)]
    [InlineData(31)]
    public void The_edges_of_an_odd_clique_are_proven_to_need_a_color_for_each_vertex(int size)
    {
        ColoringResult<(int, int)> result = EdgesOf(Make.Complete(size)).Solve();
        Assert.Equal((size, StopReason.Optimal, 0), (result.ColorCount, result.StopReason, result.Iterations));
        Assert.Equal(size * (size - 1) / 2, result.Core.Count);
    }

    [Fact]
    public void The_evidence_for_edges_holds_on_the_line_graph() => Make.Graphs(3, 6).ForAll(100, (graph, random) =>
    {
        int count = 0;
        ColoringProblem<int> problem = ColoringProblem.From(graph)
            .ToEdgeProblem((_, _) => count > 9 ? 0 : random.Next(3), (_, _, _) => count++);
        problem = count > 0 && random.Next(2) == 0 ? problem.WithPins([new(0, random.Next(7))]) : problem;
        Evidence.AssertSound(problem.Graph, problem.Solve(Make.Budget(2000)));
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_stopped_run_on_a_large_clique_makes_one_pass(bool isCancelled)
    {
        var clock = new TickingClock();
        TimeSpan? limit = isCancelled ? null : TimeSpan.FromMilliseconds(50);
        var options = new ColoringOptions { TimeLimit = limit, TimeProvider = clock };
        ColoringProblem<(int, int)> problem = EdgesOf(Make.Complete(701));
        ColoringResult<(int, int)> result =
            Memory.AtMost(150, () => problem.Solve(options, new CancellationToken(isCancelled)));
        AssertProper(result);
        Assert.Equal(isCancelled ? StopReason.Cancelled : StopReason.TimeLimit, result.StopReason);
        Assert.InRange(clock.Reads, 0, 70);
    }

    [Theory]
    [InlineData("by hub")]
    [InlineData("by leaf")]
    [InlineData("shuffled")]
    public void Three_hubs_take_work_in_proportion_to_their_edges(string order)
    {
        const int Leaves = 20_000;
        int[] numbers = order == "shuffled"
            ? new RandomSource(1).Permutation(3 * Leaves)
            : [.. Enumerable.Range(0, 3 * Leaves)];
        (int, int) Ends(int edge) =>
            order == "by hub" ? (edge / Leaves, 3 + (edge % Leaves)) : (edge % 3, 3 + (edge / 3));
        (int, int)[] edges = [.. numbers.Select(Ends)];
        var pacer = Pacer.Unlimited();
        EdgeColoring.Of(new Multigraph(3 + Leaves, edges), pacer);
        Assert.InRange(pacer.Work, edges.Length, 1000L * edges.Length);

        var graph = edges.Select(edge => new SEdge<int>(edge.Item1, edge.Item2)).ToAdjacencyGraph<int, SEdge<int>>();
        ColoringResult<SEdge<int>> result = Memory.AtMost(100, () => ColoringProblem.FromEdges(graph).Solve());
        Assert.Equal((Leaves, true), (result.ColorCount, result.IsOptimal));
    }

    [Fact]
    public void A_huge_star_needs_no_line_graph_whatever_else_is_said()
    {
        const int Leaves = 60_000;
        ColoringProblem<(int, int)> star = EdgesOf(Make.Star(Leaves));
        ColoringResult<(int, int)> first = star.Solve();
        ColoringProblem<(int, int)>[] problems =
        [
            star.WithBalance(), star.WithWarmStart(first.Colors, first.Clique), star
                .WithPins([new((0, 7), 0)]), star
                .WithCapacity(1),
        ];
        Assert.All(problems, problem => Assert.Equal(Leaves, Memory.AtMost(100, () => problem.Solve()).ColorCount));
        Assert.Equal(Leaves - 5, Memory.AtMost(100, () => star.Spill(5)).Spilled.Count);
        Assert.Empty(star.FindFaults(first.Colors));
    }

    [Fact]
    public void Equal_edges_with_different_tags_keep_their_own_colors_and_pins()
    {
        SEquatableTaggedEdge<int, string> mon = new(1, 2, "mon"), tue = new(1, 2, "tue");
        var problem =
            ColoringProblem.FromEdges(new[] { mon, tue }.ToAdjacencyGraph<int, SEquatableTaggedEdge<int, string>>());
        ColoringResult<SEquatableTaggedEdge<int, string>> result = problem.WithPins([new(tue, 0)]).Solve();
        Assert.Equal((1, 0), (result[mon], result[tue]));
        Assert.Empty(problem.FindFaults(result.Colors));
        Assert.Empty(problem.FindFaults(problem.WithPins([new(tue, 0), new(mon, 3)]).Solve().Colors));
        Assert.Throws<NoColoringException>(() => problem.WithPins([new(mon, 0), new(mon, 1)]).Solve());
    }

    [Fact]
    public void Many_parallel_edges_are_looked_up_by_their_tags_at_once()
    {
        var graph = Enumerable.Range(0, 20_000)
            .Select(tag => new SEquatableTaggedEdge<int, int>(1, 2, tag))
            .ToAdjacencyGraph<int, SEquatableTaggedEdge<int, int>>();
        var problem = ColoringProblem.FromEdges(graph);
        Assert.Empty(Memory.AtMost(200, () => problem.FindFaults(problem.Solve().Colors).ToArray()));
    }

    [Fact]
    public void A_result_on_identical_edges_can_be_given_back_to_its_problem()
    {
        STaggedEdge<int, string> twin = new(1, 2, "mon");
        var problem =
            ColoringProblem.FromEdges(new[] { twin, twin, twin }.ToAdjacencyGraph<int, STaggedEdge<int, string>>());
        ColoringResult<STaggedEdge<int, string>> result = problem.Solve();
        Assert.Empty(problem.FindFaults(result.Colors));
        Assert.Equal(result.Colors.Values, problem.WithPins(result.Colors).Solve().Colors.Values);

        SpillResult<STaggedEdge<int, string>> spill = problem.Spill(2);
        Assert.Empty(problem.FindFaults(spill.Colors, spill.Spilled));
    }

    private static ColoringProblem<(int, int)> EdgesOf(Graph graph) =>
        ColoringProblem.From(graph).ToEdgeProblem((first, second) => (first, second));

    private static void AssertProper(ColoringResult<(int First, int Second)> result) => Assert.All(
        result.Classes,
        edges => Assert.Equal(
            2 * edges.Count, edges.Select(edge => edge.First).Union(edges.Select(edge => edge.Second)).Count()));
}
