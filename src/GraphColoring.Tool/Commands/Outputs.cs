namespace GraphColoring.Tool.Commands;

/// <summary>Checks where results will go before any time is spent on them.</summary>
internal static class Outputs
{
    public static void RequireWritable(IEnumerable<string> outputs, IEnumerable<string?> inputs)
    {
        foreach (string output in outputs)
        {
            string? cause = Directory.Exists(output) ? "this is a folder."
                : !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(output))) ? "its folder does not exist."
                : inputs.OfType<string>().Any(input => input != "-" && Resolve(input) == Resolve(output)) ? "it is also an input, and would be lost."
                : null;
            if (cause is not null)
            {
                throw new UsageException($"{output}: cannot be written: {cause}");
            }
        }
    }

    private static string Resolve(string path) => File.Exists(path) && File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true) is { } target ? target.FullName : Path.GetFullPath(path);
}
