using System.Text.Json;
using System.Text.Json.Serialization;
using GraphColoring.IO;

namespace GraphColoring.Tool.Problems;

/// <summary>
/// The rules and costs that flags and their tables ask for, with colors from 1. It is saved with a result, so that
/// <c>verify</c> needs none of them again. What was not asked for is null.
/// </summary>
internal sealed partial record Setup
{
    public ColorList[]? Pins { get; init; }

    public ColorList[]? Allowed { get; init; }

    public ColorList[]? Forbidden { get; init; }

    public IReadOnlyDictionary<string, double>? Weights { get; init; }

    /// <summary>One capacity for all colors, or one for each.</summary>
    public double[]? Capacity { get; init; }

    public IReadOnlyList<IReadOnlyList<string>>? Together { get; init; }

    public bool? Separation { get; init; }

    public CostSetup? Costs { get; init; }

    public static Setup None { get; } = new();

    [JsonIgnore]
    public bool UsesEdgeWeights => Separation is true || Costs is { ClashCost: not null } or { Spread: not null };

    public static Setup Of(SavedResult saved, string path)
    {
        try
        {
            return saved.Setup is not { } json ? None : HoldsNull(json) ? throw new JsonException() : json.Deserialize(
                SetupJson.Default.Setup)!;
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            throw new UsageException($"{path}: the result is damaged: its 'setup' cannot be read.");
        }
    }

    /// <summary>The kinds of rule that are set, in words.</summary>
    public string[] RuleNames()
    {
        (string Name, object? Rule)[] rules =
        [
            ("pins", Pins),
            ("allowed colors", Allowed),
            ("forbidden colors", Forbidden),
            ("capacity", Capacity),
            ("shared colors", Together),
            ("separation", Separation),
        ];
        return [.. rules.Where(entry => entry.Rule is not null).Select(entry => entry.Name)];
    }

    public JsonElement ToJson() => JsonSerializer.SerializeToElement(this, SetupJson.Default.Setup);

    /// <summary>Fills in what this leaves open. Costs make one sum, so they are taken all or none.</summary>
    public Setup Over(Setup stored) => new()
    {
        Pins = Pins ?? stored.Pins,
        Allowed = Allowed ?? stored.Allowed,
        Forbidden = Forbidden ?? stored.Forbidden,
        Weights = Weights ?? stored.Weights,
        Capacity = Capacity ?? stored.Capacity,
        Together = Together ?? stored.Together,
        Separation = Separation ?? stored.Separation,
        Costs = Costs ?? stored.Costs,
    };

    public ColoringProblem<string> Apply(ColoringProblem<string> problem)
    {
        problem = Pins is null ? problem : problem.WithPins(
            Pins.SelectMany(pin => pin.FromZero().Value, (pin, color) => KeyValuePair.Create(pin.Vertex, color)));
        problem = Allowed is null ? problem : problem.WithAllowedColors(Allowed.Select(list => list.FromZero()));
        problem = Forbidden is null ? problem : problem.WithForbiddenColors(Forbidden.Select(list => list.FromZero()));
        problem = Weights is null ? problem : problem.WithWeights(vertex => Weights.GetValueOrDefault(vertex, 1));
        problem = Capacity switch
        {
            null => problem,
            [double each] => problem.WithCapacity(each),
            _ => problem.WithCapacities(Capacity),
        };
        problem = Together is null ? problem : problem.WithTogether(Together);
        problem = Separation is true ? problem.WithSeparation() : problem;
        return Costs?.Apply(problem) ?? problem;
    }

    // The serializer checks members for null, but not the items of a collection.
    private static bool HoldsNull(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Object => json.EnumerateObject().Any(member => HoldsNull(member.Value)),
        JsonValueKind.Array => json.EnumerateArray().Any(HoldsNull),
        var kind => kind == JsonValueKind.Null,
    };

    [JsonSourceGenerationOptions(
        PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        RespectRequiredConstructorParameters = true)]
    [JsonSerializable(typeof(Setup))]
    private sealed partial class SetupJson : JsonSerializerContext;
}

/// <summary>A vertex with some colors, counted from 1.</summary>
internal sealed record ColorList(string Vertex, int[] Colors)
{
    public KeyValuePair<string, IEnumerable<int>> FromZero() => new(Vertex, Colors.Select(color => color - 1));
}
