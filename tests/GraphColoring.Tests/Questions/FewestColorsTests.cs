using GraphColoring.Graphs;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Questions;

public class FewestColorsTests
{
    [Fact]
    public void Six_vertices_end_with_a_proof_that_agrees_with_brute_force() =>
        Assert.All(Enumerable.Range(0, 250), seed =>
    {
        var mix =
            new Case(seed, vertices: 6, colors: 3 + (seed % 3), density: 0.2 + (seed % 7 * 0.1), hasClashes: false);
        int? least = mix.Colorings().Min(colors => (int?)colors.Max() + 1);
        ColoringResult<int>? result = Ask.OrRefuted(() => Solve(mix.Problem));
        Assert.Equal(least, result?.ColorCount <= mix.ColorCount ? result.ColorCount : null);
        Assert.True(result is null || (mix.Keeps(mix.ByGroup(result.Colors)) && result.IsOptimal));
    });

    [Fact]
    public void Local_search_keeps_every_rule() => Assert.All(Enumerable.Range(0, 40), seed =>
    {
        var mix = new Case(seed, vertices: 70, colors: 24, density: 0.15, isLoose: true, hasClashes: false);
        ColoringResult<int> result = mix.Problem.Solve(Make.Budget(3000));
        Assert.True(mix.Keeps(mix.ByGroup(result.Colors)));
        bool hasGreedy = mix.Problem.TrySolve(1000, out ColoringResult<int>? greedy, Make.Budget(0));
        Assert.InRange(result.ColorCount, result.LowerBound, hasGreedy ? greedy!.ColorCount : mix.ColorCount);
    });

    [Theory]
    [InlineData(0.3, new[] { 0.1, 0.2 }, 1)]
    [InlineData(1e15, new[] { 1e15, 1 }, 2)]
    [InlineData(3e-300, new[] { 1e-300, 2e-300, 3e-300 }, 2)]
    [InlineData(1e100, new[] { 1, 1e-5 }, 1)]
    [InlineData(1e100, new[] { 1e100, 1e-200, 0 }, 2)]
    [InlineData(1000, new[] { 1.0 / 3, 999.6666666666666, 1e-13 }, 2)]
    [InlineData(0, new[] { 0.0, 0.0 }, 1)]
    [InlineData(10, new[] { 4.0, 4, 4, 4, 4 }, 3)]
    public void Weights_add_up_as_decimals_do(double limit, double[] weights, int colors)
    {
        ColoringResult<int> result =
            Solve(ColoringProblem.From(Make.Graph(weights.Length)).WithWeights(v => weights[v]).WithCapacity(limit));
        Assert.Equal((colors, colors), (result.ColorCount, result.LowerBound));
    }

    [Fact]
    public void Very_wide_gaps_and_high_pins_cost_no_more_iterations()
    {
        ColoringProblem<int> clique = ColoringProblem.From(Make.Complete(6)).WithSeparation();
        ColoringResult<int> free = Solve(clique.WithEdgeWeights((_, _) => 100_000).WithCapacity(1));
        ColoringResult<int> pinned = Solve(clique.WithEdgeWeights((_, _) => 1_100_000).WithPins([new(0, 5_000_000)]));
        Assert.Equal((500_001, 500_001), (free.ColorCount, free.LowerBound));
        Assert.Equal((6_100_001, 6_100_001), (pinned.ColorCount, pinned.LowerBound));
    }

    [Fact]
    public void A_high_pin_takes_no_memory_for_the_colors_below_it()
    {
        ColoringProblem<int> problem =
            ColoringProblem.From(Make.Cycle(4)).WithPins([new(0, 9_999_999)]).WithCapacity(2);
        Assert.Equal(9_999_999, Memory.AtMost(5, () => Solve(problem))[0]);
    }

    [Theory]
    [InlineData(7)]
    [InlineData(4000)]
    public void A_large_problem_is_packed_to_its_bound(int limit)
    {
        Graph graph = Generate.PreferentialAttachment(28_000, 3, seed: 1);
        ColoringResult<int> result = Solve(ColoringProblem.From(graph).WithCapacity(limit));
        Oracle.AssertProper(graph, result);
        Assert.All(result.Classes, members => Assert.Equal(limit, members.Count));
        Assert.Equal(28_000 / limit, result.LowerBound);
    }

    [Fact]
    public void The_path_bound_of_a_clique_never_passes_the_optimum() => Assert.All(Enumerable.Range(0, 30), seed =>
    {
        Graph graph = Generate.Random(7, 0.8, seed);
        int Gap(int from, int to) => graph.HasEdge(from, to) ? 1 + (((from * to) + seed) % 9) : 0;
        ColoringProblem<int> problem =
            ColoringProblem.From(graph).WithEdgeWeights((u, v) => Gap(u, v)).WithSeparation();
        int least = Oracle.LeastSpan(7, Gap);
        Assert.InRange(
            problem.Solve(Make.Budget(0)).LowerBound, graph.Edges().Max(e => Gap(e.First, e.Second)) + 1, least);
        Assert.Equal((least, least), Solve(problem) is var best ? (best.ColorCount, best.LowerBound) : default);
    });

    [Fact]
    public void Trying_a_number_of_colors_says_whether_it_was_reached()
    {
        var cycle = ColoringProblem.From(Make.Cycle(5));
        Assert.True(cycle.TrySolve(3, out ColoringResult<int>? result) && result.ColorCount == 3);
        Assert.False(cycle.TrySolve(2, out result) || result is not null);
        Assert.False(cycle.WithPins([new(0, 0), new(1, 0)]).TrySolve(9, out _));
    }

    private static ColoringResult<int> Solve(ColoringProblem<int> problem) => problem.Solve(Make.Budget(20_000));
}
