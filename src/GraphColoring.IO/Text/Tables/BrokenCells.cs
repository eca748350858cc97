namespace GraphColoring.IO.Text.Tables;

/// <summary>
/// The cells of a workbook that have no value: errors such as #REF!, and formulas that were never computed. Such a cell
/// does no harm in a column that is not read, so it travels as text that names it, and is refused where it is used.
/// </summary>
internal static class BrokenCells
{
    // XML cannot hold this code point, so no real cell starts with it.
    private const char Mark = '\uFFFF';

    /// <summary>The text for a cell, whose row and column count from 1.</summary>
    public static string Of(int row, int column, string content) =>
        $"{Mark}cell {Letters(column)}{row} holds {content}";

    public static bool Is(string cell) => cell.StartsWith(Mark);

    /// <summary>The cell, unless it is broken.</summary>
    public static string Require(string cell, string fileName) => Is(cell)
        ? throw new InputException(fileName, null, $"{cell[1..]}. Correct it in a spreadsheet, and save the workbook.")
        : cell;

    private static string Letters(int column) =>
        column == 0 ? "" : $"{Letters((column - 1) / 26)}{(char)('A' + ((column - 1) % 26))}";
}
