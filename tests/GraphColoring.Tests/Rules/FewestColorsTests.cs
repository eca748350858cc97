using GraphColoring.Constraints;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Rules;
using GraphColoring.Search;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Rules;

public class FewestColorsTests
{
    [Fact]
    public void Six_vertices_end_with_a_proof_that_agrees_with_brute_force() =>
        Assert.All(Enumerable.Range(0, 250), seed =>
    {
        var mix =
            new Case(seed, vertices: 6, colors: 3 + (seed % 3), density: 0.2 + (seed % 7 * 0.1), hasClashes: false);
        int? least = mix.Colorings().Min(colors => (int?)colors.Max() + 1);
        RuleOutcome outcome = mix.Solve(Make.Context(20_000));
        int? found = outcome.Colors?.Max() + 1;
        Assert.Equal(least, found <= mix.ColorCount ? found : null);
        Assert.True(outcome.Colors is null
            ? outcome.IsImpossible
            : mix.Keeps(outcome.Colors) && outcome.Bound.ColorCount == found);
    });

    [Fact]
    public void Local_search_keeps_every_rule() => Assert.All(Enumerable.Range(0, 40), seed =>
    {
        var mix = new Case(seed, vertices: 70, colors: 24, density: 0.15, isLoose: true, hasClashes: false);
        RuleOutcome outcome = mix.Solve(Make.Context(3000));
        Assert.True(mix.Keeps(outcome.Colors!));
        Assert.InRange(outcome.Colors!.Max() + 1, outcome.Bound.ColorCount, mix.Solve(Make.Context(0))
            .Colors?.Max() + 1 ?? mix.ColorCount);
    });

    [Theory]
    [InlineData(0.3, new[] { 0.1, 0.2 }, 1)]
    [InlineData(1e15, new[] { 1e15, 1 }, 2)]
    [InlineData(3e-300, new[] { 1e-300, 2e-300, 3e-300 }, 2)]
    [InlineData(1e308, new[] { 1, 1e-5 }, 1)]
    [InlineData(0, new[] { 0.0, 0.0 }, 1)]
    [InlineData(10, new[] { 4.0, 4, 4, 4, 4 }, 3)]
    public void Weights_add_up_as_decimals_do(double limit, double[] weights, int colors)
    {
        RuleOutcome outcome =
            Solve(new RuleSet(Make.Graph(weights.Length), capacity: Capacity.Uniform(limit, weights, weights.Length)));
        Assert.Equal((colors, colors), (outcome.Colors!.Max() + 1, outcome.Bound.ColorCount));
    }

    [Fact]
    public void Weights_too_fine_to_add_exactly_give_no_false_proof()
    {
        RuleOutcome outcome =
            Solve(new RuleSet(Make.Graph(3), capacity: Capacity.Uniform(1e200, [1e200, 1e-200, 0], 3)));
        Assert.NotEqual(outcome.Colors![0], outcome.Colors[1]);
        Assert.InRange(outcome.Bound.ColorCount, 1, 2);
    }

    [Fact]
    public void Very_wide_gaps_and_high_pins_cost_no_more_iterations()
    {
        Graph graph = Make.Complete(6);
        Palette[] palettes = [Palette.Pin(5_000_000), .. new Palette[5]];
        RuleOutcome free =
            Solve(new RuleSet(graph, [.. Enumerable.Repeat(100_000, 30)], capacity: Capacity.Uniform(1, null, 6)));
        RuleOutcome pinned = Solve(new RuleSet(graph, [.. Enumerable.Repeat(1_100_000, 30)], palettes));
        Assert.Equal((500_000, 500_001), (free.Colors!.Max(), free.Bound.ColorCount));
        Assert.Equal((6_100_000, 6_100_001), (pinned.Colors!.Max(), pinned.Bound.ColorCount));
    }

    [Fact]
    public void A_high_pin_takes_no_memory_for_the_colors_below_it()
    {
        Palette[] palettes = [Palette.Pin(9_999_999), .. new Palette[3]];
        long before = Memory.Allocated;
        RuleOutcome outcome = Solve(new RuleSet(Make.Cycle(4), null, palettes, Capacity.Uniform(2, null, 4)));
        Assert.InRange(Memory.Allocated - before, 0, 5_000_000);
        Assert.Equal(9_999_999, outcome.Colors![0]);
    }

    [Theory]
    [InlineData(7)]
    [InlineData(4000)]
    public void A_large_problem_is_packed_to_its_bound(int limit)
    {
        Graph graph = Generate.PreferentialAttachment(28_000, 3, seed: 1);
        RuleOutcome outcome = Solve(new RuleSet(graph, capacity: Capacity.Uniform(limit, null, graph.VertexCount)));
        int[] colors = outcome.Colors!;
        Assert.DoesNotContain(graph.Edges(), edge => colors[edge.First] == colors[edge.Second]);
        Assert.All(colors.CountBy(color => color), color => Assert.Equal(limit, color.Value));
        Assert.Equal(28_000 / limit, outcome.Bound.ColorCount);
    }

    [Fact]
    public void The_path_bound_of_a_clique_never_passes_the_optimum() => Assert.All(Enumerable.Range(0, 30), seed =>
    {
        Graph graph = Generate.Random(8, 0.8, seed);
        int[] gaps = [.. Enumerable.Range(0, 8)
            .SelectMany(from => graph.Neighbors(from).ToArray().Select(to => 1 + (((from * to) + seed) % 9)))];
        var rules = new RuleSet(graph, gaps);
        var search = new OrderSearch(rules, 100, 0, Make.Context(1_000_000));
        Assert.True(search.Run());
        Assert.InRange(
            RuleBounds.ByGaps(rules, rules.HardestFirst(), Pacer.Unlimited()), gaps.Max() + 1, search.Best!.Max() + 1);
    });

    private static RuleOutcome Solve(RuleSet rules) =>
        FewestColors.Run(rules, Presets.Auto(), null, Bound.None, null, Make.Context(20_000), null);
}
