namespace GraphColoring.IO.Pictures;

/// <summary>A framed matrix of colored cells. A cell keeps the first color that it gets.</summary>
internal sealed class CellGrid(CellAxis rows, CellAxis columns)
{
    // Cells of this size or more have room for a gap between them.
    private const double Roomy = 8;

    private readonly Dictionary<(int Row, int Column), string> _fills = [];

    public void Paint(int row, int column, string fill) =>
        _fills.TryAdd((rows.CellOf(row), columns.CellOf(column)), fill);

    public void Draw(Svg svg)
    {
        double gap = Math.Min(rows.CellSize, columns.CellSize) >= Roomy ? 1 : 0;
        svg.Box(columns.Start - 1, rows.Start - 1, columns.Length + 2, rows.Length + 2, "#999999");
        svg.Box(columns.Start, rows.Start, columns.Length, rows.Length, "white");
        foreach (((int row, int column), string fill) in _fills)
        {
            (double x, double y) = (columns.Position(column) + (gap / 2), rows.Position(row) + (gap / 2));
            svg.Box(x, y, columns.CellSize - gap, rows.CellSize - gap, fill);
        }
    }
}
