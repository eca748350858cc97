using System.Globalization;

namespace GraphColoring.IO.Results;

/// <summary>How a vertex is spelled in files.</summary>
internal static class Names
{
    public static string Of<TVertex>(TVertex vertex) => Convert.ToString(vertex, CultureInfo.InvariantCulture) ?? "";
}
