using GraphColoring.IO.Text.Tables;

namespace GraphColoring.IO.Formats;

/// <summary>The rows of a table in which every cell is a name, as in groups and lists of neighbors.</summary>
internal static class NameRows
{
    /// <summary>The rows below any header, with the chosen columns or all of them.</summary>
    public static IEnumerable<Row> Read(Input input)
    {
        Table table = input.Table;
        if (input.Options.Columns is not null)
        {
            ColumnLayout layout = ColumnLayout.Find(input);
            return layout.Rows(table).Select(row => row with { Cells = Array.ConvertAll(layout.Columns, column => row[column]) });
        }

        if (table.Top.Count < 2 || !IsHeader(table.Top[0], table.Top[1..]))
        {
            return table.From(0);
        }

        input.Lines.Warn($"took line {table.Top[0].Line} as a header, and all columns as names. --columns chooses among them.");
        return table.From(1);
    }

    // Data frames without headings of their own number the columns from 0.
    private static bool IsHeader(Row row, List<Row> below)
    {
        string[] names = [.. below.SelectMany(other => other.Cells).Distinct()];
        bool isNumbered = row.Cells.Select((cell, column) => cell == $"{column}").All(holds => holds) && !names.Any(Text.Numbers.IsNumber);
        return row.Filled > 1 && (isNumbered || row.Cells.All(cell => cell.Length == 0 || Headings.HasHeadingWord(cell, names)));
    }
}
