using nietras.SeparatedValues;

namespace GraphColoring.IO.Text;

/// <summary>Splits delimited text into trimmed cells. Empty rows and comments are passed over.</summary>
internal static class CsvRows
{
    private const int SampleLength = 1 << 16;
    private const int SampleLines = 50;
    private const string Separators = ";\t,|";

    /// <summary>The separator that stands outside quotes on the most lines. Of equals, a comma loses: it may be a decimal sign.</summary>
    public static char? Separator(LineReader lines, out double share)
    {
        string[] sample = [.. lines.SampleLines(SampleLength).Where(line => !IsComment(line.TrimStart())).Take(SampleLines)];
        share = 1;
        if (sample is [['s' or 'S', 'e' or 'E', 'p' or 'P', '=', char declared], ..] && Separators.Contains(declared))
        {
            return declared;
        }

        int Lines(char separator) => sample.Count(line => line.Trim(' ', '\t').Split('"').Where((_, index) => index % 2 == 0).Any(part => part.Contains(separator)));

        char best = Separators.MaxBy(Lines);
        share = (double)Lines(best) / Math.Max(1, sample.Length);
        return share > 0 ? best : null;
    }

    /// <summary>The rows. While one is current, an error from <paramref name="lines"/> would name a later line, so each has its own.</summary>
    public static IEnumerable<Row> Read(LineReader lines, char separator)
    {
        using SepReader reader = Guard(lines, () => new Sep(separator).Reader(options => options with { HasHeader = false, DisableColCountCheck = true })
            .From(new DecodedLines(lines)));
        for (long line = 1; Guard(lines, reader.MoveNext); line += 1 + reader.Current.Span.Count('\n'))
        {
            if (Split(reader.Current, lines.Name, line) is { } row && !(line == 1 && row.Cells[0].StartsWith("sep=", StringComparison.OrdinalIgnoreCase)))
            {
                yield return row;
            }
        }
    }

    private static bool IsComment(ReadOnlySpan<char> line) => line is ['#' or '%'] or ['#' or '%', ' ' or '\t' or '#' or '%', ..];

    private static T Guard<T>(LineReader lines, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (NotSupportedException)
        {
            throw lines.Error("a row is too long. A quote before this line may be left open.");
        }
    }

    private static Row? Split(SepReader.Row current, string name, long line)
    {
        var row = new Row(name, line, new string[current.ColCount]);
        if (IsComment(current.Span) && !current.Span.Contains('\n'))
        {
            return null;
        }

        for (int column = 0; column < row.Cells.Length; column++)
        {
            string cell = current[column].Span.Trim().ToString();
            bool isQuoted = cell is ['"', .., '"'];
            row.Cells[column] = (isQuoted ? cell[1..^1].Replace("\"\"", "", StringComparison.Ordinal) : cell).Contains('"')
                ? throw row.Error($"the quotes in {Words.Quote(cell)} are unbalanced. Put the whole cell in quotes, and double those inside.")
                : isQuoted ? cell[1..^1].Replace("\"\"", "\"", StringComparison.Ordinal) : cell;
        }

        return Array.TrueForAll(row.Cells, cell => cell.Length == 0) ? null : row;
    }

    internal sealed record Row(string FileName, long Line, string[] Cells)
    {
        public string this[int column] => column < Cells.Length ? Cells[column] : "";

        public int Filled => Cells.Count(cell => cell.Length > 0);

        public InputException Error(string cause) => new(FileName, Line, cause);
    }
}
