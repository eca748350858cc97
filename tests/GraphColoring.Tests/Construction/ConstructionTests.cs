using GraphColoring.Construction;
using GraphColoring.Graphs;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Construction;

public sealed class ConstructionTests
{
    [Fact]
    public void DSatur_makes_the_choices_of_its_definition() => Make.Graphs(1, 40).ForAll(60, (graph, _) =>
    {
        int[] colors = [.. Enumerable.Repeat(-1, graph.VertexCount)];
        IEnumerable<int> Around(int vertex) => graph.Neighbors(vertex).ToArray().Select(neighbor => colors[neighbor]);
        while (colors.Contains(-1))
        {
            int next = Enumerable.Range(0, colors.Length).Where(vertex => colors[vertex] < 0)
                .MaxBy(vertex => (Around(vertex).Where(color => color >= 0).Distinct().Count(), Around(vertex).Count(color => color < 0)));
            colors[next] = Enumerable.Range(0, colors.Length).Except(Around(next)).First();
        }

        Assert.Equal(colors, new DSatur().Color(graph, Make.Context()).Colors);
    });

    [Theory]
    [InlineData("greedy", 3)]
    [InlineData("dsatur", 2)]
    [InlineData("rlf", 2)]
    [InlineData("auto", 2)]
    public void A_six_cycle_with_opposites_together_fools_only_first_fit(string name, int colors) =>
        Assert.Equal(colors, Make.Cycle(6).Subgraph([0, 3, 1, 4, 2, 5]).Solve(Presets.ByName[name]).ColorCount);

    [Theory]
    [InlineData(VertexOrder.Given, 2)]
    [InlineData(VertexOrder.LargestFirst, 2)]
    [InlineData(VertexOrder.SmallestLast, 2)]
    [InlineData(VertexOrder.Random, 2)]
    public void Every_order_colors_a_star_with_two(VertexOrder order, int colors) => Assert.Equal(colors, Make.Star(9).Solve(new FirstFit(order)).ColorCount);

    [Fact]
    public void Smallest_last_keeps_to_the_degeneracy() => Assert.InRange(Generate.PreferentialAttachment(3000, 4, 1).Solve(new FirstFit(VertexOrder.SmallestLast)).ColorCount, 2, 5);

    [Fact]
    public void The_median_method_takes_high_degrees_first() =>
        Assert.Equal([1, 0, 1, 0], new MedianDegree().Color(Make.Graph(4, (0, 1), (1, 2), (2, 3)), Make.Context()).Colors.ToArray());

    [Fact]
    public void The_split_method_takes_the_busier_half_first() =>
        Assert.Equal([0, 1, 0, 1], new MedianDegree { Splits = true }.Color(Make.Graph(4, (1, 2), (2, 3)), Make.Context()).Colors.ToArray());

    [Fact]
    public void Interval_graphs_are_solved_and_proven_without_search() => Make.Graphs(1, 80).ForAll(40, (size, random) =>
    {
        (int Start, int End)[] spans = [.. Enumerable.Range(0, size.VertexCount).Select(_ => random.Next(100)).Select(start => (start, start + random.Next(30)))];
        Graph graph = Generate.FromPairs(spans.Length, (i, j) => spans[i].Start <= spans[j].End && spans[j].Start <= spans[i].End);
        int deepest = spans.Max(at => spans.Count(span => span.Start <= at.Start && at.Start <= span.End));
        Assert.All([new ChordalColoring(), Presets.Auto()], algorithm =>
            Assert.Equal((deepest, true), graph.Solve(algorithm, Make.Budget(0)) is var result ? (result.ColorCount, result.IsOptimal) : default));
    });
}
