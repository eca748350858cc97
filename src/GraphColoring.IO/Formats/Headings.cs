namespace GraphColoring.IO.Formats;

/// <summary>The words that people put above the two columns of an edge table.</summary>
internal static class Headings
{
    public static bool AreEnds(string first, string second) => (IsSource(first) && IsTarget(second)) || (IsSource(second) && IsTarget(first));

    public static bool IsSource(string heading) => Stem(heading) is "source" or "from" or "src" or "node1" or "vertex1" or "id1" or "nodea" or "origin";

    public static bool IsTarget(string heading) => Stem(heading) is "target" or "to" or "dst" or "dest" or "node2" or "vertex2" or "id2" or "nodeb" or "destination";

    // "FromNodeId" and "source_id" come down to "from" and "source".
    private static string Stem(string heading)
    {
        string stem = string.Concat(heading.Where(char.IsLetterOrDigit)).ToLowerInvariant();
        foreach (string suffix in (string[])["id", "node", "vertex", "name"])
        {
            stem = stem.EndsWith(suffix, StringComparison.Ordinal) ? stem[..^suffix.Length] : stem;
        }

        return stem;
    }
}
