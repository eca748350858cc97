using GraphColoring.IO.Text;
using GraphColoring.IO.Text.Tables;

namespace GraphColoring.IO.Formats;

/// <summary>
/// The rows of a table about vertices, and which of its columns holds what. The headings decide, or else the order.
/// </summary>
internal sealed class VertexRows
{
    private readonly GraphFile? _graph;
    private readonly List<Row> _all;
    private readonly int _first;

    // The headings in their plain form. There are none without a header.
    private readonly string[] _headings = [];
    private readonly int _names;

    private VertexRows(LineReader lines, ReadOptions options, GraphFile? graph)
    {
        _graph = graph;
        using var table =
            new Table(lines, options, WorkbookRows.IsWorkbook(lines) ? null : Separators.Find(lines)?.Sign, IsData);
        (_all, HasDecimalCommas) = ([.. table.From(0)], table.HasDecimalCommas);
        if (lines.Clues.IsForeign && graph is not null && _all.Skip(1).Any(row => !row.Cells.Any(IsVertex)))
        {
            throw lines.FileError($"the text is not Unicode and does not look Western. {EncodingClues.Advice}");
        }

        // Whatever stands above the first row with a second cell is a title, unless it is a vertex.
        int first = _all.FindIndex(row => row.Filled > 1);
        if (first >= 0 && IsHeader(_all[first], hasRowsBelow: _all.Count > first + 1))
        {
            _headings = Array.ConvertAll(_all[first].Cells, Headings.Plain);
            _first = first + 1;
            _names = NameColumn();
        }
        else if (graph is not null)
        {
            _first = _all.Take(first).TakeWhile(row => row.Cells.Length == 1 && !IsVertex(row[0])).Count();
        }
    }

    public bool HasDecimalCommas { get; }

    public bool HasHeader => _headings.Length > 0;

    /// <summary>The rows below the header.</summary>
    public IEnumerable<Row> Rows =>
        _all.Skip(_first).Where(row => !HasHeader || !row.Cells.SequenceEqual(_all[_first - 1].Cells));

    /// <summary>All rows, for a table that has no values and so no such header.</summary>
    public IReadOnlyList<Row> AllRows => _all;

    /// <summary>
    /// Reads a table in the encoding and within the limits of its graph. Of a workbook, the first sheet is read.
    /// </summary>
    public static VertexRows Read(string path, GraphFile? graph)
    {
        ReadOptions? options = graph is null ? null : graph.Options with { Columns = null, Sheet = null };
        return Source.Read(path, options, (lines, limits) => new VertexRows(lines, limits, graph));
    }

    public static bool IsColor(string heading) => heading.TrimEnd("0123456789s".ToCharArray()) is var stem
        && (stem.EndsWith("color", StringComparison.Ordinal) || stem.EndsWith("colour", StringComparison.Ordinal));

    public static bool IsCost(string heading) => heading is "cost" or "costs" or "price" or "penalty";

    public bool IsVertex(string cell) => _graph?.Find(CsvText.Unguard(cell)) is not null;

    /// <summary>A name as the graph spells it, or as it stands if the graph lacks it.</summary>
    public string Spell(string cell) => _graph?.Find(CsvText.Unguard(cell)) ?? CsvText.Unguard(cell);

    public string Name(Row row) =>
        row[_names].Length > 0 ? Spell(row[_names]) : throw row.Error("the vertex's name is missing.");

    /// <summary>
    /// The columns of a row under such a heading, or if there is none, those that are not headed as something else.
    /// </summary>
    public IEnumerable<int> Columns(Row row, Func<string, bool> isWanted)
    {
        bool isHeaded = _headings.Any(isWanted);
        string heading = "";
        for (int column = 0; column < Math.Max(row.Cells.Length, _headings.Length); column++)
        {
            // A list may run on beyond its heading.
            heading = column < _headings.Length && _headings[column].Length > 0 ? _headings[column] : heading;
            bool holdsValue = isHeaded ? isWanted(heading) : (column > _names || IsSlot(heading)) && !IsOther(heading);
            if (column != _names && holdsValue)
            {
                yield return column;
            }
        }
    }

    private static bool IsValue(string heading) => IsColor(heading) || IsCost(heading) || Headings.IsWeight(heading);

    private static bool IsSlot(string heading) => heading is "slot" or "timeslot" or "period";

    private static bool IsOther(string heading) => IsValue(heading)
        || heading.TrimEnd('s') is "note" or "comment" or "remark" or "description" or "reason" or "label" or "name";

    // A name may start as a comment does.
    private bool IsData(Row row) =>
        IsVertex(row[0]) || (_graph is null && row[0].Length > 1 && row.Filled == 2 && Numbers.IsNumber(row[1]));

    private bool IsHeader(Row row, bool hasRowsBelow)
    {
        bool namesValue = row.Cells.Any(cell => IsValue(Headings.Plain(cell)));
        bool hasWordForValue = row[1] is [char letter, ..] && char.IsLetter(letter);
        return (namesValue && !row.Cells.Any(Numbers.IsNumber))
            || (hasRowsBelow && hasWordForValue && !IsVertex(row[0]) && !Numbers.IsNumber(row[0]));
    }

    private int NameColumn()
    {
        int headed = Array.FindIndex(_headings, heading => heading is "vertex" or "node" or "edge");
        bool hasValue = _headings.Any(IsValue);
        return headed >= 0
            ? headed
            : Math.Max(0, Array.FindIndex(_headings, heading => hasValue ? !IsValue(heading) : !IsSlot(heading)));
    }
}
