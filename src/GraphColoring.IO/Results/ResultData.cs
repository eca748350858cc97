using System.Globalization;
using System.Text.Json;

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

    /// <summary>Whether the run sought the fewest colors, and not the least cost or spilled weight.</summary>
    public bool CountsColors => Spilled is null && Cost is null;

    public bool IsOptimal => CountsColors ? LowerBound == ColorCount : StopReason == StopReason.Optimal;

    /// <summary>What a file that was read says of itself.</summary>
    public bool ClaimsOptimal { get; init; }

    public StopReason StopReason { get; init; }

    public long Iterations { get; init; }

    public double Seconds { get; init; }

    public int? FewestConflicts { get; init; }

    public IReadOnlyList<string> Clique { get; init; } = [];

    public IReadOnlyList<string> Core { get; init; } = [];

    public IReadOnlyList<KeyValuePair<string, int>> BoundWeights { get; init; } = [];

    /// <summary>What no independent set is said to outweigh, or 0.</summary>
    public long HeaviestSet { get; init; }

    public double? Cost { get; init; }

    public IReadOnlyList<KeyValuePair<string, double>> Costs { get; init; } = [];

    public int? ColorLimit { get; init; }

    /// <summary>The weight of each color, and what it may be at most.</summary>
    public IReadOnlyList<(double Load, double? Capacity)>? Loads { get; init; }

    /// <summary>How many colors in a row each item takes, by its name, unless that is always 1.</summary>
    public Func<string, int>? WidthOf { get; init; }

    public JsonElement? Setup { get; init; }

    public IReadOnlyList<string>? Spilled { get; init; }

    public double SpilledWeight { get; init; }

    /// <summary>Whether no two vertices can be spelled alike, which spares a huge result the check.</summary>
    public bool HasDistinctNames { get; init; }

    public string Caption => $"{ColorCount} color{(ColorCount == 1 ? "" : "s")}, {Verdict}";

    public string? Message { get; init; }

    public IEnumerable<KeyValuePair<string, int>>? Colors { get; init; }

    private string Verdict => this switch
    {
        { Cost: { } cost } => string.Create(
            CultureInfo.InvariantCulture, $"cost {cost:G10}{(IsOptimal ? ", optimal" : "")}"),
        { Spilled: { } spilled } => $"{spilled.Count} left out",
        _ => IsOptimal ? "optimal" : $"at least {LowerBound} needed",
    };
}
