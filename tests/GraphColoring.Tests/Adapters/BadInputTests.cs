using GraphColoring.Search;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Adapters;

public sealed class BadInputTests
{
    private static readonly ColoringProblem<string> Path = ColoringProblem.From(Make.Named("a-b", "b-c"));

    [Theory]
    [InlineData(-1e101)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    [InlineData(double.MaxValue)]
    [InlineData(-1)]
    public void A_number_out_of_range_is_refused_where_it_is_given(double bad)
    {
        Func<object>[] uses =
        [
            () => Path.WithWeights(_ => bad), () => Path.WithEdgeWeights((_, _) => bad), () => Path.WithCapacity(bad),
            () => Path.WithCapacities([1, bad]), () => Path.WithClashCost(bad), () => Path.WithSpreadCost([1, bad]),
            () => Path.WithChangeCost([], bad), () => ColoringProblem.From(Make.Named("a-b"), _ => bad),
            () => Path.WithColorCosts([("a", 0, bad * 1e101)]),
        ];
        Assert.All(uses, use => Assert.Contains("10^100", Assert.Throws<ArgumentOutOfRangeException>(use).Message));
    }

    [Theory]
    [InlineData(-2)]
    [InlineData(10_000_000)]
    [InlineData(int.MaxValue)]
    public void A_color_out_of_range_names_its_vertex(int bad)
    {
        // An earlier coloring may reach beyond the colors that can be named one by one.
        int earlier = bad < 0 ? bad : int.MaxValue;
        Func<object>[] uses =
        [
            () => Path.WithPins([new("b", bad)]), () => Path.WithAllowedColors<int[]>([new("b", [bad])]),
            () => Path.WithForbiddenColors<int[]>([new("b", [bad])]), () => Path.WithWarmStart([new("b", earlier)]),
            () => Path.WithColorCosts([("b", bad, 1)]), () => Path.WithChangeCost([new("b", earlier)]),
        ];
        Assert.All(uses, use => Assert.Contains("'b'", Assert.Throws<ArgumentOutOfRangeException>(use).Message));
    }

    [Fact]
    public void An_unknown_vertex_or_a_missing_list_is_named()
    {
        Func<object>[] uses =
        [
            () => Path.WithTogether([["a", "z"]]), () => Path.WithColorCosts([("z", 0, 1)]),
            () => Path.WithAllowedColors<int[]>([new("z", [0])]),
        ];
        Assert.All(uses, use => Assert.Contains("'z'", Assert.Throws<ArgumentException>(use).Message));
        Assert.Equal(
            "lists",
            Assert.Throws<ArgumentNullException>(() => Path.WithAllowedColors<int[]>([new("a", null!)])).ParamName);
    }

    [Fact]
    public void The_largest_numbers_stay_finite()
    {
        ColoringProblem<string> vast = Path.WithWeights(_ => 1e100).WithEdgeWeights((_, _) => 1e100);
        Assert.Equal(2e200, vast.WithClashCost(1e100).WithBalance().Optimize(1).Cost, 1e190);
        Assert.Contains("'a'", Assert.Throws<ArgumentException>(vast.WithSeparation).Message);
        Assert.Equal(
            10_000_000, Path.WithEdgeWeights((_, _) => 9_999_999).WithSeparation().Solve(Make.Budget(100)).ColorCount);
        ColoringProblem<int> farApart =
            ColoringProblem.From(Make.Complete(3)).WithEdgeWeights((_, _) => 9e6).WithSeparation();
        Assert.Single(farApart.Spill(10_000_000, Make.Budget(100)).Spilled);
        Assert.Empty(farApart.Spill(int.MaxValue, Make.Budget(100)).Spilled);
        Assert.Throws<ArgumentOutOfRangeException>(() => Path.Optimize(int.MaxValue));
    }

    [Fact]
    public void A_bound_whose_clique_is_none_here_is_refused() => Assert.Throws<ArgumentException>(
        () => Path.WithLowerBound(Bound.FromClique(Make.Complete(3), [0, 1, 2])));

    [Fact]
    public void Conflicts_that_cannot_fit_in_memory_are_refused_before_they_are_made()
    {
        Func<object>[] uses =
        [
            () => ColoringProblem.FromGroups([Enumerable.Range(0, 40_000)]),
            () => ColoringProblem.From(Make.Star(39_999)).WithDistanceTwo(),
        ];
        Assert.All(
            uses,
            use => Assert.Contains("40000", Memory.AtMost(20, () => Assert.Throws<ArgumentException>(use)).Message));
    }

    [Fact]
    public void Rules_that_contradict_each_other_outright_are_named()
    {
        (ColoringProblem<string> Problem, string Cause)[] cases =
        [
            (Path.WithTogether([["a", "b"]]), "the neighbors 'a' and 'b' must also share a color"),
            (Path.WithTogether([["a", "c"]]).WithPins([new("a", 0), new("c", 1)]), "'a' (together with 'c')"),
            (Path.WithTogether([["a", "c"]]).WithCapacity(1), "holds a weight of 2, above its capacity of 1"),
            (Path.WithCapacities([1, 1]), "too few under the rule 'capacity'"),
            (Path.WithCapacity(1).WithPins([new("a", 0), new("c", 0)]), "no color can take 'c' beside"),
            (Path.WithEdgeWeights((_, _) => 2).WithSeparation().WithPins([new("a", 0), new("b", 1)]), "its distance"),
        ];
        foreach ((ColoringProblem<string> problem, string cause) in cases)
        {
            Assert.Contains(cause, Assert.Throws<NoColoringException>(() => problem.Solve()).Message);
        }
    }
}
