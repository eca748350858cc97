using GraphColoring.Costs;
using GraphColoring.Graphs;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Questions;

public class LeastCostTests
{
    [Fact]
    public void Six_vertices_end_with_a_proof_that_agrees_with_brute_force() =>
        Assert.All(Enumerable.Range(0, 300), seed =>
    {
        var mix = new Case(seed, vertices: 6, colors: 1 + (seed % 5), density: 0.2 + (seed % 7 * 0.1));
        double? least = mix.Colorings().Min(colors => (double?)mix.Cost(colors));
        CostResult<int>? result = Ask.OrRefuted(() => mix.Problem.Optimize(mix.ColorCount, Make.Budget(20_000)));
        Assert.Equal(least is null, result is null);
        if (result is not null)
        {
            Assert.True(result.IsOptimal && mix.Keeps(mix.ByGroup(result.Colors)));
            Assert.Equal(least!.Value, mix.Cost(mix.ByGroup(result.Colors)), 1e-9);
        }
    });

    [Fact]
    public void Six_vertices_end_with_a_proof_also_among_many_colors() => Assert.All(Enumerable.Range(0, 60), seed =>
    {
        var mix = new Case(seed, vertices: 6, colors: 6 + (seed % 15), density: 0.9);
        Assert.True(Ask.OrRefuted(() => mix.Problem.Optimize(mix.ColorCount, Make.Budget(20_000)))?.IsOptimal != false);
    });

    [Theory]
    [InlineData(70, 0.15)]
    [InlineData(400, 0.008)]
    public void Annealing_keeps_every_rule_and_reports_true_and_falling_costs(int vertices, double density) =>
        Assert.All(Enumerable.Range(0, 40), seed =>
    {
        var mix = new Case(seed, vertices, colors: 24, density, isLoose: true);
        double last = double.PositiveInfinity;
        var progress = new Listener<CostResult<int>>(report =>
        {
            Assert.True(mix.Keeps(mix.ByGroup(report.Colors)) && report.Cost < last);
            Assert.Equal(mix.Cost(mix.ByGroup(report.Colors)), last = report.Cost, 1e-6);
        });
        CostResult<int> result = mix.Problem.Optimize(mix.ColorCount, progress, Make.Budget(10_000));
        Assert.Equal(last, mix.Cost(mix.ByGroup(result.Colors)), 1e-6);
    });

    [Fact]
    public void A_cost_of_ones_own_is_priced_and_proven_beside_ours() => Assert.All(Enumerable.Range(0, 30), seed =>
    {
        var mix = new Case(seed, vertices: 6, colors: 4, density: 0.3, isLoose: true);
        double? least = mix.Colorings().Min(colors => (double?)mix.Cost(colors) - (9 * colors[0]));
        CostResult<int>? result =
            Ask.OrRefuted(() => mix.Problem.WithCost(new FirstGoesLast(9)).Optimize(4, Make.Budget(20_000)));
        Assert.True(result?.IsOptimal != false);
        Assert.Equal(least ?? 0, result?.Cost ?? 0, 1e-9);
    });

    [Fact]
    public void A_pricer_that_disagrees_with_its_count_is_named()
    {
        ColoringProblem<int> problem = ColoringProblem.From(Make.Cycle(40)).WithCost(new FirstGoesLast(1));
        Assert.Contains(
            nameof(FirstGoesLast), Assert.Throws<InvalidOperationException>(() => problem.Optimize(9)).Message);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(40)]
    public void A_bound_above_a_counted_cost_is_named(int size)
    {
        ColoringProblem<int> problem = ColoringProblem.From(Make.Cycle(size)).WithCost(new FirstGoesLast(9, bound: 5));
        Assert.Contains("'late'", Assert.Throws<InvalidOperationException>(() => problem.Optimize(9)).Message);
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
        CostResult<int> result =
            ColoringProblem.From(Make.Cycle(35)).WithSpreadCost([1]).Optimize(3, Make.Budget(1_000_000));
        Assert.Single(result.Colors.Values, 1);
    }

    [Fact]
    public void A_total_that_overflows_names_its_cost() =>
        Assert.Contains("spread", Assert.Throws<OverflowException>(
            () => ColoringProblem.From(Make.Cycle(4)).WithCost(DistanceCost.Spread([1e308])).Optimize(2)).Message);

