using GraphColoring.Construction;
using GraphColoring.Graphs;
using GraphColoring.LocalSearch;
using GraphColoring.Search;
using GraphColoring.Solvers;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Questions;

/// <summary>What a run keeps of a warm start and of its own attempts.</summary>
public sealed class StartTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(10)]
    public void A_near_coloring_starts_from_the_warm_start(int stride)
    {
        var start = Enumerable.Range(0, 49).ToDictionary(
            square => square, square => stride * (((2 * (square / 7)) + square) % 7));
        ColoringProblem<int> problem = ColoringProblem.From(Generate.Queen(7, 7)).WithWarmStart(start);
        Assert.Empty(problem.SolveNear(7, new RepeatedSearch(new TabuCol()), Make.Budget(0)).Conflicts);
    }

    [Fact]
    public void Balance_keeps_a_warm_start_that_it_cannot_improve()
    {
        int[] start = [0, 1, 1, 1, 1, 1];
        ColoringProblem<int> problem =
            ColoringProblem.From(Make.Star(5)).WithWarmStart(start.Index().ToDictionary()).WithBalance();
        Assert.All(
            Enumerable.Range(0, 30),
            seed => Assert.Equal(start, problem.Solve(new ColoringOptions { Seed = seed }).Colors.Values));
    }

    [Fact]
    public void Balance_leaves_no_class_empty()
    {
        ColoringProblem<int> problem = ColoringProblem.From(Make.Graph(5, (1, 3), (2, 4), (3, 4)));
        ColoringResult<int> result =
            problem.WithWeights(vertex => vertex == 0 ? 5 : 0).WithBalance().Solve(new FirstFit());
        Assert.All(result.Classes, Assert.NotEmpty);
    }

    [Fact]
    public void An_optimal_warm_start_comes_back_as_it_was_given() =>
        Mix.ForAll(300, Make.Graphs(0, 6), Mix.Ordinary, (mix, random) =>
        {
            var oracle = new BruteForce(mix);
            if (!mix.IsBalanced && oracle.FewestColors() is { } fewest)
            {
                int[] start = mix.Note("best", oracle.Colorings(fewest).Take(1 + random.Next(20)).Last());
                ColoringProblem<int> problem = mix.Problem.WithWarmStart(start.Index().ToDictionary());
                Assert.Equal(start, problem.Solve(Make.Budget(100)).Colors.Values);
            }
        });

    [Theory]
    [InlineData("tabucol")]
    [InlineData("partialcol-foo")]
    [InlineData("head")]
    [InlineData("tamisg")]
    [InlineData("mmt")]
    public void A_missed_target_returns_the_best_attempt_repaired(string name)
    {
        Graph graph = Generate.Random(250, 0.5, 1);
        int quick = graph.Solve(new DSatur()).ColorCount;
        ColoringResult<int> near = graph.Solve(Presets.ByName[name], Make.Budget(40_000) with { TargetColors = 27 });
        Assert.InRange(near.ColorCount, 28, quick - 1);
    }

    [Fact]
    public void A_miss_is_never_worse_than_the_start()
    {
        Graph graph = Generate.Random(100, 0.5, 1);
        var hopeless = new FakeSolver((candidate, _) =>
        {
            candidate.Assign(new int[graph.VertexCount]);
            return Outcome.Unsolved;
        });
        ColoringResult<int> result =
            graph.Solve(new Descent(new DSatur(), hopeless), Make.Budget(100) with { TargetColors = 13 });
        Assert.Equal(graph.Solve(new DSatur()).ColorCount, result.ColorCount);
    }

    [Fact]
    public void A_capacity_that_only_seemed_loose_is_still_kept()
    {
        // First fit makes a class of each pair of a crown graph, and the best coloring has two classes of ten.
        Graph crown = Generate.FromPairs(20, (first, second) => first % 2 != second % 2 && first / 2 != second / 2);
        ColoringResult<int> result = ColoringProblem.From(crown).WithCapacity(9).Solve();
        Assert.Equal((3, true), (result.ColorCount, result.IsOptimal));
    }

    [Fact]
    public void An_infinite_time_limit_lifts_the_default_budget()
    {
        long workLeft = 0;
        using var source = new CancellationTokenSource();
        var endless = new FakeAlgorithm((graph, context) =>
        {
            workLeft = context.RemainingWork;
            source.Cancel();
            return new FirstFit().Color(graph, context);
        });
        var options = new ColoringOptions { TimeLimit = Timeout.InfiniteTimeSpan };
        Assert.Equal(
            StopReason.Cancelled,
            ColoringProblem.From(Generate.Mycielski(5)).Solve(endless, options, source.Token).StopReason);
        Assert.InRange(workLeft, 1L << 60, long.MaxValue);
        Assert.True(ColoringProblem.From(Make.Cycle(5)).WithBalance().Solve(options).IsOptimal);
    }
}
