using GraphColoring.Graphs;
using GraphColoring.Search;
using GraphColoring.Tests.Support;
using GraphColoring.Tool;

namespace GraphColoring.Tests.Commands;

public class BlameTests : CommandTests
{
    [Fact]
    public void A_fault_of_the_program_has_its_own_exit_code_and_shows_where_it_was()
    {
        static (int Code, string Errors) Fail(Func<Stream> input)
        {
            using StringWriter errors = new();
            return (Cli.Run(["solve", "-"], new(input, TextWriter.Null, errors, IsLive: false)), errors.ToString());
        }

        (int code, string errors) = Fail(() => new MemoryStream(capacity: -1));
        Assert.Equal(3, code);
        Assert.StartsWith("internal error:", errors);
        Assert.Contains(nameof(ArgumentOutOfRangeException), errors);
        Assert.Equal(3, Fail(() => throw new InvalidOperationException()).Code);
    }

    [Fact]
    public void A_check_that_fails_inside_a_search_is_not_blamed_on_the_input()
    {
        Graph graph = Make.Cycle(5);
        var faulty = new Listener(_ => Bound.FromClique(graph, [0, 2]));
        Assert.False(Blame.IsOnInput(
            Assert.Throws<ArgumentException>(() => ColoringProblem.From(graph).Solve(new() { Progress = faulty }))));
    }

    [Fact]
    public void A_line_graph_that_is_too_large_is_blamed_on_the_input_even_inside_a_search()
    {
        ColoringProblem<(int, int)> edges =
            ColoringProblem.From(Make.Star(40_000)).ToEdgeProblem((first, second) => (first, second));
        ColoringOptions building = new() { Progress = new Listener(_ => GC.KeepAlive(edges.Graph)) };
        Assert.True(Blame.IsOnInput(
            Assert.Throws<ArgumentException>(() => ColoringProblem.From(Make.Cycle(5)).Solve(building))));
    }

    [Theory]
    [InlineData("solve @g.col --output @r.txt", "a result is saved as")]
    [InlineData("compare @g.col --algorithms rlf,rlf", "The name 'rlf' is used twice.")]
    [InlineData("compress @m.mtx --sides symmetric", "must be square")]
    [InlineData("compare @g.col --file-weights", "compare has no flag '--file-weights'.")]
    public void Bad_input_is_refused_in_one_line(string line, string message)
    {
        Folder.Write("g.col", Scratch.Dimacs(Make.Cycle(5)));
        Folder.Write("m.mtx", "%%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 2\n");
        string printed = Run(line, exitCode: 2);
        Assert.Contains(message, Assert.Single(printed.Trim().Split('\n')));
    }

    [Fact]
    public void An_empty_path_is_bad_input() => Assert.Equal(2, GraphColor.Run("solve", "").Code);
}
