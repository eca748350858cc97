using GraphColoring.IO;

namespace GraphColoring.Tool.Commands;

/// <summary>Where results go.</summary>
internal static class Outputs
{
    /// <summary>Takes each step even if an earlier one fails, so that one fault does not lose the result.</summary>
    public static void Deliver(ReadOnlySpan<Action> steps)
    {
        if (steps is [var first, .. var rest])
        {
            try
            {
                first();
            }
            finally
            {
                Deliver(rest);
            }
        }
    }

    /// <summary>Checks the outputs before any time is spent on them.</summary>
    public static void RequireWritable(IEnumerable<string?> outputs, IEnumerable<string?> inputs)
    {
        // Standard input may be a file too, which a Unix system shows as a link.
        static string PathOf(string input) => input == "-" && !OperatingSystem.IsWindows() ? "/dev/stdin" : input;
        string[] read = [.. inputs.OfType<string>().Select(PathOf)];
        var written = new Dictionary<string, string>();
        foreach (string output in outputs.OfType<string>())
        {
            if (read.Any(input => AtomicFile.WouldReplace(output, input)))
            {
                throw new UsageException($"{output}: cannot be written: it is also an input, and would be lost.");
            }

            string target = AtomicFile.TargetOf(output);
            if (!written.TryAdd(target, output) && Path.GetExtension(written[target]) != Path.GetExtension(output))
            {
                throw new UsageException($"{output}: cannot be written: it is the same file as {written[target]}.");
            }
        }
    }
}
