using System.Text.RegularExpressions;

namespace GraphColoring.IO.Formats;

/// <summary>The Python dictionary that NetworkX writes after an edge's ends.</summary>
internal static partial class AttributeDictionary
{
    /// <summary>The text of its weight, which is empty if it has none.</summary>
    public static string Weight(string dictionary) => WeightEntry().Match(dictionary).Groups[1].Value;

    // NumPy's numbers are written as np.float64(1.5).
    [GeneratedRegex("""['"]weight['"]\s*:\s*(?:[\w.]+\()?['"]?([^\s,'")}]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex WeightEntry();
}
