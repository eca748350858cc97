using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Tests.Search;

public class TeamTests
{
    [Theory]
    [InlineData("auto", 2, 0)]
    [InlineData("head", 2, 0)]
    [InlineData("auto", 4, 1)]
    public void Threads_that_cannot_start_change_no_result(string algorithm, int threads, int available)
    {
        Graph graph = Generate.Random(90, 0.5, 3);
        (string, long) Solve(Team team)
        {
            var context = new SearchContext(1, 20_000, long.MaxValue, Pacer.Unlimited(), team);
            Coloring coloring = context.Color(Presets.ByName[algorithm], graph);
            return (string.Join(' ', coloring.Colors.ToArray()), context.Iterations);
        }

        int attempts = 0;
        using var full = new Team(threads);
        using var limited = new Team(threads)
        {
            StartThread = thread =>
                (Interlocked.Increment(ref attempts) <= available ? thread : throw new PlatformNotSupportedException())
                .Start(),
        };
        Assert.Equal(Solve(full), Solve(limited));
        Assert.InRange(attempts, available + 1, threads);
    }

    [Fact]
    public void Without_threads_every_task_runs_and_the_first_failure_is_thrown()
    {
        using var team = new Team(3) { StartThread = _ => throw new PlatformNotSupportedException() };
        List<int> ran = [];
        void Fail(int index)
        {
            ran.Add(index);
            throw new InvalidOperationException($"{index}");
        }

        Assert.Equal("0", Assert.Throws<InvalidOperationException>(() => Team.Run(team, 3, Fail)).Message);
        Assert.Equal([0, 1, 2], ran);
    }
}
