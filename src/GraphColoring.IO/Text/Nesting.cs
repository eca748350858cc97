namespace GraphColoring.IO.Text;

/// <summary>The limit on lists, elements and subgraphs within each other.</summary>
internal static class Nesting
{
    public const int Deepest = 256;

    public static void Require(int depth, LineReader lines, long line)
    {
        if (depth > Deepest)
        {
            throw lines.Error(line, $"the nesting is deeper than the limit of {Deepest} levels.");
        }
    }
}
