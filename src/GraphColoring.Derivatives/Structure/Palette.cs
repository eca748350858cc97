namespace GraphColoring.Derivatives.Structure;

/// <summary>
/// The numbers of row colors and of column colors. Inside the package, each side counts its own from 1.
/// </summary>
internal readonly record struct Palette(int Rows, int Columns)
{
    /// <summary>The color of a vertex that is in no product.</summary>
    public const int LeftOut = 0;

    /// <summary>The color of a vertex that a construction or a search has yet to decide.</summary>
    public const int Uncolored = -1;

    public int Products => Rows + Columns;

    /// <summary>
    /// The length of a table's row that has a cell for each color of either side, and for being left out.
    /// </summary>
    public int Width => Math.Max(Rows, Columns) + 1;

    public int Of(bool isRow) => isRow ? Rows : Columns;
}
