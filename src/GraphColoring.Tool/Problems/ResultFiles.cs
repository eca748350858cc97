namespace GraphColoring.Tool.Problems;

/// <summary>
/// Tells a saved result from a table of vertices and colors: by its extension, or else by how it begins.
/// </summary>
internal static class ResultFiles
{
    public static bool IsJson(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".json" => true,
        ".csv" or ".tsv" or ".xlsx" => false,
        ".gz" => IsJson(path[..^3]),
        _ => !CanPeek(path) || File.ReadLines(path).FirstOrDefault(
            line => line.Trim().Length > 0)?.TrimStart() is ['{', ..],
    };

    // What is read from a pipe is gone. A pipe has no length.
    private static bool CanPeek(string path) => File.Exists(path)
        && (File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path)) is FileInfo { Exists: true, Length: > 0 };
}
