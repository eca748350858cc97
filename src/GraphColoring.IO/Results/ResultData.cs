namespace GraphColoring.IO.Results;

/// <summary>The fields of a saved result, with colors counted from 0.</summary>
internal sealed record ResultData
{
    public int VertexCount { get; init; }

    public int EdgeCount { get; init; }

    public ColoringKind Kind { get; init; }

    public string? Fingerprint { get; init; }

    public int ColorCount { get; init; }

    public int LowerBound { get; init; }

    public bool IsOptimal => Spilled is null ? LowerBound == ColorCount : StopReason == StopReason.Optimal;

    /// <summary>What a file that was read says of itself.</summary>
    public bool ClaimsOptimal { get; init; }

    public StopReason StopReason { get; init; }

    public long Iterations { get; init; }

    public double Seconds { get; init; }

    public int? FewestConflicts { get; init; }

    public IReadOnlyList<string> Clique { get; init; } = [];

    public IReadOnlyList<string>? Spilled { get; init; }

    public double SpilledWeight { get; init; }

    /// <summary>Whether no two vertices can be spelled alike, which spares a huge result the check.</summary>
    public bool HasDistinctNames { get; init; }

    public string Caption => $"{ColorCount} color{(ColorCount == 1 ? "" : "s")}, {Verdict}";

    public string? Message { get; init; }

    public IEnumerable<KeyValuePair<string, int>>? Colors { get; init; }

    private string Verdict => Spilled is not null ? $"{Spilled.Count} left out" : IsOptimal ? "optimal" : $"at least {LowerBound} needed";
}
