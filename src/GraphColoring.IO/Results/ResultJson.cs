using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace GraphColoring.IO.Results;

/// <summary>
/// Writes format 1 of a saved result. Readers pass over unknown fields, so new ones need no new format.
/// </summary>
internal static class ResultJson
{
    public const int Format = 1;

    private static readonly JsonWriterOptions Layout =
        new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public static void Write(TextWriter writer, ResultData result)
    {
        using var bytes = new MemoryStream();
        using var json = new Utf8JsonWriter(bytes, Layout);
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
                if (!result.HasDistinctNames && !written.Add(name))
                {
                    throw new InvalidOperationException($"Two vertices are both spelled '{name}'.");
                }

                json.WriteNumber(name, color + 1);
                if (json.BytesPending > 1 << 14)
                {
                    Drain();
                }
            }

            json.WriteEndObject();
        }

        if (result.Setup is { } setup)
        {
            json.WritePropertyName("setup");
            setup.WriteTo(json);
        }

        json.WriteEndObject();
        Drain();
        writer.Write('\n');
    }

    public static string Spell<T>(T value)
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

        WriteCertificates(json, result);
        WriteCosts(json, result);
        if (result.Loads is { } loads)
        {
            WriteNumbers(json, "loads", loads.Select(color => color.Load));
            WriteNumbers(json, "capacities", loads.Select(color => color.Capacity).OfType<double>());
        }
    }

    private static void WriteCertificates(Utf8JsonWriter json, ResultData result)
    {
        if (result.Core.Count > 0)
        {
            WriteNames(json, "core", result.Core);
        }

        if (result.BoundWeights.Count > 0)
        {
            var weights = result.BoundWeights.Select(entry => KeyValuePair.Create(entry.Key, (double)entry.Value));
            WriteTable(json, "boundWeights", weights);
            json.WriteNumber("heaviestSet", result.HeaviestSet);
        }
    }

    private static void WriteCosts(Utf8JsonWriter json, ResultData result)
    {
        if (result is { Cost: { } cost, ColorLimit: { } limit })
        {
            json.WriteNumber("colorLimit", limit);
            json.WriteNumber("cost", cost);
            WriteTable(json, "costs", result.Costs);
        }
    }

    private static void WriteTable(Utf8JsonWriter json, string field, IEnumerable<KeyValuePair<string, double>> entries)
    {
        json.WriteStartObject(field);
        foreach ((string name, double value) in entries)
        {
            json.WriteNumber(name, value);
        }

        json.WriteEndObject();
    }

    private static void WriteNumbers(Utf8JsonWriter json, string field, IEnumerable<double> numbers)
    {
        if (numbers.Any())
        {
            json.WriteStartArray(field);
            numbers.ToList().ForEach(json.WriteNumberValue);
            json.WriteEndArray();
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
}
