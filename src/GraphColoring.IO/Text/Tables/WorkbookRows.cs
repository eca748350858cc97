using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace GraphColoring.IO.Text.Tables;

/// <summary>
/// The rows of one sheet of an Excel workbook, with each cell as text. A formula gives its stored value.
/// </summary>
internal static class WorkbookRows
{
    private const int MostRows = 1 << 20, MostColumns = 1 << 14;

    public static bool IsWorkbook(LineReader lines) => lines.Peek(4).StartsWith("PK\x03\x04"u8);

    public static IEnumerable<Row> Read(LineReader lines, ReadOptions options, Action<string> onSheet)
    {
        using IExcelDataReader book = Guard(lines, () => Open(lines, options));
        onSheet(Guard(lines, () => ChooseSheet(book, lines, options)));
        Func<string[]?> readCells = () => ReadCells(book);
        for (long line = 1; Guard(lines, readCells) is { } cells; line++)
        {
            bool isComment = cells is [string first, ..] && Row.IsComment(first)
                && cells.Skip(1).All(string.IsNullOrEmpty);
            yield return new Row(lines.Name, line, cells, isComment);
        }
    }

    // The library answers damage with whatever exception it happens to cause.
    private static T Guard<T>(LineReader lines, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception exception) when (exception is not (InputException or OutOfMemoryException))
        {
            throw new InputException(lines.Name, null, "the workbook is cut off or damaged.", exception);
        }
    }

    private static IExcelDataReader Open(LineReader lines, ReadOptions options)
    {
        var packed = new MemoryStream();
        while (packed.Length <= options.MaxUnpackedLength && lines.Take(1 << 16) is { IsEmpty: false } chunk)
        {
            packed.Write(chunk);
        }

        RequireSize(packed.Length, lines, options);
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Read, leaveOpen: true))
        {
            if (!archive.Entries.Any(entry => entry.Name.StartsWith("workbook.", StringComparison.OrdinalIgnoreCase)))
            {
                throw lines.FileError(
                    "this archive is no Excel workbook. Save a spreadsheet as .xlsx or CSV, and unpack anything else.");
            }

            // An entry is never unpacked beyond the length that it states.
            RequireSize(archive.Entries.Sum(entry => (double)(ulong)entry.Length), lines, options);
            foreach (ZipArchiveEntry entry in archive.Entries.Where(IsXml))
            {
                using Stream xml = entry.Open();
                Nesting.RequireOfXml(xml, lines);
            }
        }

        // The library asks for Windows-1252 by number, even for a workbook that has no use for it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        packed.Position = 0;
        return ExcelReaderFactory.CreateOpenXmlReader(packed);
    }

    private static bool IsXml(ZipArchiveEntry entry) =>
        Path.GetExtension(entry.Name).ToLowerInvariant() is ".xml" or ".rels";

    private static void RequireSize(double bytes, LineReader lines, ReadOptions options)
    {
        if (bytes > options.MaxUnpackedLength)
        {
            throw lines.FileError($"the workbook unpacks to more than the limit of {options.MaxUnpackedLength} bytes. "
                + "Save the sheet as CSV, or raise --max-unpacked.");
        }
    }

    private static string ChooseSheet(IExcelDataReader book, LineReader lines, ReadOptions options)
    {
        var sheets = new List<(string Name, int VisibleColumns)>();
        do
        {
            sheets.Add((book.Name, book.VisibleState is null or "visible" ? book.FieldCount : 0));
        }
        while (book.NextResult());

        // A sheet of one column is likely a cover or a note.
        int leastColumns = sheets.Exists(sheet => sheet.VisibleColumns > 1) ? 2 : 1;
        int chosen = options.Sheet is { } wanted
            ? sheets.FindIndex(sheet => Headings.AreSame(sheet.Name, wanted))
            : sheets.FindIndex(sheet => sheet.VisibleColumns >= leastColumns);
        string names = string.Join(", ", sheets.Take(10).Select(sheet => Words.Quote(sheet.Name)));
        if (chosen < 0)
        {
            throw lines.FileError(options.Sheet is null
                ? $"its visible sheets are empty. --sheet chooses among {names}."
                : $"there is no sheet {Words.Quote(options.Sheet)}. --sheet chooses among {names}.");
        }

        if (options.Sheet is null && sheets.Count(sheet => sheet.VisibleColumns > 0) > 1)
        {
            lines.Warn($"read only the sheet {Words.Quote(sheets[chosen].Name)}. --sheet chooses among {names}.");
        }

        book.Reset();
        for (int sheet = 0; sheet < chosen; sheet++)
        {
            book.NextResult();
        }

        // One cell in a far corner takes a few bytes, and makes billions of empty ones.
        RequireSize(4.0 * book.RowCount * book.FieldCount, lines, options);
        return book.RowCount <= MostRows && book.FieldCount <= MostColumns
            ? book.Name
            : throw new InvalidDataException();
    }

    private static string[]? ReadCells(IExcelDataReader book)
    {
        if (!book.Read())
        {
            return null;
        }

        string[] cells = new string[book.FieldCount];
        for (int column = 0; column < cells.Length; column++)
        {
            cells[column] = book.GetValue(column) switch
            {
                null => "",
                bool truth => truth ? "TRUE" : "FALSE",
                double number when Math.Abs(number) < 1e18 && double.IsInteger(number) =>
                    ((long)number).ToString(CultureInfo.InvariantCulture),
                DateTime time when time == time.Date => time.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
                DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
                var value => Convert.ToString(value, CultureInfo.InvariantCulture)!.Trim(),
            };
        }

        return cells;
    }
}
