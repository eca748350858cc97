using System.Globalization;
using GraphColoring.Graphs;
using GraphColoring.IO.Text;

namespace GraphColoring.IO.Formats;

/// <summary>Reads a table with an edge in each row, under a header or without one.</summary>
internal static class CsvReader
{
    private const int RowsToInspect = 8;

    public static ColoringProblem<string> Read(LineReader lines, EdgeCollector edges)
    {
        using IEnumerator<CsvRows.Row> rows = CsvRows.Read(lines, CsvRows.Separator(lines, out _) ?? ',').GetEnumerator();
        var top = new List<CsvRows.Row>();
        while (top.Count < RowsToInspect && rows.MoveNext())
        {
            top.Add(rows.Current);
        }

        (int skip, int source, int target, bool hasHeader) = FindLayout(top, lines, edges);
        var names = new NameTable(lines, edges);
        void Add(CsvRows.Row row)
        {
            if (row[source].Length == 0 || row.Cells.Length <= Math.Max(source, target))
            {
                throw row.Error($"an edge needs two names, in columns {source + 1} and {target + 1}.");
            }

            if (row[target].Length == 0)
            {
                names.Number(row[source]);
                edges.Warn("took rows without a second name as vertices without an edge.");
            }
            else if (!(hasHeader && row.Cells.SequenceEqual(top[skip - 1].Cells)))
            {
                edges.Add(names.Number(row[source]), names.Number(row[target]));
            }
        }

        top.Skip(skip).ToList().ForEach(Add);
        while (rows.MoveNext())
        {
            Add(rows.Current);
        }

        Graph graph = edges.Build();
        if (!hasHeader && graph.EdgeCount > 1 && !IsNumber(names[0]) && graph.Degree(0) == 1 && graph.Degree(1) == 1)
        {
            edges.Warn($"took {Words.Quote(names[0])} and {Words.Quote(names[1])} as an edge, though neither appears again. If they are headings, call them Source and Target.");
        }

        return names.For(graph);
    }

    private static (int Skip, int Source, int Target, bool HasHeader) FindLayout(List<CsvRows.Row> top, LineReader lines, EdgeCollector edges)
    {
        int header = top.FindIndex(row => row.Cells.Any(Headings.IsSource) && row.Cells.Any(Headings.IsTarget));
        int first = header >= 0 ? header : top.FindIndex(row => row.Filled > 1);
        if (first < 0)
        {
            throw lines.FileError("it holds no row with two names.");
        }

        if (first > 0)
        {
            edges.Warn($"skipped the title above line {top[first].Line}.");
        }

        if (header >= 0)
        {
            return (header + 1, Array.FindIndex(top[header].Cells, Headings.IsSource), Array.FindIndex(top[header].Cells, Headings.IsTarget), true);
        }

        List<CsvRows.Row> below = top[(first + 1)..];
        if (top[first][0].Length == 0 || (top[first].Filled > 3 && below.Count > 1 && below.TrueForAll(row => row.Cells.All(cell => cell is "0" or "1"))))
        {
            throw top[first].Error("this looks like an adjacency matrix or has an unnamed first column. Give one edge in each row, under Source and Target.");
        }

        // Text above a column of numbers is a heading, whatever it says.
        bool isHeader = below.Count > 0 && !top[first].Cells.Any(IsNumber)
            && top[first].Cells.Where((cell, column) => cell.Length > 0 && below.TrueForAll(row => IsNumber(row[column]))).Any();
        if (isHeader)
        {
            edges.Warn($"took line {top[first].Line} as a header, and the first two columns as the ends of each edge.");
        }

        return (isHeader ? first + 1 : first, 0, 1, isHeader);
    }

    private static bool IsNumber(string cell) => cell.Any(char.IsAsciiDigit) && double.TryParse(cell, CultureInfo.InvariantCulture, out _);
}
