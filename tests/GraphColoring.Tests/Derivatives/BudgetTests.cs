using GraphColoring.Derivatives;

namespace GraphColoring.Tests.Derivatives;

public class BudgetTests
{
    // The construction is far from the best here, and so is the lower bound.
    private static readonly SparsityPattern Scattered = Patterns.Of(
        200,
        200,
        new Random(1).GetItems<int>([.. Enumerable.Range(0, 200)], 3000).Chunk(2).Select(at => (at[0], at[1])));

    private static readonly CompressionProblem Problem = new(Scattered, Sides.Both, Recovery.Substitution);

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_seed_repeats_its_colors_within_the_iterations_allowed(int threads)
    {
        var options = new ColoringOptions { MaxIterations = 20_000, Threads = threads, Seed = 7 };
        (Compression first, Compression second) = (Problem.Solve(options), Problem.Solve(options));
        Assert.Equal([.. first.ColumnColors, .. first.RowColors], second.ColumnColors.Concat(second.RowColors));
        Assert.Equal((20_000, StopReason.IterationLimit), (first.Iterations, first.StopReason));
    }

    [Fact]
    public void Each_report_is_better_and_gives_a_valid_result()
    {
        List<ColoringProgress> reports = [];
        Compression last = Problem.Solve(new() { MaxIterations = 20_000, Progress = new Listener(reports.Add) });
        int[] gaps = [.. reports.Select(report => report.ColorCount - report.LowerBound)];
        Assert.True(gaps.Length > 1);
        Assert.Equal(gaps.Distinct().OrderDescending(), gaps);
        Assert.Equal(last.Products, reports[^1].ColorCount);
        Assert.All(reports.Select(Problem.ToResult), AssertRecovers);
        Assert.Throws<ArgumentException>(() => new CompressionProblem(Scattered).ToResult(reports[0]));
    }

    [Theory]
    [MemberData(nameof(CompressionTests.Modes), MemberType = typeof(CompressionTests))]
    public void A_token_or_a_clock_ends_an_endless_run_with_a_valid_result(Sides sides, Recovery recovery)
    {
        var problem = new CompressionProblem(Patterns.Stencil(15, points: 5), sides, recovery);
        using var source = new CancellationTokenSource();
        var endless = new ColoringOptions
        {
            TimeLimit = Timeout.InfiniteTimeSpan,
            Progress = new Listener(_ => source.Cancel()),
        };
        Compression canceled = problem.Solve(endless, source.Token);
        Compression timed = problem.Solve(new() { TimeLimit = TimeSpan.Zero });
        Assert.Equal((StopReason.Cancelled, StopReason.TimeLimit), (canceled.StopReason, timed.StopReason));
        Assert.All([canceled, timed], AssertRecovers);
    }

    [Theory]
    [InlineData(13, StopReason.TargetReached)]
    [InlineData(2, StopReason.TargetImpossible)]
    public void A_target_ends_the_run(int target, StopReason reason) =>
        Assert.Equal(reason, Problem.Solve(new() { TargetColors = target, MaxIterations = 10_000_000 }).StopReason);

    [Fact]
    public void A_warm_start_is_kept_and_an_invalid_one_is_refused()
    {
        Compression found = Problem.Solve(new() { MaxIterations = 20_000 });
        CompressionProblem warm = Problem.WithWarmStart(found.ColumnColors, found.RowColors);
        Assert.Equal(found.ColumnColors, warm.Solve(new() { MaxIterations = 0 }).ColumnColors);
        int[] alike = new int[Scattered.RowCount];
        Exception refusal = Assert.Throws<ArgumentException>(() => Problem.WithWarmStart(alike, alike));
        Assert.Contains("cannot recover", refusal.Message);
    }

    [Fact]
    public void With_the_default_budget_two_sides_are_as_good_as_the_better_one()
    {
        // First fit is far from the best here, and the core's search is not.
        SparsityPattern mesh = Patterns.Stencil(20, points: 5);
        Assert.True(new CompressionProblem(mesh, Sides.Both).Solve(new() { MaxIterations = 0 }).Products > 5);
        Assert.Equal(5, new CompressionProblem(mesh, Sides.Both).Solve().Products);
    }

    private static void AssertRecovers(Compression result) =>
        Assert.InRange(new KnownMatrix(result, seed: 1).RecoveryError(), 0, 1e-12);

    private sealed class Listener(Action<ColoringProgress> hear) : IProgress<ColoringProgress>
    {
        public void Report(ColoringProgress value) => hear(value);
    }
}
