using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using GraphColoring.Construction;
using GraphColoring.Derivatives;
using GraphColoring.Experiments;
using GraphColoring.LocalSearch;
using GraphColoring.Search;
using GraphColoring.Solvers;
using GraphColoring.Tests.Support;
using Microsoft.Extensions.Configuration;

namespace GraphColoring.Tests.Adapters;

public partial class JsonTests
{
    private static readonly ColoringOptions Budget = Make.Budget(2000);

    public static TheoryData<bool> Serializers => [false, true];

    [Theory]
    [MemberData(nameof(Serializers))]
    public void Every_result_writes_record_vertices_as_keys_and_values(bool isGenerated)
    {
        ColoringProblem<Exam> problem = Ring(number => new Exam($"e{number}"));
        ColoringResult<Exam> solved = problem.Solve(Budget);
        SpillResult<Exam> spilled = problem.Spill(2, Budget);
        CostResult<Exam> priced = problem.WithBalance().Optimize(3, Budget);
        NearColoring<Exam> near = problem.SolveNear(2, new RepeatedSearch(new TabuCol()), Budget);
        Assert.Equal(solved.Colors, Pairs<Exam>(Write(solved, isGenerated)["colors"]));
        Assert.Equal(spilled.Colors, Pairs<Exam>(Write(spilled, isGenerated)["colors"]));
        Assert.Equal(priced.Colors, Pairs<Exam>(Write(priced, isGenerated)["colors"]));
        Assert.Equal(near.Colors, Pairs<Exam>(Write(near, isGenerated)["colors"]));
        (Exam first, Exam second) = Assert.Single(near.Conflicts);
        Assert.Equal(
            $$$"""[{"first":{"name":"{{{first.Name}}}"},"second":{"name":"{{{second.Name}}}"}}]""",
            Write(near, isGenerated)["conflicts"]!.ToJsonString());
    }

    [Theory]
    [MemberData(nameof(Serializers))]
    public void The_weights_of_a_bound_are_written_for_struct_vertices(bool isGenerated)
    {
        ColoringProblem<Seat> problem = Ring(number => new Seat(number));
        ColoringResult<Seat> result =
            problem.WithLowerBound(Bound.FromWeights(problem.Graph, [1, 1, 1, 1, 1], 2)).Solve(Budget);
        Assert.Equal(
            Enumerable.Range(0, 5).Select(number => KeyValuePair.Create(new Seat(number), 1)),
            Pairs<Seat>(Write(result, isGenerated)["boundWeights"]));
    }

    [Theory]
    [MemberData(nameof(Serializers))]
    public void Vertices_that_can_name_a_property_do(bool isGenerated)
    {
        string Colors<TVertex>(Func<int, TVertex> name)
            where TVertex : notnull => Write(Ring(name).Solve(new FirstFit()), isGenerated)["colors"]!.ToJsonString();
        Assert.Equal("""{"0":0,"1":1,"2":0,"3":1,"4":2}""", Colors(number => number));
        Assert.Equal("""{"v0":0,"v1":1,"v2":0,"v3":1,"v4":2}""", Colors(number => $"v{number}"));
        Assert.StartsWith("""{"Sunday":0,"Monday":1,""", Colors(number => (DayOfWeek)number));
    }

    [Fact]
    public void A_vertex_whose_converter_writes_no_names_is_a_key_with_a_value() => Assert.StartsWith(
        """[{"key":0,"value":0},{"key":1,"value":1},""",
        Write(Ring(number => new Code(number)).Solve(new FirstFit()), false)["colors"]!.ToJsonString());

