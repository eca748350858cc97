using GraphColoring.Costs;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Rules;
using GraphColoring.Search;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Rules;

public class OptimizerTests
{
    [Fact]
    public void Six_vertices_end_with_a_proof_that_agrees_with_brute_force() =>
        Assert.All(Enumerable.Range(0, 300), seed =>
    {
        var mix = new Case(seed, vertices: 6, colors: 1 + (seed % 5), density: 0.2 + (seed % 7 * 0.1));
        double? least = mix.Colorings().Min(colors => (double?)mix.Cost(colors));
        CostOutcome outcome = mix.Optimize(Make.Context(20_000));
        Assert.True(outcome.IsProven);
        Assert.Equal(least is null, outcome.Colors is null);
        Assert.True(outcome.Colors is null
            || (mix.Keeps(outcome.Colors) && Math.Abs(mix.Cost(outcome.Colors) - least!.Value) < 1e-9));
    });

    [Fact]
    public void Six_vertices_end_with_a_proof_also_among_many_colors() => Assert.All(Enumerable.Range(0, 60), seed =>
        Assert.True(new Case(seed, vertices: 6, colors: 6 + (seed % 15), density: 0.9)
            .Optimize(Make.Context(20_000))
            .IsProven));

    [Theory]
    [InlineData(70, 0.15)]
    [InlineData(400, 0.008)]
    public void Annealing_keeps_every_rule_and_reports_true_and_falling_costs(int vertices, double density) =>
        Assert.All(Enumerable.Range(0, 40), seed =>
    {
        var mix = new Case(seed, vertices, colors: 24, density, isLoose: true);
        double last = double.PositiveInfinity;
        CostOutcome outcome = mix.Optimize(Make.Context(10_000), (colors, cost) =>
        {
            Assert.True(mix.Keeps(colors) && cost < last);
            Assert.Equal(mix.Cost(colors), last = cost, 1e-6);
        });
        Assert.Equal(last, mix.Cost(outcome.Colors!), 1e-6);
    });

    [Fact]
    public void A_cost_of_ones_own_is_priced_and_proven_beside_ours() => Assert.All(Enumerable.Range(0, 30), seed =>
    {
        var mix = new Case(seed, vertices: 6, colors: 4, density: 0.3, isLoose: true);
        double Total(int[] colors) => mix.Cost(colors) - (9 * colors[0]);
        CostOutcome outcome = mix.Optimize(Make.Context(20_000), null, new FirstGoesLast(9));
        Assert.True(outcome.IsProven);
        Assert.Equal(mix.Colorings()
            .Select(Total)
            .DefaultIfEmpty()
            .Min(), outcome.Colors is null ? 0 : Total(outcome.Colors), 1e-9);
    });

    [Fact]
    public void A_pricer_that_disagrees_with_its_count_is_named()
    {
        var fault = Assert.Throws<InvalidOperationException>(
            () => Optimize(Make.Cycle(40), 9, Make.Context(), null, new FirstGoesLast(1)));
        Assert.Contains(nameof(FirstGoesLast), fault.Message);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(5e-324)]
    public void Rounding_in_a_table_is_no_fault(double price) => Assert.All(Enumerable.Range(0, 10), seed =>
    {
        // Separation forbids every clash, so all that the clash prices hold is what rounding leaves behind.
        CostResult<int> result = ColoringProblem.From(Generate.Random(40, 0.15, seed))
            .WithEdgeWeights((first, second) => 0.1 * (1 + ((first + second) % 9)))
            .WithSeparation()
            .WithClashCost(price)
            .WithSpreadCost([1])
            .Optimize(6, new ColoringOptions { MaxIterations = 5000 });
        Assert.Equal(0, result.Costs["clash"]);
    });

    [Fact]
    public void A_long_run_with_many_walkers_finds_the_known_optimum()
    {
        // An odd cycle needs one vertex in the middle color, and only its two edges have ends that are one apart.
        CostOutcome outcome = Optimize(Make.Cycle(35), 3, Make.Context(1_000_000), null, DistanceCost.Spread([1]));
        Assert.Single(outcome.Colors!, 1);
    }

    [Fact]
    public void A_total_that_overflows_names_its_cost() =>
        Assert.Contains("spread", Assert.Throws<OverflowException>(
            () => Optimize(Make.Cycle(4), 2, Make.Context(), null, DistanceCost.Spread([1e308]))).Message);

