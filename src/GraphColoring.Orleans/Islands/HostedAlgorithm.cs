using GraphColoring.Search;

namespace GraphColoring.Orleans.Islands;

/// <summary>An algorithm that a silo offers.</summary>
internal sealed record HostedAlgorithm(string Name, IColoringAlgorithm Algorithm);
