using GraphColoring.Graphs;
using GraphColoring.Orleans.Protocol;
using GraphColoring.Search;

namespace GraphColoring.Orleans.Islands;

/// <summary>
/// A search off the grain scheduler. When another island has found fewer colors, this one's attempt is outdated, and it
/// starts again from the shared coloring.
/// </summary>
internal sealed class Island : IColoringAlgorithm, IProgress<ColoringProgress>, IDisposable
{
    private readonly Lock _gate = new();
    private readonly IColoringAlgorithm _algorithm;
    private readonly IslandJob _job;
    private readonly CancellationTokenSource _lease;
    private CancellationTokenSource? _attempt;
    private ColoringProblem<int>? _problem;
    private SearchContext? _context;
    private Findings _own, _shared;
    private long _earlierIterations;
    private int? _fewestConflicts;
    private bool _isOver;
    private string? _failure;

    public Island(GraphBuilder graph, IColoringAlgorithm algorithm, IslandJob job, Findings start)
    {
        (_algorithm, _job, _own, _shared, _lease) =
            (algorithm, job, start, start, new CancellationTokenSource(job.Lease));
        new Thread(() => Run(graph)) { IsBackground = true, Name = "GraphColoring island" }.UnsafeStart();
    }

    public IslandNews? Exchange(Findings shared)
    {
        lock (_gate)
        {
            if (_lease.IsCancellationRequested)
            {
                return null;
            }

            _lease.CancelAfter(_job.Lease);
            _shared = shared;
            if (shared.Colors is not null && shared.ColorCount < _own.ColorCount)
            {
                _own = _own with { ColorCount = shared.ColorCount, Colors = shared.Colors };
                _attempt?.Cancel();
            }

            return new IslandNews(
                _own.For(shared.ColorCount),
                _earlierIterations + (_context?.Iterations ?? 0),
                _isOver,
                _failure,
                _fewestConflicts);
        }
    }

    // The source stays undisposed, since the search still reads its token. Cancelling frees its timer.
    public void Dispose() => _lease.Cancel();

    /// <summary>Wraps the hosted algorithm, to see its iterations while it runs.</summary>
    Coloring IColoringAlgorithm.Color(Graph graph, SearchContext context)
    {
        lock (_gate)
        {
            _context = context;
        }

        return _algorithm.Color(graph, context);
    }

    // An attempt starts from every bound that is known, so its bound is never worse than an earlier one.
    void IProgress<ColoringProgress>.Report(ColoringProgress value)
    {
        var found = Findings.Of(value.ColorCount, [.. value.Colors], value.Bound);
        lock (_gate)
        {
            _own = found.ColorCount < _own.ColorCount
                ? found
                : found with { ColorCount = _own.ColorCount, Colors = _own.Colors };
        }
    }

    private void Run(GraphBuilder graph)
    {
        string? failure = null;
        try
        {
            _problem = ColoringProblem.From(graph.Build());
            if (_problem.Graph.EdgeCount != _job.EdgeCount)
            {
                // The grain was moved while the graph was on its way. A part of a graph must never be searched.
                Dispose();
            }

            for (int attempt = 0; !_lease.IsCancellationRequested && Attempt(attempt) == StopReason.Cancelled;)
            {
                attempt++;
            }
        }
        catch (Exception exception)
        {
            failure = $"The algorithm '{_job.Algorithm}' failed on a silo. {exception.Message}";
        }

        lock (_gate)
        {
            (_isOver, _failure, _problem, _context, _attempt) = (true, failure, null, null, null);
        }
    }

    private StopReason Attempt(int number)
    {
        using var attempt = CancellationTokenSource.CreateLinkedTokenSource(_lease.Token);
        Findings own, shared;
        lock (_gate)
        {
            (_attempt, own, shared) = (attempt, _own, _shared);
        }

        var options = new ColoringOptions
        {
            Seed = _job.Seed + ((long)number << 32),
            Threads = Math.Min(_job.Threads, Environment.ProcessorCount),
            TargetColors = _job.TargetColors,
            MaxIterations = Math.Max(0, _job.MaxIterations - _earlierIterations),
            Progress = this,
        };
        ColoringResult<int>? result = null;
        try
        {
            Graph graph = _problem!.Graph;
            result = _problem
                .WithWarmStart(own.Colors!.Select((color, vertex) => KeyValuePair.Create(vertex, color)))
                .WithLowerBound(shared.AddTo(own.AddTo(new Bound(0), graph), graph))
                .Solve(this, options, attempt.Token);
            return result.StopReason;
        }
        finally
        {
            lock (_gate)
            {
                (_attempt, _context) = (null, null);
                _earlierIterations += result?.Iterations ?? 0;
                _fewestConflicts = new[] { _fewestConflicts, result?.FewestConflicts }.Min();
            }
        }
    }
}
