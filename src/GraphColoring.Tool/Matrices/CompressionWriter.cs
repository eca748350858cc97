using System.Text.Json.Nodes;
using GraphColoring.Derivatives;
using GraphColoring.IO;

namespace GraphColoring.Tool.Matrices;

/// <summary>Writes a result of <c>compress</c>. Files count lines and colors from 1, and 0 means left out.</summary>
internal static class CompressionWriter
{
    public const int Format = 1;

    /// <summary>The writer that a file's extension asks for.</summary>
    public static Action<TextWriter, Compression> For(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".json" => WriteJson,
        ".csv" => WriteCsv,
        ".svg" => WritePicture,
        _ => throw new UsageException($"{path}: a compression is saved as .json, .csv or .svg."),
    };

    public static void Save(string path, Compression result) =>
        AtomicFile.Write(path, writer => For(path)(writer, result));

    public static string Products(int count) => count == 1 ? "1 product" : $"{count} products";

    /// <summary>The sides and the recovery, in words.</summary>
    public static string Describe(Sides sides, Recovery recovery) =>
        $"{SavedCompression.NameOf(sides)}{(sides == Sides.Both ? " sides" : "")}, {SavedCompression.NameOf(recovery)}";

    public static void WriteJson(TextWriter writer, Compression result)
    {
        var summary = new JsonObject
        {
            ["format"] = Format,
            ["rows"] = result.Pattern.RowCount,
            ["columns"] = result.Pattern.ColumnCount,
            ["entries"] = result.Pattern.EntryCount,
            ["sides"] = SavedCompression.NameOf(result.Sides),
            ["recovery"] = SavedCompression.NameOf(result.Recovery),
            ["products"] = result.Products,
            ["lowerBound"] = result.LowerBound,
            ["isOptimal"] = result.IsOptimal,
            ["stopReason"] = SavedCompression.NameOf(result.StopReason),
            ["iterations"] = result.Iterations,
            ["seconds"] = Math.Round(result.Elapsed.TotalSeconds, 6),
        };

        // Each array takes one line, where an indenting writer would give it one for each number.
        writer.Write("{\n");
        foreach ((string name, JsonNode? value) in summary)
        {
            writer.Write($"  \"{name}\": {value!.ToJsonString()},\n");
        }

        writer.Write($"  \"columnColors\": [{string.Join(',', result.ColumnColors.Select(color => color + 1))}],\n");
        writer.Write($"  \"rowColors\": [{string.Join(',', result.RowColors.Select(color => color + 1))}]\n}}\n");
    }

    private static void WriteCsv(TextWriter writer, Compression result)
    {
        writer.Write("side,index,color\n");
        foreach ((string side, var colors) in new[] { ("column", result.ColumnColors), ("row", result.RowColors) })
        {
            foreach ((int line, int color) in colors.Index())
            {
                writer.Write($"{side},{line + 1},{color + 1}\n");
            }
        }
    }

    private static void WritePicture(TextWriter writer, Compression result) => CompressionPicture.Write(
        writer,
        $"{Products(result.Products)} ({Describe(result.Sides, result.Recovery)})",
        result.Pattern.GetEntries(),
        result.ColumnColors,
        result.RowColors);
}
