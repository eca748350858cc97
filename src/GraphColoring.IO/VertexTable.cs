using System.Globalization;
using GraphColoring.IO.Formats;
using GraphColoring.IO.Text;

namespace GraphColoring.IO;

/// <summary>
/// Reads tables that say something about vertices: a name in the first column, and values after it. Cells are separated as
/// in CSV, or by blanks. A header row is optional, and a result saved as CSV is such a table.
/// </summary>
public static class VertexTable
{
    /// <summary>Reads each vertex's colors. The file counts them from 1, and the result from 0. Several rows for one vertex add up.</summary>
    /// <exception cref="InputException">A color is not a whole number from 1 up.</exception>
    public static IReadOnlyDictionary<string, IReadOnlyList<int>> ReadColors(string path)
    {
        var colors = new OrderedDictionary<string, IReadOnlyList<int>>();
        foreach (CsvRows.Row row in Rows(path))
        {
            colors[Name(row)] =
            [
                .. colors.GetValueOrDefault(Name(row), []),
                .. row.Cells.Skip(1).SelectMany(cell => cell.Split([' ', ';'], StringSplitOptions.RemoveEmptyEntries)).Select(word =>
                    int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int color) && color is > 0 and <= DimacsReader.HighestColor
                        ? color - 1
                        : throw row.Error($"a color must be a whole number from 1 to {DimacsReader.HighestColor}, not {Words.Quote(word)}.")),
            ];
        }

        return colors;
    }

    /// <summary>Reads each vertex's weight.</summary>
    /// <exception cref="InputException">A weight is missing, repeated, negative or ambiguous.</exception>
    public static IReadOnlyDictionary<string, double> ReadWeights(string path)
    {
        var weights = new OrderedDictionary<string, double>();
        foreach (CsvRows.Row row in Rows(path))
        {
            if (row.Filled > 2 || !double.TryParse(row[1], NumberStyles.Float, CultureInfo.InvariantCulture, out double weight) || weight is not (>= 0 and <= 1e100))
            {
                throw row.Error($"a name must be followed by one weight from 0 up, with a point for decimals, not by {Words.Quote(string.Join(',', row.Cells.Skip(1)))}.");
            }

            if (!weights.TryAdd(Name(row), weight))
            {
                throw row.Error($"{Words.Quote(row[0])} has a second weight.");
            }
        }

        return weights;
    }

    private static string Name(CsvRows.Row row) => row[0].Length > 0 ? CsvText.Unguard(row[0]) : throw row.Error("the vertex's name is missing.");

    private static List<CsvRows.Row> Rows(string path)
    {
        List<CsvRows.Row> rows = Source.Read(path, null, (lines, _) => CsvRows.Separator(lines, out double _) is { } separator
            ? CsvRows.Read(lines, separator).ToList()
            : [.. CsvRows.Read(lines, ' ').Select(row => row with { Cells = [.. row.Cells.Where(cell => cell.Length > 0)] })]);

        // A header is the first row with a second cell, if that starts with a letter. Whatever stands above it is a title.
        int first = rows.FindIndex(row => row.Filled > 1);
        return first >= 0 && rows[first][1] is [char letter, ..] && char.IsLetter(letter) && rows.Count > first + 1 ? rows[(first + 1)..] : rows;
    }
}
