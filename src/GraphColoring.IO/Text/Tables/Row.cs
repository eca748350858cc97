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

    public InputException Error(string cause) => new(FileName, Line, cause);
}
