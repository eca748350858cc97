using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using GraphColoring.IO.Formats;
using GraphColoring.IO.Text;

namespace GraphColoring.IO.Results;

/// <summary>Format 1 of a saved result. Readers pass over fields that they do not know, so new ones need no new format.</summary>
internal static class ResultJson
{
    private const int Format = 1;

    public static void Write(TextWriter writer, ResultData result)
    {
        using var bytes = new MemoryStream();
        using var json = new Utf8JsonWriter(bytes, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) });
        void Drain()
        {
            json.Flush();
            writer.Write(Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length));
            bytes.SetLength(0);
        }

        json.WriteStartObject();
        WriteSummary(json, result);
        if (result.Colors is not null)
        {
            var written = new HashSet<string>();
            json.WriteStartObject("colors");
            foreach ((string name, int color) in result.Colors)
            {
                json.WriteNumber(result.HasDistinctNames || written.Add(name) ? name : throw new InvalidOperationException($"Two vertices are both spelled '{name}'."), color + 1);
                if (json.BytesPending > 1 << 14)
                {
                    Drain();
                }
            }

            json.WriteEndObject();
        }

        json.WriteEndObject();
        Drain();
        writer.Write('\n');
    }

    public static ResultData Read(string path) => Source.Read(path, new ReadOptions { MaxLineLength = 1_000_000_000 }, (lines, _) =>
    {
        using var bytes = new MemoryStream();
        while (lines.Take(1 << 16) is { IsEmpty: false } chunk)
        {
            bytes.Write(chunk);
        }

        try
        {
            using var document = JsonDocument.Parse(bytes.GetBuffer().AsMemory(0, (int)bytes.Length), new() { AllowDuplicateProperties = false });
            return Parse(document.RootElement, lines);
        }
        catch (JsonException exception)
        {
            throw new InputException(path, exception.LineNumber + 1, "the result is damaged: it is cut off, is not JSON, or has a name twice.", exception);
        }
        catch (Exception exception) when (exception is InvalidOperationException or FormatException)
        {
            throw new InputException(path, null, "the result is damaged: a field has a value of the wrong type.", exception);
        }
    });

    private static string Spell<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());

    private static void WriteSummary(Utf8JsonWriter json, ResultData result)
    {
        json.WriteNumber("format", Format);
        json.WriteNumber("vertices", result.VertexCount);
        json.WriteNumber("edges", result.EdgeCount);
        json.WriteString("fingerprint", result.Fingerprint);
        json.WriteString("kind", Spell(result.Kind));
        if (result.Colors is null)
        {
            json.WriteString("stopReason", Spell(result.StopReason));
            json.WriteString("message", result.Message);
            return;
        }

        json.WriteNumber("colorCount", result.ColorCount);
        json.WriteNumber("lowerBound", result.LowerBound);
        json.WriteBoolean("isOptimal", result.IsOptimal);
        json.WriteString("stopReason", Spell(result.StopReason));
        json.WriteNumber("iterations", result.Iterations);
        json.WriteNumber("seconds", Math.Round(result.Seconds, 6));
        if (result.FewestConflicts is { } conflicts)
        {
            json.WriteNumber("fewestConflicts", conflicts);
        }

        WriteNames(json, "clique", result.Clique);
        if (result.Spilled is not null)
        {
            json.WriteNumber("spilledWeight", result.SpilledWeight);
            WriteNames(json, "spilled", result.Spilled);
        }
    }

    private static void WriteNames(Utf8JsonWriter json, string field, IEnumerable<string> names)
    {
        json.WriteStartArray(field);
        foreach (string name in names)
        {
            json.WriteStringValue(name);
        }

        json.WriteEndArray();
    }

    private static ResultData Parse(JsonElement root, LineReader lines)
    {
        JsonElement? Optional(string field) => root.TryGetProperty(field, out JsonElement value) ? value : null;
        JsonElement Required(string field) => Optional(field) ?? throw lines.FileError($"this is no complete result: it has no '{field}'.");
        string[]? Strings(string field) => Optional(field)?.EnumerateArray().Select(name => name.GetString() ?? throw new FormatException()).ToArray();

        int format = Required("format").GetInt32();
        return format != Format
            ? throw lines.FileError(string.Create(CultureInfo.InvariantCulture, $"the result has format {format}, and this version reads format {Format}.{(format > Format ? " Use a newer version." : "")}"))
            : new ResultData
            {
                VertexCount = Required("vertices").GetInt32(),
                EdgeCount = Required("edges").GetInt32(),
                Fingerprint = Optional("fingerprint")?.GetString(),
                Kind = Optional("kind")?.GetString() is not { } kind ? ColoringKind.Vertices
                    : Enum.GetValues<ColoringKind>().Cast<ColoringKind?>().FirstOrDefault(known => Spell(known!.Value) == kind)
                        ?? throw lines.FileError($"the result is of the unknown kind {Words.Quote(kind)}."),
                Colors =
                [
                    .. Required("colors").EnumerateObject().Select(entry => KeyValuePair.Create(entry.Name, entry.Value.GetInt32() is > 0 and <= DimacsReader.HighestColor and var color
                        ? color - 1
                        : throw lines.FileError($"the result is damaged: the color of {Words.Quote(entry.Name)} is not from 1 to {DimacsReader.HighestColor}."))),
                ],
                ColorCount = Required("colorCount").GetInt32(),
                LowerBound = Optional("lowerBound")?.GetInt32() ?? 0,
                ClaimsOptimal = Optional("isOptimal")?.GetBoolean() ?? false,
                Clique = Strings("clique") ?? [],
                Spilled = Strings("spilled"),
            };
    }
}
