using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring;

/// <summary>One call's options turned into a context, and the context turned into reports and a stop reason.</summary>
internal sealed class Run : IDisposable
{
    // The default budget: a fixed part for searching, and enough for the passes that grow with the graph.
    private const long DefaultWork = 600_000_000;
    private const long DefaultWorkPerArc = 40;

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
    public void Begin(long graphSize, object source, double timeShare = 1)
    {
        _pacer.TimeShare = timeShare;
        long work = HasDefaultBudget ? DefaultWork + (DefaultWorkPerArc * graphSize) : long.MaxValue;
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
