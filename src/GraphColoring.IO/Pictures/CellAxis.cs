namespace GraphColoring.IO.Pictures;

/// <summary>The rows or the columns of a drawn matrix. Where they are too many to see, several share a cell.</summary>
/// <param name="Start">The position of the first cell.</param>
/// <param name="Lines">The number of rows or columns.</param>
/// <param name="Length">The space that all of them take.</param>
internal sealed record CellAxis(double Start, int Lines, double Length)
{
    private const double SmallestCell = 3;

    public int Cells => Math.Clamp((int)(Length / SmallestCell), 1, Math.Max(1, Lines));

    public double CellSize => Length / Cells;

    public double End => Start + Length;

    public int CellOf(int line) => (int)((long)line * Cells / Lines);

    public double Position(int cell) => Start + (cell * CellSize);
}
