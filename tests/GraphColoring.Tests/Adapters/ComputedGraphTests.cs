using GraphColoring.Tests.Support;
using QuikGraph;
using QuikGraph.Predicates;
using Cycle = QuikGraph.DelegateUndirectedGraph<int, QuikGraph.Edge<int>>;

namespace GraphColoring.Tests.Adapters;

/// <summary>Graphs that compute their edges when they are asked.</summary>
public sealed class ComputedGraphTests
{
    [Theory]
    [InlineData("inward")]
    [InlineData("outward")]
    [InlineData("ascending")]
    public void Each_edge_counts_once_whichever_way_its_ends_give_it(string direction)
    {
        Cycle cycle = CycleOf(7, (vertex, neighbor) => direction switch
        {
            "inward" => new(neighbor, vertex),
            "outward" => new(vertex, neighbor),
            _ => new(Math.Min(vertex, neighbor), Math.Max(vertex, neighbor)),
        });
        IUndirectedGraph<int, Edge<int>>[] graphs =
            [cycle, new FilteredUndirectedGraph<int, Edge<int>, Cycle>(cycle, _ => true, _ => true)];
        Assert.All(graphs, graph =>
        {
            Oracle.AssertProper(Make.Cycle(7), graph.Color());
            ColoringResult<Edge<int>> edges = ColoringProblem.FromEdges(graph).Solve();
            Assert.Equal((7, 3), (edges.Colors.Count, edges.ColorCount));
        });
    }

    [Fact]
    public void A_slow_copy_heeds_the_time_limit_and_the_token()
    {
        int asked = 0;
        Cycle cycle = CycleOf(30_000, (vertex, neighbor) =>
        {
            asked++;
            return new(vertex, neighbor);
        });
        var options =
            new ColoringOptions { TimeLimit = TimeSpan.FromMilliseconds(50), TimeProvider = new TickingClock() };
        Assert.Throws<TimeoutException>(() => cycle.Color(options));
        Assert.Throws<OperationCanceledException>(
            () => cycle.Color(options with { TimeLimit = null }, new CancellationToken(true)));
        Assert.InRange(asked, 1, 15_000);
    }

    private static Cycle CycleOf(int length, Func<int, int, Edge<int>> edge) => new(
        Enumerable.Range(0, length),
        (int vertex, out IEnumerable<Edge<int>> edges) =>
        {
            edges = [edge(vertex, (vertex + 1) % length), edge(vertex, (vertex + length - 1) % length)];
            return true;
        });
}
