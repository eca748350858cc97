using nietras.SeparatedValues;

namespace GraphColoring.IO.Text.Tables;

/// <summary>Splits delimited text into trimmed cells.</summary>
internal static class CsvRows
{
    // Sep's buffer grows no further.
    private const int LongestRow = 1 << 24;

    public static IEnumerable<Row> Read(LineReader lines, char separator)
    {
        SepReaderOptions options = new Sep(separator).Reader() with { HasHeader = false, DisableColCountCheck = true };
        using SepReader reader = Guard(lines, 1, () => options.From(new DecodedLines(lines)));
        Func<bool> moveNext = reader.MoveNext;
        for (long line = 1; Guard(lines, line, moveNext); line += 1 + reader.Current.Span.Count('\n'))
        {
            Row row = Split(reader.Current, lines.Name, line);
            if (line > 1 || !row[0].StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
            {
                yield return row;
            }
        }
    }

    private static T Guard<T>(LineReader lines, long line, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (NotSupportedException)
        {
            throw lines.Error(line, $"a CSV row has a limit of {LongestRow} characters, which --max-line cannot raise. "
                + "This one is longer, or a quote in it is left open.");
        }
    }

    private static Row Split(SepReader.Row current, string name, long line)
    {
        bool isComment = Row.IsComment(current.Span) && !current.Span.Contains('\n');
        var row = new Row(name, line, new string[current.ColCount], isComment);
        for (int column = 0; column < row.Cells.Length; column++)
        {
            string cell = current[column].Span.Trim().ToString();
            row.Cells[column] = cell.Contains('"') && !isComment ? Unquote(cell, row) : cell;
        }

        return row;
    }

    private static string Unquote(string cell, Row row) =>
        cell is ['"', .., '"'] && !cell[1..^1].Replace("\"\"", "", StringComparison.Ordinal).Contains('"')
            ? cell[1..^1].Replace("\"\"", "\"", StringComparison.Ordinal)
            : throw row.Error($"the quotes in {Words.Quote(cell)} are unbalanced. Put the whole cell in quotes, "
                + "and double those inside.");
}
