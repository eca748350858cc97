namespace GraphColoring.IO.Text.Tables;

/// <summary>A row of a table. Tables are read ahead, so each row knows its own line.</summary>
internal sealed record Row(string FileName, long Line, string[] Cells, bool LooksLikeComment = false)
{
    /// <summary>A cell, which is empty beyond the row's end.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public int Filled => Cells.Length - Cells.AsSpan().Count("");

    /// <summary>The number of cells up to the last filled one.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    /// <summary>
    /// Whether a row that starts so is a comment. A name may start with one such sign, as a hashtag does.
    /// </summary>
    public static bool IsComment(ReadOnlySpan<char> text) =>
        text is ['#' or '%'] or ['#' or '%', ' ' or '\t' or '#' or '%', ..];

    /// <summary>A cell whose value will be used, and so must have one.</summary>
    public string Use(int column) => BrokenCells.Require(this[column], FileName);

    /// <summary>The row, all of whose cells will be used.</summary>
    public Row UseAll() => this with { Cells = Array.ConvertAll(Cells, cell => BrokenCells.Require(cell, FileName)) };

    /// <summary>Whether these columns are empty and the rest broken, as when formulas outrun a table.</summary>
    public bool IsVoidIn(int[] columns) => this[columns[0]].Length == 0 && HasNoValue(columns);

    public InputException Error(string cause) => new(FileName, Line, cause);

    private bool HasNoValue(int[] columns) => columns.All(column => this[column].Length == 0)
        && Cells.All(cell => cell.Length == 0 || BrokenCells.Is(cell));
}
