using System.Collections;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace GraphColoring.Adapters;

/// <summary>Writes a result's dictionary of vertices, or its list of pairs of vertices.</summary>
/// <typeparam name="TPairs">
/// The collection, and not the vertex: code that is compiled ahead of time serves every class, but not every struct.
/// </typeparam>
internal sealed class PairsConverter<TPairs> : JsonConverter<TPairs>
    where TPairs : class
{
    public override TPairs Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException("A result can be written as JSON, but only a search makes one.");

    public override void Write(Utf8JsonWriter writer, TPairs value, JsonSerializerOptions options)
    {
        Type[] parts = typeof(TPairs).GenericTypeArguments;
        if (parts is [Type pair])
        {
            JsonTypeInfo end = options.GetTypeInfo(pair.GenericTypeArguments[0]);
            var edges = ((IEnumerable)value).Cast<ITuple>().Select(edge => (edge[0]!, edge[1]));
            WritePairs(writer, edges, ("First", end), ("Second", end));
            return;
        }

        JsonTypeInfo vertex = options.GetTypeInfo(parts[0]);
        if (vertex.Kind != JsonTypeInfoKind.None || !TryWriteObject(writer, value, options))
        {
            WritePairs(writer, Entries(value), ("Key", vertex), ("Value", options.GetTypeInfo(parts[1])));
        }
    }

    private static IEnumerable<(object, object?)> Entries(TPairs value) => value is IDictionary dictionary
        ? dictionary.Keys.Cast<object>().Select(key => (key, dictionary[key]))
        : ((IBoxedPairs)value).Pairs;

    // Only a trial shows whether a vertex's own converter can write a property's name.
    private static bool TryWriteObject(Utf8JsonWriter writer, TPairs value, JsonSerializerOptions options)
    {
        try
        {
            JsonSerializer.SerializeToElement(value, options.GetTypeInfo(typeof(TPairs))).WriteTo(writer);
            return true;
        }
        catch (NotSupportedException)
        {
            return false;
        }
    }

    private static void WritePairs(
        Utf8JsonWriter writer,
        IEnumerable<(object, object?)> pairs,
        (string Name, JsonTypeInfo Type) first,
        (string Name, JsonTypeInfo Type) second)
    {
        void WriteMember((string Name, JsonTypeInfo Type) member, object? value)
        {
            writer.WritePropertyName(member.Type.Options.PropertyNamingPolicy?.ConvertName(member.Name) ?? member.Name);
            JsonSerializer.Serialize(writer, value, member.Type);
        }

        writer.WriteStartArray();
        foreach ((object one, object? other) in pairs)
        {
            writer.WriteStartObject();
            WriteMember(first, one);
            WriteMember(second, other);
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
    }
}
