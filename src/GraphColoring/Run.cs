using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring;

/// <summary>One call's options turned into a context, and the context turned into reports and a stop reason.</summary>
internal sealed class Run : IDisposable
{
    // The default budget is fixed until the passes over the graph outgrow it. From there it covers them, and a little more.
    private const long DefaultWork = 300_000_000;
    private const long DefaultWorkPerVertex = 300, DefaultWorkPerArc = 12;

    private readonly Pacer _pacer;
    private readonly Team? _team;
    private object? _source;

    /// <summary>Starts the clock.</summary>
    public Run(ColoringOptions? options, CancellationToken token)
    {
        Options = options ?? new ColoringOptions();
        _pacer = new Pacer(Options.TimeProvider, Options.TimeProvider.GetTimestamp(), Options.TimeLimit, token);
        _team = Options.Threads > 1 ? new Team(Options.Threads) : null;
    }

    public ColoringOptions Options { get; }

    public SearchContext Context { get; private set; } = null!;

    public bool HasDefaultBudget => Options is { TimeLimit: null, MaxIterations: null };

    /// <summary>Opens the first phase, which may be kept to a share of the time limit.</summary>
    public void Begin(int vertices, long arcs, object source, double timeShare = 1)
    {
        _pacer.TimeShare = timeShare;
        long passes = Graph.WorkPerArcAmong(vertices) * ((DefaultWorkPerVertex * vertices) + (DefaultWorkPerArc * arcs));
        long work = HasDefaultBudget ? Math.Max(DefaultWork, passes) : long.MaxValue;
        Context = new SearchContext(Options.Seed, Options.MaxIterations ?? long.MaxValue, work, _pacer, _team);
        _source = source;
    }

    public void UseAllTime() => _pacer.TimeShare = 1;

    public ColoringProgress Snapshot(int[] colors, Bound bound) => new(colors, bound, Context.Iterations, _pacer.Elapsed) { Source = _source };

    public void Report(int[] colors, Bound bound)
    {
        try
        {
            Options.Progress?.Report(Snapshot(colors, bound));
        }
        catch (Exception exception)
        {
            Invoke.Excuse(exception);
            throw;
        }
    }

    public StopReason Reason(ColoringProgress state) =>
        state.LowerBound > Options.TargetColors ? StopReason.TargetImpossible
        : state.LowerBound == state.ColorCount ? StopReason.Optimal
        : state.ColorCount <= Options.TargetColors ? StopReason.TargetReached
        : ReasonForGivingUp();

    public StopReason ReasonForGivingUp() =>
        _pacer.IsCancelled ? StopReason.Cancelled
        : _pacer.IsInterrupted ? StopReason.TimeLimit
        : Context.IsSpent && Context.WasAsked ? StopReason.IterationLimit
        : StopReason.Finished;

    public void Dispose() => _team?.Dispose();
}
