namespace GraphColoring.Orleans.Protocol;

/// <summary>What an island is to do. It stops by itself when it has not heard from the caller for the lease.</summary>
[GenerateSerializer, Immutable, Alias("GraphColoring.IslandJob")]
internal sealed record IslandJob(
    string Algorithm,
    int VertexCount,
    int EdgeCount,
    long Seed,
    int Threads,
    int? TargetColors,
    long MaxIterations,
    TimeSpan Lease);

/// <summary>
/// An island's findings, its iterations so far, and whether it has ended, with the cause if it failed.
/// </summary>
[GenerateSerializer, Immutable, Alias("GraphColoring.IslandNews")]
internal sealed record IslandNews(
    Findings Findings, long Iterations, bool IsOver, string? Failure, int? FewestConflicts = null);