    [Fact]
    public void Reports_compressions_and_summaries_are_written()
    {
        ColoringProgress? last = null;
        ColoringOptions options = new() { Progress = new Listener(report => last = report) };
        Ring(number => number).Solve(new DSatur(), options);
        Assert.Equal(last!.Colors, Write(last, false)["colors"].Deserialize<int[]>());
        Compression compression = new CompressionProblem(SparsityPattern.FromTriplets(1, 2, [0, 0], [0, 1])).Solve();
        Assert.Equal(2, (int)Write(compression, false)["products"]!);
        RunRecord run = new("g", "a", 1, null, 2, 0, 0, [new(0, 3)]);
        Assert.Equal(3, (int)Write(RunSummary.Of([run])[0], false)["best"]!);
    }

    [Theory]
    [MemberData(nameof(Serializers))]
    public void Options_come_back_from_json_with_their_defaults(bool isGenerated)
    {
        ColoringOptions? Read(string json) => JsonSerializer.Deserialize<ColoringOptions>(json, Options(isGenerated));
        ColoringOptions options = new()
        {
            TimeLimit = Timeout.InfiniteTimeSpan,
            MaxIterations = 5,
            TargetColors = 4,
            Seed = 0,
            Threads = 3,
            IgnoreSelfLoops = true,
        };
        ColoringOptions live = options with { Progress = new Listener(_ => { }), TimeProvider = new TickingClock() };
        Assert.Equal(options, Read(Write(live, isGenerated).ToJsonString()));
        Assert.Equal(new ColoringOptions { TargetColors = 4 }, Read("""{"targetColors":4}"""));
        Assert.Throws<ArgumentOutOfRangeException>(() => Read("""{"threads":0}"""));
    }

    [Fact]
    public void Options_bind_from_configuration()
    {
        IConfiguration settings = new ConfigurationBuilder()
            .AddInMemoryCollection([new("TimeLimit", "00:00:05"), new("Threads", "2"), new("TargetColors", "7")])
            .Build();
        ColoringOptions expected = new() { TimeLimit = TimeSpan.FromSeconds(5), Threads = 2, TargetColors = 7 };
        ColoringOptions bound = new();
        settings.Bind(bound);
        Assert.Equal((expected, expected), (settings.Get<ColoringOptions>(), bound));
    }

    private static ColoringProblem<TVertex> Ring<TVertex>(Func<int, TVertex> name)
        where TVertex : notnull => new(Make.Cycle(5), [.. Enumerable.Range(0, 5).Select(name)]);

    private static JsonSerializerOptions Options(bool isGenerated) =>
        isGenerated ? Generated.Default.Options : JsonSerializerOptions.Web;

    private static JsonNode Write<T>(T value, bool isGenerated) =>
        JsonSerializer.SerializeToNode(value, Options(isGenerated))!;

    private static Dictionary<TVertex, int> Pairs<TVertex>(JsonNode? json)
        where TVertex : notnull => new(json.Deserialize<KeyValuePair<TVertex, int>[]>(JsonSerializerOptions.Web)!);

    private sealed record Exam(string Name);

    private readonly record struct Seat(int Number);

    [JsonConverter(typeof(CodeConverter))]
    private sealed record Code(int Number);

    private sealed class CodeConverter : JsonConverter<Code>
    {
        public override Code Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            new(reader.GetInt32());

        public override void Write(Utf8JsonWriter writer, Code value, JsonSerializerOptions options) =>
            writer.WriteNumberValue(value.Number);
    }

    [JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
    [JsonSerializable(typeof(ColoringOptions))]
    [JsonSerializable(typeof(ColoringResult<Exam>))]
    [JsonSerializable(typeof(ColoringResult<Seat>))]
    [JsonSerializable(typeof(ColoringResult<int>))]
    [JsonSerializable(typeof(ColoringResult<string>))]
    [JsonSerializable(typeof(ColoringResult<DayOfWeek>))]
    [JsonSerializable(typeof(SpillResult<Exam>))]
    [JsonSerializable(typeof(CostResult<Exam>))]
    [JsonSerializable(typeof(NearColoring<Exam>))]
    private sealed partial class Generated : JsonSerializerContext;
}
