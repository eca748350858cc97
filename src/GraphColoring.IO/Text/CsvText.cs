using System.Globalization;
using System.Text;
using nietras.SeparatedValues;

namespace GraphColoring.IO.Text;

/// <summary>Writes CSV in which no cell becomes a formula in a spreadsheet.</summary>
internal static class CsvText
{
    public static void Write(TextWriter writer, IEnumerable<IReadOnlyList<string>> rows)
    {
        using SepWriter csv = new Sep(',').Writer(options => options with { WriteHeader = false, Escape = true }).To(writer, leaveOpen: true);
        foreach (IReadOnlyList<string> cells in rows)
        {
            using SepWriter.Row row = csv.NewRow();
            for (int column = 0; column < cells.Count; column++)
            {
                row[column].Set(NeedsGuard(cells[column]) ? $"'{cells[column]}" : cells[column]);
            }
        }
    }

    public static string Unguard(string cell) => cell.StartsWith('\'') && NeedsGuard(cell[1..]) ? cell[1..] : cell;

    /// <summary>Spreadsheets take UTF-8 for a legacy code page unless it is marked.</summary>
    public static string Mark(IEnumerable<string> names) => names.All(name => Ascii.IsValid(name)) ? "" : "\uFEFF";

    // A name that starts with the guard itself is guarded too, so that the guard can always be taken off again.
    private static bool NeedsGuard(string cell) =>
        cell.TrimStart('\'').TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\n', ..]
        && !(cell[0] == '-' && long.TryParse(cell, CultureInfo.InvariantCulture, out _));
}
