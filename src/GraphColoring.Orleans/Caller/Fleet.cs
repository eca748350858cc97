using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using GraphColoring.Graphs;
using GraphColoring.Orleans.Protocol;
using Orleans.Runtime.Placement;

namespace GraphColoring.Orleans.Caller;

/// <summary>The caller's side of the islands: it starts them, polls them, and replaces those that are lost.</summary>
internal sealed class Fleet : IDisposable
{
    private const int EdgesPerMessage = 1 << 19;

    /// <summary>An island is given up after this many failures in a row. With the pauses, that outlasts Orleans's finding a dead silo.</summary>
    private const int MostFailures = 8;

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(100), Patience = TimeSpan.FromMilliseconds(10);

    private readonly IGrainFactory _cluster;
    private readonly Graph _graph;
    private readonly CancellationTokenSource _stop = new();
    private readonly BlockingCollection<IslandNews> _news = [];
    private readonly Task _all;
    private volatile Findings _shared;

    public Fleet(IGrainFactory cluster, Graph graph, IslandJob job, int? islands, Findings start)
    {
        (_cluster, _graph, _shared) = (cluster, graph, start);
        _all = Task.Run(() => RunAll(job, islands));
    }

    /// <summary>The best that the caller has checked.</summary>
    public Findings Shared { get => _shared; set => _shared = value; }

    public bool IsOver => _all.IsCompleted && _news.Count == 0;

    public bool HasStarted { get; private set; }

    public Exception? LastFailure { get; private set; }

    /// <summary>Waits briefly for news. Its iterations are those since the island's last news.</summary>
    public bool TryTake([NotNullWhen(true)] out IslandNews? news) => _news.TryTake(out news, Patience);

    /// <summary>Tells the islands to stop without waiting for them, since a dead one would hold up the result.</summary>
    public void Dispose()
    {
        _stop.Cancel();
        _all.ContinueWith(
            _ =>
            {
                _stop.Dispose();
                _news.Dispose();
            },
            TaskScheduler.Default);
    }

    private async Task RunAll(IslandJob job, int? islands)
    {
        try
        {
            SiloAddress[] silos = await ActiveSilos();
            int count = islands ?? silos.Length;
            await Task.WhenAll(Enumerable.Range(0, count).Select(index => KeepRunning(silos[index % silos.Length], job with
            {
                Seed = job.Seed + index,
                MaxIterations = (job.MaxIterations / count) + (index < job.MaxIterations % count ? 1 : 0),
            })));
        }
        catch (Exception exception)
        {
            LastFailure = exception;
        }
    }

    private async Task<SiloAddress[]> ActiveSilos() => [.. (await _cluster.GetGrain<IManagementGrain>(0).GetHosts(onlyActive: true).WaitAsync(_stop.Token)).Keys.Order()];

    // The first try goes to the given silo. After that, Orleans chooses among those that are left.
    private async Task KeepRunning(SiloAddress? silo, IslandJob job)
    {
        for (int failures = 0; failures < MostFailures && !_stop.IsCancellationRequested; silo = null)
        {
            IIslandGrain island = _cluster.GetGrain<IIslandGrain>(Guid.NewGuid());
            long spent = 0;
            try
            {
                await Start(island, silo, job);
                int islandColors = int.MaxValue;
                for (bool isOver = false; !isOver; await Task.Delay(isOver ? TimeSpan.Zero : PollInterval, _stop.Token))
                {
                    IslandNews news = await island.Exchange(Shared.For(islandColors)).WaitAsync(_stop.Token) ?? throw new InvalidOperationException("An island was lost.");
                    _news.Add(news with { Iterations = Math.Max(0, news.Iterations - spent) });
                    (spent, islandColors, isOver, failures, HasStarted) = (Math.Max(spent, news.Iterations), news.Findings.ColorCount, news.IsOver, 0, true);
                }

                return;
            }
            catch (Exception exception) when (exception is not RefusalException)
            {
                (LastFailure, job) = (exception, job with { MaxIterations = job.MaxIterations - spent, Seed = job.Seed + 100_000 });
            }
            catch (RefusalException refusal)
            {
                _news.Add(new IslandNews(Shared, 0, IsOver: true, refusal.Message));
                return;
            }
            finally
            {
                // The lease ends an island that this does not reach.
                Task.Run(island.Stop).Ignore();
            }

            await Task.Delay(100 << failures++, _stop.Token);
        }
    }

    private async Task Start(IIslandGrain island, SiloAddress? silo, IslandJob job)
    {
        if (silo is not null)
        {
            RequestContext.Set(IPlacementDirector.PlacementHintKey, silo);
        }

        foreach (int[] ends in _graph.Edges().SelectMany(edge => (int[])[edge.First, edge.Second]).Chunk(2 * EdgesPerMessage))
        {
            await island.AddEdges(_graph.VertexCount, ends).WaitAsync(_stop.Token);
        }

        if (await island.Start(job, Shared).WaitAsync(_stop.Token) is { } refusal)
        {
            throw new RefusalException(refusal);
        }
    }

    private sealed class RefusalException(string message) : Exception(message);
}