    [Theory]
    [InlineData(1e-200, 1e-200)]
    [InlineData(1, 1e18)]
    [InlineData(1e-9, 1e200)]
    public void Small_prices_are_not_lost_beside_large_ones(double small, double large)
    {
        // Color 0 is the cheapest for all, and a triangle has room for one there. The large price can be avoided.
        var prices = new ColorCost(3, Enumerable.Range(0, 3).SelectMany(
            vertex => new[] { (vertex, 1, (3 - vertex) * small), (vertex, 2, 5 * small), (vertex, 3, 9 * large) }));
        CostResult<int> result = ColoringProblem.From(Make.Complete(3))
            .WithCost(prices)
            .WithWarmStart([new(0, 3), new(1, 2), new(2, 0)])
            .Optimize(4);
        Assert.Equal((true, 1), (result.IsOptimal, result[2]));
        Assert.DoesNotContain(3, result.Colors.Values);
    }

    [Fact]
    public void Weights_that_differ_in_their_last_digits_are_split_best()
    {
        double[] weights = [1000.02, 1000, 1000, 1000.01];
        CostResult<int> result =
            ColoringProblem.From(Make.Graph(4)).WithWeights(v => weights[v]).WithCapacity(2500)
                .WithBalance().Optimize(2);
        Assert.True(result.IsOptimal && result[0] != result[3]);
        Assert.Equal(2 * 0.005 * 0.005, result.Cost, 1e-9);
    }

    [Fact]
    public void One_new_edge_moves_few_vertices()
    {
        Graph graph = Generate.Planted(5000, 4, 0.0016, seed: 1);
        int[] before =
            [.. graph.Solve(Presets.Auto()).Colors.OrderBy(vertex => vertex.Key).Select(vertex => vertex.Value)];
        int[] busiest = [.. graph.ByFallingDegree().Where(vertex => before[vertex] == 0).Take(2)];
        Graph grown = Make.Graph(5000, graph.Edges().Append((busiest[0], busiest[1])));
        ColoringProblem<int> changed = ColoringProblem.From(grown).WithChangeCost(before.Index().ToDictionary());
        int[] after = [.. changed.Optimize(before.Max() + 1, Make.Budget(300_000)).Colors.Values];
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
        CostResult<int> result =
            ColoringProblem.From(Make.Cycle(1000)).WithBalance().Optimize(7, Make.Budget(long.MaxValue));
        Assert.True(result.IsOptimal);
        Assert.All(result.Classes, members => Assert.InRange(members.Count, 142, 143));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void An_iteration_budget_is_kept_and_repeats_whatever_the_clock(int threads)
    {
        IEnumerable<int> Colors(TimeSpan? limit)
        {
            CostResult<int> result = Spread(
                Make.Budget(50_001) with { Threads = threads, TimeLimit = limit, TimeProvider = new TickingClock() });
            Assert.Equal(50_001, result.Iterations);
            return result.Colors.Values;
        }

        Assert.Equal(Colors(null), Colors(TimeSpan.FromMinutes(10)));
    }

    [Fact]
    public void A_time_limit_alone_drives_the_cooling()
    {
        var clock = new TickingClock();
        CostResult<int> timed = Spread(new() { TimeLimit = TimeSpan.FromSeconds(60), TimeProvider = clock });
        Assert.True(timed.Cost < 0.9 * Spread(Make.Budget(2000)).Cost);
        Assert.InRange(clock.Reads, 60_000, 60_100);
    }

    private static CostResult<int> Spread(ColoringOptions options) =>
        ColoringProblem.From(Generate.Random(80, 0.2, 1)).WithSpreadCost([4, 2, 1]).Optimize(12, options);

    /// <summary>
    /// A reward of 9 for each color that vertex 0 moves up. Its pricer is right only if it is told so too.
    /// </summary>
    private sealed class FirstGoesLast(double reward, double bound = double.NegativeInfinity) : ICost
    {
        public string Name => "late";

        public double Count(Plan plan) => -9 * plan[0];

        public double LowerBound(Plan plan) => bound;

        public Pricer CreatePricer(Plan plan) => new Steps(plan, reward);

        private sealed class Steps(Plan plan, double reward) : Pricer(plan)
        {
            public override double Price(int vertex, int color) => vertex == 0 ? -reward * (color - Plan[0]) : 0;
        }
    }
}
