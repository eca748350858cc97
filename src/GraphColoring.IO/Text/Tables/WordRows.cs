namespace GraphColoring.IO.Text.Tables;

/// <summary>Splits lines at their blanks. Quotes keep a name with blanks whole.</summary>
internal static class WordRows
{
    public static IEnumerable<Row> Read(LineReader lines)
    {
        var cells = new List<string>();
        for (bool hasWarned = false; TrySplit(lines, cells, out bool isComment); cells.Clear())
        {
            if (!hasWarned && !isComment && cells.Find(Words.HasOddBlank) is { } name)
            {
                hasWarned = true;
                lines.Warn(Words.OddBlankWarning(name));
            }

            yield return new Row(lines.Name, lines.Number, [.. cells], isComment);
        }
    }

    private static bool TrySplit(LineReader lines, List<string> cells, out bool isComment)
    {
        bool hasLine = lines.TryRead(out ReadOnlySpan<byte> line);
        var words = new Words(line, lines);
        isComment = words.First is (byte)'#' or (byte)'%';
        while (words.HasMore)
        {
            cells.Add(words.NextName());
        }

        // Only where a line would otherwise be one word is a no-break space taken to separate.
        if (cells is [string only] && Words.HasOddBlank(only) && !line.Contains((byte)'"'))
        {
            cells.Clear();
            cells.AddRange(only.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        }

        return hasLine;
    }
}
