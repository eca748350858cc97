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
        MemoryStream packed = Guard(lines, () => Load(lines, options));
        using IExcelDataReader book = Guard(lines, () => ExcelReaderFactory.CreateOpenXmlReader(packed));
        int sheet = Guard(lines, () => ChooseSheet(book, lines, options));
        onSheet(book.Name);

        // A survey is one more pass over the sheet, which a full table of modest size does not need.
        var survey = new Lazy<SheetSurvey?>(() =>
        {
            using var archive = new ZipArchive(new MemoryStream(packed.GetBuffer(), 0, (int)packed.Length));
            return SheetSurvey.Of(archive, sheet);
        });
        (int rows, int columns) = Guard(lines, () => Extent(book, survey, lines, options));
        int line = 1;
        Func<string[]?> readCells = () => line <= rows && book.Read() ? ReadCells(book, line, columns, survey) : null;
        for (; Guard(lines, readCells) is { } cells; line++)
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

    private static MemoryStream Load(LineReader lines, ReadOptions options)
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
        return packed;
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

    private static int ChooseSheet(IExcelDataReader book, LineReader lines, ReadOptions options)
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

        return chosen;
    }

    // One cell in a far corner takes a few bytes, and makes billions of empty ones. Mere formatting there is left out.
    private static (int Rows, int Columns) Extent(
        IExcelDataReader book, Lazy<SheetSurvey?> survey, LineReader lines, ReadOptions options)
    {
        (int rows, int columns) = (book.RowCount, book.FieldCount);
        bool isVast = rows >= MostRows || 4.0 * rows * columns > options.MaxUnpackedLength;
        if (isVast && survey.Value is { } data)
        {
            (rows, columns) = (Math.Min(rows, data.Rows), Math.Min(columns, data.Columns));
        }

        RequireSize(4.0 * rows * columns, lines, options);
        return rows <= MostRows && book.FieldCount <= MostColumns ? (rows, columns) : throw new InvalidDataException();
    }

    private static string[] ReadCells(IExcelDataReader book, int row, int columns, Lazy<SheetSurvey?> survey)
    {
        string[] cells = new string[columns];
        for (int column = 0; column < cells.Length; column++)
        {
            cells[column] = book.GetValue(column) switch
            {
                null when book.GetCellError(column) is { } error =>
                    BrokenCells.Of(row, column + 1, $"the error {Spell(error)}"),
                null when survey.Value?.IsUncomputed(row, column + 1) == true =>
                    BrokenCells.Of(row, column + 1, "a formula without a stored value"),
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

    private static string Spell(CellError error) => error switch
    {
        CellError.NA => "#N/A",
        CellError.DIV0 => "#DIV/0!",
        CellError.NAME => "#NAME?",
        _ => $"#{error}!",
    };
}
