namespace GraphColoring.Orleans.Protocol;

/// <summary>One search on one silo. The caller drives it, so it needs no way to call back and no storage.</summary>
[Alias("GraphColoring.Island")]
internal interface IIslandGrain : IGrainWithGuidKey
{
    /// <summary>Takes a part of the graph as pairs of ends, so that no message is too large.</summary>
    [Alias("AddEdges")]
    Task AddEdges(int vertexCount, int[] ends);

    /// <summary>Starts to search, or returns the reason why this silo never will.</summary>
    [Alias("Start")]
    Task<string?> Start(IslandJob job, Findings start);

    /// <summary>Trades findings and renews the lease. Null means that the search is lost.</summary>
    [Alias("Exchange")]
    Task<IslandNews?> Exchange(Findings shared);

    [Alias("Stop")]
    Task Stop();
}