    [Theory]
    [InlineData(1e-200, 1e-200)]
    [InlineData(1, 1e18)]
    [InlineData(1e-9, 1e200)]
    public void Small_prices_are_not_lost_beside_large_ones(double small, double large)
    {
        // Color 0 is the cheapest for all, and a triangle has room for one there. The large price can be avoided.
        var prices = new ColorCost(Enumerable.Range(0, 3).SelectMany(
            vertex => new[] { (vertex, 1, (3 - vertex) * small), (vertex, 2, 5 * small), (vertex, 3, 9 * large) }));
        CostOutcome outcome = Optimize(Make.Complete(3), 4, Make.Context(), [3, 2, 0], prices);
        Assert.Equal((true, 1), (outcome.IsProven, outcome.Colors![2]));
        Assert.DoesNotContain(3, outcome.Colors);
    }

    [Fact]
    public void One_new_edge_moves_few_vertices()
    {
        Graph graph = Generate.Planted(5000, 4, 0.0016, seed: 1);
        int[] before =
            [.. graph.Solve(Presets.Auto()).Colors.OrderBy(vertex => vertex.Key).Select(vertex => vertex.Value)];
        int[] busiest = [.. graph.ByFallingDegree().Where(vertex => before[vertex] == 0).Take(2)];
        Graph grown = Make.Graph(5000, graph.Edges().Append((busiest[0], busiest[1])));
        int[] after =
            Optimize(grown, before.Max() + 1, Make.Context(300_000), before, new ChangeCost(before, 1)).Colors!;
        Assert.DoesNotContain(grown.Edges(), edge => after[edge.First] == after[edge.Second]);
        Assert.InRange(after.Zip(before).Count(pair => pair.First != pair.Second), 1, 6);
    }

    [Fact]
    public void A_short_run_from_a_warm_start_is_no_worse_than_the_start()
    {
        ColoringProblem<int> problem = ColoringProblem.From(Generate.Random(80, 0.2, 1)).WithSpreadCost([4, 2, 1]);
        CostResult<int> saved = problem.Optimize(12, new ColoringOptions { MaxIterations = 100_000 });
        var brief = new ColoringOptions { MaxIterations = 1000 };
        Assert.InRange(problem.WithWarmStart(saved.Colors).Optimize(12, brief).Cost, 0, saved.Cost);
        Assert.True(problem.Optimize(12, brief).Cost > saved.Cost);
    }

    [Fact]
    public void An_even_load_ends_a_large_run_with_a_proof()
    {
        CostOutcome outcome = Optimize(Make.Cycle(1000), 7, Make.Context(long.MaxValue), null, new BalanceCost());
        Assert.True(outcome.IsProven);
        Assert.All(outcome.Colors!.CountBy(color => color), color => Assert.InRange(color.Value, 142, 143));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void An_iteration_budget_is_kept_and_repeats_whatever_the_clock(int threads)
    {
        int[] Colors(TimeSpan? limit)
        {
            using var team = new Team(threads);
            var context =
                new SearchContext(1, 50_001, long.MaxValue, new Pacer(new TickingClock(), 0, limit, default), team);
            int[] colors =
                Optimize(Generate.Random(80, 0.2, 1), 12, context, null, DistanceCost.Spread([4, 2, 1])).Colors!;
            Assert.Equal(50_001, context.Iterations);
            return colors;
        }

        Assert.Equal(Colors(null), Colors(TimeSpan.FromMinutes(1)));
    }

    [Fact]
    public void A_time_limit_alone_drives_the_cooling()
    {
        Graph graph = Generate.Random(80, 0.2, 1);
        var clock = new TickingClock();
        var timed = new SearchContext(
            1, long.MaxValue, long.MaxValue, new Pacer(clock, 0, TimeSpan.FromSeconds(20), default), null);
        ICost spread = DistanceCost.Spread([4, 2, 1]);
        double Cost(SearchContext context) =>
            new CostModel(graph, null, null, 12, [spread], false)
                .Count(Optimize(graph, 12, context, null, spread).Colors!)[0];
        Assert.True(Cost(timed) < 0.9 * Cost(Make.Context(2000)));
        Assert.InRange(clock.Reads, 20_000, 20_100);
    }

    private static CostOutcome Optimize(Graph graph, int colors, SearchContext context, int[]? start, ICost cost) =>
        Optimizer.Run(
            new RuleSet(graph), new CostModel(graph, null, null, colors, [cost], mayClash: false),
            null, Presets.Auto(), start, context, null);

    /// <summary>
    /// A reward of 9 for each color that vertex 0 moves up. Its pricer is right only if it is told so too.
    /// </summary>
    private sealed class FirstGoesLast(double reward) : ICost
    {
        public string Name => "late";

        public double Count(Plan plan) => -9 * plan[0];

        public Pricer CreatePricer(Plan plan) => new Steps(plan, reward);

        private sealed class Steps(Plan plan, double reward) : Pricer(plan)
        {
            public override double Price(int vertex, int color) => vertex == 0 ? -reward * (color - Plan[0]) : 0;
        }
    }
}
