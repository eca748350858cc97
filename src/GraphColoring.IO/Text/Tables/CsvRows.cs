using System.Text;
using nietras.SeparatedValues;

namespace GraphColoring.IO.Text.Tables;

/// <summary>
/// Splits delimited text into trimmed cells. As in a spreadsheet, only a quote that starts a cell quotes anything. Sep
/// would heed every quote, so it splits at all separators and line ends, and quoted cells are put together here.
/// </summary>
internal sealed class CsvRows(LineReader lines, SepReader reader, char separator)
{
    // Sep's buffer grows no further.
    private const int LongestRow = 1 << 24;

    private readonly List<string> _cells = [];
    private readonly StringBuilder _quoted = new();

    // The line that Sep is at, and the line on which the row began.
    private long _line, _firstLine;

    public static IEnumerable<Row> Read(LineReader lines, char separator)
    {
        SepReaderOptions options = new Sep(separator).Reader() with
        {
            HasHeader = false,
            DisableColCountCheck = true,
            DisableQuotesParsing = true,
        };
        using SepReader reader = Guard(lines, 1, options, options => options.From(new DecodedLines(lines)));
        for (var rows = new CsvRows(lines, reader, separator); rows.Next() is { } row;)
        {
            if (row.Line > 1 || !row[0].StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
            {
                yield return row;
            }
        }
    }

    private static TResult Guard<T, TResult>(LineReader lines, long line, T state, Func<T, TResult> step)
    {
        try
        {
            return step(state);
        }
        catch (NotSupportedException)
        {
            throw TooLong(lines, line);
        }
    }

    private static InputException TooLong(LineReader lines, long line) =>
        lines.Error(line, $"a CSV row has a limit of {LongestRow} characters, which --max-line cannot raise. "
            + "This one is longer, or a quote in it is left open.");

    private bool NextLine() => Guard(lines, ++_line, reader, reader => reader.MoveNext());

    private Row? Next()
    {
        if (!NextLine())
        {
            return null;
        }

        SepReader.Row current = reader.Current;
        bool isComment = Row.IsComment(current.Span);
        _firstLine = _line;
        if (!isComment && current.Span.Contains('"'))
        {
            return new Row(lines.Name, _firstLine, ReadWithQuotes());
        }

        string[] cells = new string[current.ColCount];
        for (int column = 0; column < cells.Length; column++)
        {
            cells[column] = current[column].Span.Trim().ToString();
        }

        return new Row(lines.Name, _firstLine, cells, isComment);
    }

    private string[] ReadWithQuotes()
    {
        _cells.Clear();
        for (int column = 0; column < reader.Current.ColCount; column++)
        {
            ReadOnlySpan<char> cell = reader.Current[column].Span.Trim();
            _cells.Add(cell is ['"', ..] ? ReadQuoted(ref column) : cell.ToString());
        }

        return [.. _cells];
    }

    /// <summary>Reads the cell that starts in a column, and moves to the column in which it ends.</summary>
    private string ReadQuoted(ref int column)
    {
        ReadOnlySpan<char> piece = reader.Current[column].Span;
        if (piece.Count('"') % 2 == 0)
        {
            return Unquote(piece.Trim());
        }

        StringBuilder cell = _quoted.Clear().Append(piece);
        do
        {
            bool endsLine = ++column == reader.Current.ColCount;
            if (endsLine && !NextLine())
            {
                throw Unbalanced(cell.ToString());
            }

            column = endsLine ? 0 : column;
            piece = reader.Current[column].Span;
            cell.Append(endsLine ? '\n' : separator).Append(piece);
        }
        while (piece.Count('"') % 2 == 0 && cell.Length <= LongestRow);
        return cell.Length <= LongestRow ? Unquote(cell.ToString().AsSpan().Trim()) : throw TooLong(lines, _firstLine);
    }

    private string Unquote(ReadOnlySpan<char> cell) => cell switch
    {
        ['"', .. var inner, '"'] when !inner.Contains('"') => inner.ToString(),
        ['"', .. var inner, '"'] when inner.Count('"') == 2 * inner.Count("\"\"") =>
            inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal),
        _ => throw Unbalanced(cell.ToString()),
    };

    private InputException Unbalanced(string cell) => lines.Error(_firstLine,
        $"the quotes in {Words.Quote(cell)} are unbalanced. Put the whole cell in quotes, and double those inside.");
}
