using GraphColoring.Graphs;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Questions;

public sealed class ListTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_search_within_lists_ends_under_every_limit(int threads)
    {
        ColoringProblem<int> problem = WithLists(Make.Complete(2), _ => [1, 2]);
        foreach (int limit in Enumerable.Range(0, 60))
        {
            ColoringResult<int> result = problem.Solve(Presets.Head(), Make.Budget(limit) with { Threads = threads });
            Assert.Equal(3, result.ColorCount);
            Assert.InRange(result.Iterations, 0, limit);
        }
    }

    [Fact]
    public void A_color_that_a_chain_of_lists_forces_is_a_bound()
    {
        int[][] lists = [[1], [1, 3], [3, 4]];
        ColoringProblem<int> problem = WithLists(Make.Graph(3, (0, 1), (1, 2)), vertex => lists[vertex]);
        Assert.Equal(5, problem.Solve(Make.Budget(10)).LowerBound);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Many_triangles_with_colors_of_their_own_cost_what_their_size_does(bool areJoined)
    {
        const int Triangles = 6000;
        IEnumerable<(int, int)> Edges(int first) => areJoined && first > 0
            ? [(first, first + 1), (first, first + 2), (first + 1, first + 2), (first - 3, first)]
            : [(first, first + 1), (first, first + 2), (first + 1, first + 2)];
        Graph graph = Make.Graph(3 * Triangles, Enumerable.Range(0, Triangles).SelectMany(index => Edges(3 * index)));

        // First fit gives the first two the colors that the third may take.
        int[][] lists = [[0, 2], [1, 2], [0, 1]];
        ColoringProblem<int> problem =
            WithLists(graph, vertex => [.. lists[vertex % 3].Select(color => color + vertex - (vertex % 3))]);
        ColoringResult<int> result = Memory.AtMost(400, () => problem.Solve());
        Assert.Equal((3 * Triangles, true), (result.ColorCount, result.IsOptimal));
        Assert.Empty(problem.FindFaults(result.Colors));
    }

    [Fact]
    public void A_rule_that_barely_binds_costs_hardly_a_color()
    {
        var problem = ColoringProblem.From(Generate.Random(800, 0.5, 1));
        int free = problem.Solve().ColorCount;
        Assert.InRange(problem.WithPins([new(0, 0)]).Solve().ColorCount, 0, free + 2);
        Assert.InRange(problem.WithAllowedColors<int[]>([new(0, [3, 40])]).Solve().ColorCount, 0, free + 2);
        ColoringResult<int> roomy = problem.WithCapacity(40).Solve();
        Assert.InRange(roomy.ColorCount, 0, free + 2);
        Assert.InRange(roomy.LowerBound, 800 / 40, free);
    }

    [Fact]
    public void Evidence_speaks_of_the_callers_graph_behind_every_step()
    {
        int beyondCliques = 0;
        Make.Graphs(8, 14).ForAll(300, (graph, random) =>
        {
            // Mycielski's graph needs more colors than its clique says, and so asks for a core or weights.
            graph = random.Next(2) == 0 ? graph : Generate.Mycielski(4).Renumbered(random.Next(1000));
            int[] some = random.Permutation(graph.VertexCount);
            ColoringProblem<int> problem = ColoringProblem.From(graph);
            bool Sometimes() => random.Next(3) == 0;
            problem = Sometimes() ? problem.WithPins([new(some[0], random.Next(4))]) : problem;
            problem = Sometimes() ? problem.WithForbiddenColors<int[]>([new(some[1], [0, 2])]) : problem;
            problem = Sometimes() ? problem.WithAllowedColors<int[]>([new(some[2], [1, 4])]) : problem;
            problem = Sometimes() && !graph.HasEdge(some[3], some[4]) ? problem.WithTogether([some[3..5]]) : problem;
            problem = Sometimes() ? problem.WithCapacity(3 + random.Next(4)) : problem;
            ColoringResult<int> result =
                problem.Solve(Presets.ByName[Sometimes() ? "exact" : "auto"], Make.Budget(20_000));
            Evidence.AssertSound(graph, result);
            beyondCliques += result.Core.Count + result.BoundWeights.Count > 0 ? 1 : 0;
        });
        Assert.InRange(beyondCliques, 10, 300);
    }

    private static ColoringProblem<int> WithLists(Graph graph, Func<int, int[]> list) => ColoringProblem.From(graph)
        .WithAllowedColors(Enumerable.Range(0, graph.VertexCount).ToDictionary(vertex => vertex, list));
}
