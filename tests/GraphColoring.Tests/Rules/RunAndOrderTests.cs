using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Rules;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Rules;

/// <summary>Widths, order, ranges, the complement and distances, beyond the mixes that brute force checks.</summary>
public sealed class RunAndOrderTests
{
    [Fact]
    public void A_set_of_ranges_holds_what_a_set_of_colors_does() => Assert.All(Enumerable.Range(0, 200), seed =>
    {
        var random = new RandomSource(seed);
        (int First, int Last)[] ranges =
            [.. Enumerable.Range(0, random.Next(5)).Select(_ => (random.Next(20), random.Next(20)))];
        int[] colors =
            [.. Enumerable.Range(0, 22).Where(c => ranges.Any(range => range.First <= c && c <= range.Last))];
        var set = ColorSet.OfRanges(ranges);
        Assert.Equal(colors, set);
        Assert.Equal(colors, Enumerable.Range(-1, 23).Where(set.Contains));
        Assert.Equal(Enumerable.Range(0, 22).Except(colors), set.Complement().TakeWhile(color => color < 22));
        Assert.Equal(set.Ranges, ColorSet.Of(colors).Complement().Complement().Ranges);
    });

    [Fact]
    public void Runs_of_millions_take_no_memory_for_their_colors()
    {
        ColoringProblem<int> problem = ColoringProblem.From(Make.Complete(4))
            .WithWidths(vertex => 100_000_000 + vertex, alignment: _ => 4)
            .WithAllowedColors([new KeyValuePair<int, ColorSet>(0, ColorSet.OfRanges((8, 900_000_000)))])
            .WithCapacity(2);
        ColoringResult<int> result = Memory.AtMost(20, () => problem.Solve(Make.Budget(20_000)));
        Assert.Equal((400_000_009, true), (result.ColorCount, result.IsOptimal));
        Assert.Equal([0], result.Classes[result[0] + 99_999_999]);
        Assert.Equal(result.ColorCount, Memory.AtMost(20, () => problem.Optimize(result.ColorCount)).ColorCount);
        Assert.Single(Memory.AtMost(40, () => problem.Spill(350_000_000, Make.Budget(2000))).Spilled);
    }

    [Fact]
    public void A_long_chain_of_orders_is_laid_out_at_once()
    {
        int[] chain = new RandomSource(1).Permutation(50_000);
        ColoringResult<int> result = ColoringProblem.From(Make.Graph(chain.Length))
            .WithOrder(chain.Zip(chain[1..], (first, second) => (first, second, 1)))
            .Solve(Make.Budget(0));
        Assert.True(result.IsOptimal);
        Assert.Equal(
            Enumerable.Range(0, chain.Length).Select(place => 2 * place), chain.Select(vertex => result[vertex]));
    }

    [Fact]
    public void A_cycle_of_orders_is_named_by_every_question()
    {
        ColoringProblem<string> problem = ColoringProblem.FromGroups<string>([["x"], ["a"], ["b"], ["c"]])
            .WithOrder([("a", "b"), ("c", "x")])
            .WithOrder([("b", "c"), ("c", "a")]);
        Action[] questions = [() => problem.Solve(), () => problem.Optimize(9), () => problem.Spill(9)];
        Assert.All(questions, question => Assert.Contains(
            "cycle: 'c' before 'a' before 'b' before 'c'", Assert.Throws<NoColoringException>(question).Message));
    }

    [Fact]
    public void Runs_that_pass_the_last_color_are_refused_with_the_number()
    {
        ColoringProblem<int> problem = ColoringProblem.From(Make.Complete(3)).WithWidths(_ => 400_000_000);
        Assert.Contains("1000000000 colors", Assert.Throws<NoColoringException>(() => problem.Solve()).Message);
    }

    [Theory]
    [InlineData("a-b", 900_000_000)]
    [InlineData("a-b b-c c-a", 400_000_000)]
    public void Runs_that_overflow_the_colors_together_name_the_limit(string edges, int width)
    {
        var problem = ColoringProblem.From(Make.Named(edges.Split(' ')));
        NoColoringException fault = Assert.Throws<NoColoringException>(() => problem.WithWidths(_ => width).Solve());
        Assert.Contains("1000000000 colors", fault.Message);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(int.MaxValue)]
    public void A_bad_width_alignment_or_lag_names_its_vertex(int number)
    {
        var problem = ColoringProblem.From(Make.Named("a-b"));
        Action[] calls =
        [
            () => problem.WithWidths(_ => number),
            () => problem.WithWidths(_ => 1, _ => number),
            () => problem.WithOrder([("a", "b", number == 0 ? -9 : number)]),
        ];
        Assert.All(calls, call => Assert.Contains("'a'", Assert.Throws<ArgumentOutOfRangeException>(call).Message));
        Assert.Contains("'ghost'", Assert.Throws<ArgumentException>(() => problem.WithOrder([("a", "ghost")])).Message);
    }

    [Fact]
    public void The_classes_of_a_complement_are_cliques() => Make.Graphs(0, 12).ForAll(40, (graph, _) =>
        Assert.All(
            ColoringProblem.From(graph).WithComplement().Solve().Classes,
            members => Assert.True(Oracle.IsClique(graph, members))));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(int.MaxValue)]
    public void A_distance_joins_the_vertices_that_so_many_edges_do(int distance)
    {
        Graph near = ColoringProblem.From(Make.Cycle(30)).WithDistance(distance).Graph;
        Assert.Equal(Generate.FromPairs(30, (u, v) => Math.Min(v - u, 30 - v + u) <= distance).Edges(), near.Edges());
    }
}
