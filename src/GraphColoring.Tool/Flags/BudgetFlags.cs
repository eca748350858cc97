using System.CommandLine;

namespace GraphColoring.Tool.Flags;

/// <summary>The flags that say how long and how to search.</summary>
internal sealed class BudgetFlags(
    int defaultThreads, string colorsMeaning = BudgetFlags.Target, string defaultBudget = "about a second")
{
    public const string Target = "Stop at K colors. A fixed-k algorithm goes straight to K.";

    public static readonly int AllCores = Math.Min(Environment.ProcessorCount, 1024);

    private readonly Option<int?> _colors = Flag.Number("--colors", "K", 1, int.MaxValue, colorsMeaning);
    private readonly Option<double?> _time = Flag.Number(
        "--time", "SECONDS", 0.0, 1e9, $"The time limit. With it, the default budget of {defaultBudget} is off.");
    private readonly Option<long?> _iterations = Flag.Number(
        "--iterations",
        "N",
        0,
        long.MaxValue,
        "The iteration limit, which is repeatable. With it, the default budget is off.");
    private readonly Option<long?> _seed =
        Flag.Number("--seed", "N", long.MinValue, long.MaxValue, "The seed. The default is 1.");
    private readonly Option<int?> _threads =
        Flag.Number("--threads", "N", 1, 1024, $"The threads of a run. The default is {defaultThreads}.");

    public Option[] All => [_colors, _time, _iterations, _seed, _threads];

    public ColoringOptions Read(ParseResult given) => new()
    {
        TargetColors = given.GetValue(_colors),
        TimeLimit = given.GetValue(_time) is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
        MaxIterations = given.GetValue(_iterations),
        Seed = given.GetValue(_seed) ?? 1,
        Threads = given.GetValue(_threads) ?? defaultThreads,
    };
}
