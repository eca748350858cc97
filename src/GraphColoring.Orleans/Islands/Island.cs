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
    private Findings _best;
    private long _earlierIterations;
    private int? _fewestConflicts;
    private bool _isOver;
    private string? _failure;

    public Island(GraphBuilder graph, IColoringAlgorithm algorithm, IslandJob job, Findings start)
    {
        (_algorithm, _job, _best, _lease) = (algorithm, job, start, new CancellationTokenSource(job.Lease));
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
            if (Merge(shared))
            {
                _attempt?.Cancel();
            }

            return new IslandNews(_best.For(shared.ColorCount), _earlierIterations + (_context?.Iterations ?? 0), _isOver, _failure, _fewestConflicts);
        }
    }

    // The source stays undisposed, since the search still reads its token. Cancelling frees its timer.
    public void Dispose() => _lease.Cancel();

    /// <summary>Wraps the hosted algorithm, to hand it the shared bound and to see its iterations while it runs.</summary>
    Coloring IColoringAlgorithm.Color(Graph graph, SearchContext context)
    {
        int lowerBound;
        lock (_gate)
        {
            (_context, lowerBound) = (context, _best.LowerBound);
        }

        context.Report(graph, new Bound(lowerBound));
        return _algorithm.Color(graph, context);
    }

    void IProgress<ColoringProgress>.Report(ColoringProgress value)
    {
        var found = new Findings(value.ColorCount, [.. value.Colors], value.LowerBound, [.. _problem!.ToResult(value).Clique]);
        lock (_gate)
        {
            Merge(found);
        }
    }

    private bool Merge(Findings other)
    {
        bool isBetter = other.Colors is not null && other.ColorCount < _best.ColorCount;
        _best = (isBetter ? other : _best) with
        {
            LowerBound = Math.Max(_best.LowerBound, other.LowerBound),
            Clique = other.Clique.Length > _best.Clique.Length ? other.Clique : _best.Clique,
        };
        return isBetter;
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
        Findings start;
        lock (_gate)
        {
            (_attempt, start) = (attempt, _best);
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
            result = _problem!.WithWarmStart(start.Colors!.Select((color, vertex) => KeyValuePair.Create(vertex, color)), start.Clique).Solve(this, options, attempt.Token);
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
