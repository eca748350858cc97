using GraphColoring.IO.Text;
using GraphColoring.IO.Text.Tables;

namespace GraphColoring.IO.Formats;

/// <summary>The rows of a table about vertices, parted into its title, its header and its data.</summary>
internal sealed class VertexRows
{
    private readonly Func<string, string?>? _find;
    private readonly Field[] _fields;
    private readonly int _vertexColumns;

    private VertexRows(
        LineReader lines, ReadOptions options, Func<string, string?>? find, Field[] fields, int vertexColumns)
    {
        (_find, _fields, _vertexColumns) = (find, fields, vertexColumns);
        using var table =
            new Table(lines, options, WorkbookRows.IsWorkbook(lines) ? null : Separators.Find(lines)?.Sign, IsData);
        List<Row> all = [.. table.From(0)];
        if (lines.Clues.IsForeign && find is not null && all.Skip(1).Any(row => !row.Cells.Any(IsVertex)))
        {
            throw lines.FileError($"the text is not Unicode and does not look Western. {EncodingClues.Advice}");
        }

        // Whatever stands above the first row with a second cell is a title, unless it is a vertex.
        int first = all.FindIndex(row => row.Filled > 1), header = first < 0 ? -1 : FindHeader(all, first);
        int skipped = header >= 0 ? header + 1
            : find is null ? 0
            : all.Take(first).TakeWhile(row => row.Filled == 1 && !IsVertex(row[0])).Count();
        (Header, HasDecimalCommas) = (header >= 0 ? all[header] : null, table.HasDecimalCommas);
        Rows = [.. all.Skip(skipped).Where(row => Header is null || !row.Cells.SequenceEqual(Header.Cells))];
    }

    public bool HasDecimalCommas { get; }

    public Row? Header { get; }

    /// <summary>The rows of data.</summary>
    public List<Row> Rows { get; }

    /// <summary>
    /// Reads a table in the encoding and within the limits of its graph. Of a workbook, the first sheet is read.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="graph">The graph, if it is known.</param>
    /// <param name="find">Looks names up, in place of the graph.</param>
    /// <param name="fields">What the table is expected to hold, whose headings tell a header.</param>
    /// <param name="vertexColumns">The number of vertices that start a row, which is vast for a set.</param>
    public static VertexRows Read(
        string path, GraphFile? graph, Func<string, string?>? find, Field[] fields, int vertexColumns = 1)
    {
        ReadOptions? options = graph is null ? null : graph.Options with { Columns = null, Sheet = null };
        find ??= graph is null ? null : graph.Find;
        return Source.Read(
            path, options, (lines, limits) => new VertexRows(lines, limits, find, fields, vertexColumns));
    }

    public bool IsVertex(string cell) => _find?.Invoke(CsvText.Unguard(cell)) is not null;

    /// <summary>A name as the graph spells it, or as it stands if the graph lacks it.</summary>
    public string Name(Row row, int column)
    {
        string name = CsvText.Unguard(row.Use(column));
        return name.Length > 0 ? _find?.Invoke(name) ?? name : throw row.Error("the vertex's name is missing.");
    }

    /// <summary>The same for a name that the graph must have.</summary>
    public string Vertex(Row row, int column) => Name(row, column) is var name && IsVertex(row[column])
        ? name
        : throw row.Error($"the graph has no vertex {Words.Quote(name)}.");

    // A name may start as a comment does.
    private bool IsData(Row row) =>
        IsVertex(row[0]) || (_find is null && row[0].Length > 1 && row.Filled == 2 && Numbers.IsNumber(row[1]));

    private int FindHeader(List<Row> all, int first)
    {
        // A title of several words may pass for a header too, so the last row that names a field is taken.
        Row[] top = [.. all.Take(first + ColumnLayout.TitleRows)
            .TakeWhile((row, index) => index <= first || !HasData(all[index - 1]))];
        int named = Array.FindLastIndex(top, NamesField);
        return named >= 0 ? named
            : first + 1 < all.Count && LooksLikeHeader(all[first], all[first + 1]) ? first
            : -1;
    }

    private bool HasData(Row row) => row.Filled > 1 && (_find is null
        ? row.Cells.Any(Numbers.IsNumber)
        : IsVertex(row[0]) || (row.Filled == 2 && IsVertex(row[1])));

    // Vertices may be called as headings are, so these count as headings only where one of them is no vertex.
    private bool NamesField(Row row) => row.Filled > 1 && !row.Cells.Any(Numbers.IsNumber)
        && row.Cells.Any(cell => !IsVertex(cell) && _fields.Any(field => field.IsMeantBy(cell)))
        && !(IsVertex(row[0]) && !row.Cells.Any(cell => _fields.Any(field => field.IsNamedBy(cell))));

    // Text where a number belongs is a heading. Text where a vertex belongs may as well be a misspelled vertex.
    private bool LooksLikeHeader(Row row, Row next)
    {
        bool IsHeading(string cell) => cell.Length == 0 || (!IsVertex(cell) && Headings.HasHeadingWord(cell, []));

        if (IsVertex(row[0]) || Numbers.IsNumber(row[0]))
        {
            return false;
        }

        return (row[_vertexColumns] is [char letter, ..] && char.IsLetter(letter))
            || (_vertexColumns > 1 && (row.Cells.All(IsHeading) || Preamble.Length([row.Cells, next.Cells]) > 0));
    }
}
