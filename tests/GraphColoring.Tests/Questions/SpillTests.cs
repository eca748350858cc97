using GraphColoring.Graphs;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Questions;

public sealed class SpillTests
{
    [Theory]
    [InlineData(2, 50, 1e20)]
    [InlineData(1e-300, 2e-300, 1e100)]
    [InlineData(1, 1.0000000000000002, 1e9)]
    public void A_proof_holds_for_the_true_weights(double light, double heavy, double vast)
    {
        var weights = new Dictionary<string, double> { ["a"] = light, ["b"] = heavy, ["c"] = vast };
        foreach (string[] pair in new string[][] { ["a", "b"], ["b", "a"] })
        {
            SpillResult<string> result =
                ColoringProblem.FromGroups([pair, ["c"]]).WithWeights(name => weights[name]).Spill(1);
            Assert.Equal(("a", true), (Assert.Single(result.Spilled), result.IsOptimal));
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void The_start_heeds_the_weights(int light) =>
        Assert.Equal([light], Pairs(1, _ => light).Spill(1, Make.Budget(0)).Spilled);

    [Fact]
    public void Many_edges_each_spill_their_light_end() =>
        Assert.Equal(300_000, Pairs(300_000, pair => pair % 2).Spill(1).SpilledWeight);

    [Fact]
    public void Memory_follows_the_colors_in_the_lists()
    {
        ColoringProblem<int> problem = ColoringProblem.From(Make.Complete(10))
            .WithAllowedColors(Enumerable.Range(0, 10).ToDictionary(vertex => vertex, _ => new[] { 0, 9_000_000 }));
        Assert.Equal(8, Memory.AtMost(8, () => problem.Spill(9_000_001)).Spilled.Count);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_high_pin_takes_no_memory_until_the_classes_are_asked_for(bool isBalanced)
    {
        ColoringProblem<int> problem = ColoringProblem.From(Make.Cycle(4)).WithPins([new(0, 9_999_999)]);
        problem = isBalanced ? problem.WithBalance() : problem;
        Assert.Empty(Memory.AtMost(4, () => problem.Spill(10_000_000)).Spilled);
        Assert.Equal(10_000_000, Memory.AtMost(4, () => problem.Solve()).LowerBound);
    }

    [Fact]
    public void Pins_that_pass_a_capacity_in_the_last_of_many_digits_are_refuted()
    {
        ColoringProblem<int> problem = ColoringProblem.From(Make.Graph(2))
            .WithWeights(vertex => vertex == 0 ? 1e-9 : 1e100)
            .WithCapacity(1e100)
            .WithPins([new(0, 0), new(1, 0)]);
        Assert.True(Assert.Throws<NoColoringException>(() => problem.Spill(2)).IsProven);
    }

    [Fact]
    public void Balance_leaves_no_vertex_spilled_that_could_take_a_color()
    {
        Graph graph = Make.Graph(5, (0, 2), (0, 3), (1, 3), (1, 4), (2, 3), (2, 4));
        double[] weights = [4, 1, 3, 3, 1];
        SpillResult<int> result =
            ColoringProblem.From(graph).WithWeights(vertex => weights[vertex]).WithBalance().Spill(2, Make.Budget(0));
        Assert.NotEmpty(result.Spilled);
        Assert.All(result.Spilled, vertex => Assert.All(
            Enumerable.Range(0, 2),
            color => Assert.Contains(result.Classes[color], other => graph.HasEdge(vertex, other))));
    }

    /// <summary>Disjoint edges, of whose ends one weighs 1 and the other 500.</summary>
    private static ColoringProblem<int> Pairs(int count, Func<int, int> lightEnd) => ColoringProblem
        .From(Make.Graph(2 * count, Enumerable.Range(0, count).Select(pair => (2 * pair, (2 * pair) + 1))))
        .WithWeights(vertex => vertex % 2 == lightEnd(vertex / 2) ? 1 : 500);
}
