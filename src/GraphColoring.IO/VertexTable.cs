using GraphColoring.IO.Formats;
using GraphColoring.IO.Text;
using GraphColoring.IO.Text.Tables;

namespace GraphColoring.IO;

/// <summary>
/// Reads tables that say something about vertices, from CSV, a workbook or words with blanks between. A header is
/// optional. With one, the columns may come in any order and among others. Without, a name comes first and its values
/// after it.
/// </summary>
/// <remarks>
/// Given its graph, a table is read in that file's encoding, and its names come back as the graph spells them. A name
/// that the graph lacks comes back as it stands.
/// </remarks>
public static class VertexTable
{
    /// <summary>
    /// Reads each vertex's colors. The file counts them from 1, and the result from 0. Several rows for one vertex add
    /// up.
    /// </summary>
    /// <exception cref="InputException">A color is not a whole number from 1 up, or there are no colors.</exception>
    public static IReadOnlyDictionary<string, IReadOnlyList<int>> ReadColors(string path) =>
        Colors(VertexRows.Read(path, null));

    /// <inheritdoc cref="ReadColors(string)"/>
    public static IReadOnlyDictionary<string, IReadOnlyList<int>> ReadColors(string path, GraphFile graph) =>
        Colors(Open(path, graph));

    /// <summary>Reads each vertex's weight.</summary>
    /// <exception cref="InputException">A weight is missing, repeated, negative or ambiguous.</exception>
    public static IReadOnlyDictionary<string, double> ReadWeights(string path) => Weights(VertexRows.Read(path, null));

    /// <inheritdoc cref="ReadWeights(string)"/>
    public static IReadOnlyDictionary<string, double> ReadWeights(string path, GraphFile graph) =>
        Weights(Open(path, graph));

    /// <summary>
    /// Reads one color for each vertex, as a result saved as CSV has it. Vertices with an empty color are left out.
    /// </summary>
    /// <returns>The colors, counted from 0.</returns>
    /// <exception cref="InputException">A color is not a whole number from 1 up, or a vertex has two.</exception>
    public static IReadOnlyDictionary<string, int> ReadPlan(string path, GraphFile graph)
    {
        var plan = new OrderedDictionary<string, int>();
        foreach ((Row row, string name, int[] colors) in ColorRows(Open(path, graph)))
        {
            if (colors.Any(color => !plan.TryAdd(name, color) && plan[name] != color))
            {
                throw row.Error($"{Words.Quote(name)} has more than one color.");
            }
        }

        return plan;
    }

    /// <summary>
    /// Reads rows of a vertex, a color and what it costs the vertex to take that color. A cost may be negative.
    /// </summary>
    /// <returns>The costs, with colors counted from 0.</returns>
    /// <exception cref="InputException">
    /// A color or a cost is missing or no such number, or a pair has two costs.
    /// </exception>
    public static IReadOnlyDictionary<(string Vertex, int Color), double> ReadColorCosts(string path, GraphFile graph)
    {
        VertexRows table = Open(path, graph);
        var costs = new OrderedDictionary<(string Vertex, int Color), double>();
        foreach (Row row in table.Rows)
        {
            int color = table.Columns(row, VertexRows.IsColor).FirstOrDefault(-1);
            int cost = table.Columns(row, VertexRows.IsCost).FirstOrDefault(column => column != color, -1);
            if (color < 0 || cost < 0 || (!table.HasHeader && row.Filled > 3))
            {
                throw row.Error("a row needs a vertex, a color and a cost.");
            }

            double value = Numbers.Require(row[cost], "cost", -Numbers.Largest, table.HasDecimalCommas, row.Error);
            if (!costs.TryAdd((table.Name(row), Color(row[color], row)), value))
            {
                throw row.Error($"{Words.Quote(table.Name(row))} has a second cost for color {row[color]}.");
            }
        }

        return costs;
    }

