using GraphColoring.Graphs;
using GraphColoring.Primitives;

namespace GraphColoring.Tests.Graphs;

public sealed class GenerateTests
{
    // The sums are those of the first release.
    [Fact]
    public void A_seed_keeps_its_graph()
    {
        Assert.Equal(1860577759u, Sum(Generate.Random(300, 0.5, 1)));
        Assert.Equal(949865713u, Sum(Generate.Random(20_000, 0.0002, 2)));
        Assert.Equal(2420208137u, Sum(Generate.Geometric(300, 0.3, 3)));
        Assert.Equal(1565165379u, Sum(Generate.Geometric(20_000, 0.01, 4)));
        Assert.Equal(302342803u, Sum(Generate.Planted(300, 7, 0.4, 5)));
        Assert.Equal(2105653111u, Sum(Generate.PreferentialAttachment(300, 3, 6)));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.02)]
    [InlineData(0.25)]
    [InlineData(0.5)]
    [InlineData(2)]
    public void The_grid_finds_every_pair_within_the_radius(double radius)
    {
        var random = new RandomSource(5);
        (double X, double Y)[] points =
            [.. Enumerable.Range(0, 400).Select(_ => (random.NextDouble(), random.NextDouble()))];
        bool AreNear(int u, int v) => double.Hypot(points[u].X - points[v].X, points[u].Y - points[v].Y) <= radius;
        Assert.Equal(Generate.FromPairs(400, AreNear).Edges(), Generate.Geometric(400, radius, 5).Edges());
    }

    // Looking at each of the 125 billion pairs would not end.
    [Fact]
    public void Sparse_graphs_are_made_edge_by_edge_with_the_expected_degrees()
    {
        const int Vertices = 500_000;
        Graph random = Generate.Random(Vertices, 2.0 / Vertices, 1);
        Assert.Equal(1, (double)random.EdgeCount / Vertices, 0.01);
        Assert.Equal(Math.Exp(-2), random.Degrees().Count(degree => degree == 0) / (double)Vertices, 0.003);
        Assert.Equal(0.25, random.Edges().Count(edge => edge.Second < Vertices / 2) / (double)random.EdgeCount, 0.005);
        Assert.Equal(0.5, (double)Generate.Planted(Vertices, 2, 2.0 / Vertices, 1).EdgeCount / Vertices, 0.01);
        Assert.Equal(
            1, (double)Generate.Geometric(Vertices, Math.Sqrt(2 / Math.PI / Vertices), 1).EdgeCount / Vertices, 0.01);
        Assert.Equal(
            0, Generate.Random(Vertices, 0, 1).EdgeCount + Generate.Random(Vertices, double.Epsilon, 1).EdgeCount);
    }

    private static uint Sum(Graph graph) =>
        graph.Edges().Aggregate(
            0u, (sum, edge) => unchecked((((sum * 31) + (uint)edge.First) * 31) + (uint)edge.Second));
}
