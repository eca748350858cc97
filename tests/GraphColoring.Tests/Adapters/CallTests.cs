using GraphColoring.Derivatives;
using GraphColoring.LocalSearch;
using GraphColoring.Search;
using GraphColoring.Solvers;
using GraphColoring.Tests.Support;
using QuikGraph;

namespace GraphColoring.Tests.Adapters;

/// <summary>The calls that make a problem, ask a question and read a result, as a caller writes them.</summary>
public class CallTests
{
    private static readonly string[][] Ring = [["a", "b"], ["B", "c"], ["C", "d"], ["D", "e"], ["E", "A"]];

    [Fact]
    public void A_self_loop_names_the_switch_of_the_call_that_met_it()
    {
        UndirectedGraph<string, Edge<string>> graph = Make.Named("a-a");
        static string Message(Action call) => Assert.Throws<ArgumentException>(call).Message;
        Assert.Contains("ignoreSelfLoops: true", Message(() => ColoringProblem.From(graph)));
        Assert.Contains("ignoreSelfLoops: true", Message(() => ColoringProblem.From(graph, _ => 1)));
        Assert.Contains("ignoreSelfLoops: true", Message(() => ColoringProblem.FromEdges(graph)));
        Assert.Contains("Set IgnoreSelfLoops", Message(() => graph.Color()));
    }

    [Fact]
    public void A_cancelled_predicate_is_not_asked_again()
    {
        using var source = new CancellationTokenSource();
        int asked = 0;
        bool Conflict(int first, int second)
        {
            if (++asked == 10)
            {
                source.Cancel();
            }

            return false;
        }

        OperationCanceledException stop = Assert.Throws<OperationCanceledException>(
            () => ColoringProblem.FromPredicate(Enumerable.Range(0, 100_000), Conflict, source.Token));
        Assert.Equal((10, source.Token), (asked, stop.CancellationToken));
    }

    [Fact]
    public void The_comparer_of_groups_serves_rules_and_every_result()
    {
        var problem = ColoringProblem.FromGroups(Ring, StringComparer.OrdinalIgnoreCase);
        Assert.Equal(["a", "b", "c", "d", "e"], problem.Vertices);
        Bound weights = Bound.FromWeights(problem.Graph, [1, 1, 1, 1, 1], 2);
        Assert.Equal(1, problem.WithLowerBound(weights).Solve().BoundWeights["C"]);
        ColoringProblem<string> pinned = problem.WithPins([new("A", 1)]);
        Assert.Equal(1, pinned.Solve()["A"]);
        Assert.Equal(1, pinned.Spill(2, Make.Budget(100))["A"]);
        Assert.Equal(1, pinned.WithBalance().Optimize(3, Make.Budget(100))["A"]);
        Assert.True(Near(problem).Colors.ContainsKey("E"));
        Assert.Equal(10, ColoringProblem.FromGroups(Ring, null).Vertices.Count);
    }

    [Fact]
    public void The_comparer_of_a_predicate_finds_vertices_and_repeats()
    {
        static ColoringProblem<string> Of(params string[] names) =>
            ColoringProblem.FromPredicate(names, (_, _) => true, StringComparer.OrdinalIgnoreCase);
        ColoringResult<string> result = Of("a", "b").Solve();
        Assert.Equal((result["a"], result["b"]), (result["A"], result["B"]));
        Assert.Contains("'A' is listed twice", Assert.Throws<ArgumentException>(() => Of("a", "A")).Message);
    }

    [Fact]
    public void Options_win_where_an_algorithm_could_stand()
    {
        UndirectedGraph<string, Edge<string>> graph = Make.Named("a-b");
        var problem = ColoringProblem.From(graph);
        var matrix = new CompressionProblem(SparsityPattern.FromTriplets(1, 2, [0, 0], [0, 1]));
        int[] counts =
        [
            graph.Color(new() { Seed = 1 }).ColorCount,
            graph.Color(null).ColorCount,
            graph.Color(null, CancellationToken.None).ColorCount,
            problem.Solve(new() { Seed = 1 }).ColorCount,
            problem.Solve(null).ColorCount,
            problem.Spill(2, new() { Seed = 1 }).Classes.Count,
            problem.Spill(2, null).Classes.Count,
            problem.Optimize(2, new() { Seed = 1 }).ColorCount,
            problem.Optimize(2, null).ColorCount,
            problem.Optimize(2, Presets.Auto(), new() { Seed = 1 }).ColorCount,
            problem.Spill(2, Presets.Auto(), null).Classes.Count,
            matrix.Solve(new() { Seed = 1 }).Products,
            matrix.Solve(null).Products,
        ];
        Assert.All(counts, count => Assert.Equal(2, count));
    }

    [Fact]
    public void Spills_and_near_colorings_have_an_indexer_and_a_line()
    {
        var problem = ColoringProblem.From(Make.Named("a-b", "b-c", "c-a"));
        SpillResult<string> spill = problem.WithWeights(vertex => vertex == "c" ? 2 : 5).Spill(2);
        Assert.Equal(1, spill["a"] + spill["b"]);
        Assert.Throws<KeyNotFoundException>(() => spill["c"]);
        Assert.StartsWith("2 colors, 1 spilled of weight 2 (", spill.ToString());
        NearColoring<string> near = Near(problem);
        Assert.Equal(near[near.Conflicts[0].First], near[near.Conflicts[0].Second]);
        Assert.Equal("2 colors, 1 clashes", near.ToString());
    }

    [Fact]
    public void A_search_for_the_least_cost_that_is_cancelled_without_a_coloring_says_so()
    {
        ColoringProblem<int> problem = ColoringProblem.From(Make.Cycle(51)).WithBalance();
        NoColoringException failure =
            Assert.Throws<NoColoringException>(() => problem.Optimize(2, null, new CancellationToken(canceled: true)));
        Assert.Contains("cancelled", failure.Message);
    }

    private static NearColoring<string> Near(ColoringProblem<string> problem) =>
        problem.SolveNear(2, new RepeatedSearch(new TabuCol()), Make.Budget(200));
}