    /// <summary>
    /// Reads a set of vertices from each row. A first row without any vertex of the graph, above others, is a header.
    /// </summary>
    /// <exception cref="InputException">The table is broken.</exception>
    public static IReadOnlyList<IReadOnlyList<string>> ReadSets(string path, GraphFile graph)
    {
        VertexRows table = Open(path, graph);
        bool IsHeading(string cell) => cell.Length == 0 || (!table.IsVertex(cell) && Headings.HasHeadingWord(cell, []));

        int headers = table.AllRows is [var first, _, ..] && first.Cells.All(IsHeading) ? 1 : 0;
        return [.. table.AllRows.Skip(headers)
            .Select(row => row.Cells.Where(cell => cell.Length > 0).Select(table.Spell).ToArray())];
    }

    private static VertexRows Open(string path, GraphFile graph)
    {
        ArgumentNullException.ThrowIfNull(graph);
        return VertexRows.Read(path, graph);
    }

    private static Dictionary<string, IReadOnlyList<int>> Colors(VertexRows table) => ColorRows(table)
        .GroupBy(entry => entry.Name, entry => entry.Colors)
        .ToDictionary(rows => rows.Key, IReadOnlyList<int> (rows) => [.. rows.SelectMany(colors => colors)]);

    private static List<(Row Row, string Name, int[] Colors)> ColorRows(VertexRows table)
    {
        // A spreadsheet may write the color 2 as 2.0 or 2,0. Any other comma parts a list.
        static bool IsDecimal(string word) => word[^1] == '0' && word.TrimEnd('0').EndsWith(',');
        static IEnumerable<string> Split(string cell) => cell.Split([' ', ';'], StringSplitOptions.RemoveEmptyEntries)
            .SelectMany(word => IsDecimal(word) ? [word] : word.Split(',', StringSplitOptions.RemoveEmptyEntries));

        List<(Row Row, string Name, int[] Colors)> rows = [];
        foreach (Row row in table.Rows)
        {
            int[] columns = [.. table.Columns(row, VertexRows.IsColor)];
            if (columns.Length == 0 || (row.Cells.Length == 1 && table.IsVertex(row[0])))
            {
                throw row.Error($"{Words.Quote(row[0])} has no color. A row needs a vertex and then its colors.");
            }

            IEnumerable<string> words = columns.SelectMany(column => Split(row[column]));
            rows.Add((row, table.Name(row), [.. words.Select(word => Color(word, row))]));
        }

        return table.HasHeader || rows.Count == 0 || rows.Exists(entry => entry.Colors.Length > 0)
            ? rows
            : throw rows[0].Row.Error("no row has a color. A row needs a vertex and then its colors.");
    }

    private static int Color(string word, Row row) =>
        Numbers.Parse(word) is >= 1 and <= DimacsReader.HighestColor and var color && double.IsInteger(color)
        ? (int)color - 1
        : throw row.Error(
            $"a color must be a whole number from 1 to {DimacsReader.HighestColor}, not {Words.Quote(word)}.");

    private static OrderedDictionary<string, double> Weights(VertexRows table)
    {
        var weights = new OrderedDictionary<string, double>();
        foreach (Row row in table.Rows)
        {
            // Cells that no heading accounts for may be the decimals of a weight with a comma.
            string[] cells =
                [.. table.Columns(row, Headings.IsWeight).Select(column => row[column]).Where(cell => cell.Length > 0)];
            if (cells.Length == 0 || cells.Skip(1).Any(cell => !table.HasHeader || Numbers.IsNumber(cell)))
            {
                throw row.Error($"a name must be followed by one weight, with a point for decimals, "
                    + $"not by {Words.Quote(string.Join(',', cells))}.");
            }

            double weight = Numbers.Require(cells[0], "weight", 0, table.HasDecimalCommas, row.Error);
            if (!weights.TryAdd(table.Name(row), weight))
            {
                throw row.Error($"{Words.Quote(table.Name(row))} has a second weight.");
            }
        }

        return weights;
    }
}
