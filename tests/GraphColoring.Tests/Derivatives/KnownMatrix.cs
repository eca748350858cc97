using GraphColoring.Derivatives;

namespace GraphColoring.Tests.Derivatives;

/// <summary>Values on a compression's pattern, and their products by plain multiplication.</summary>
internal sealed class KnownMatrix
{
    private readonly Compression _compression;

    /// <summary>Draws values from 1 to 2, symmetric ones where the compression relies on that.</summary>
    public KnownMatrix(Compression compression, int seed)
    {
        _compression = compression;
        SparsityPattern pattern = compression.Pattern;
        (int Row, int Column)[] entries = pattern.GetEntries();
        var random = new Random(seed);
        double[] ofRows = [.. Enumerable.Range(0, pattern.RowCount).Select(_ => random.NextDouble())];
        Values = Array.ConvertAll(entries, entry => compression.Sides == Sides.Symmetric
            ? 1 + (1000 * (ofRows[entry.Row] * ofRows[entry.Column]) % 1)
            : 1 + random.NextDouble());
        ColumnProducts = new double[pattern.RowCount * compression.ColumnProducts];
        RowProducts = new double[pattern.ColumnCount * compression.RowProducts];
        foreach (((int row, int column), double value) in entries.Zip(Values))
        {
            if (compression.ColumnColors[column] is >= 0 and int columnColor)
            {
                ColumnProducts[(columnColor * pattern.RowCount) + row] += value;
            }

            if (compression.RowColors[row] is >= 0 and int rowColor)
            {
                RowProducts[(rowColor * pattern.ColumnCount) + column] += value;
            }
        }
    }

    public double[] Values { get; }

    public double[] ColumnProducts { get; }

    public double[] RowProducts { get; }

    /// <summary>The largest difference between a value and what recovery makes of it.</summary>
    public double RecoveryError()
    {
        double[] recovered = new double[Values.Length];
        _compression.Recover(ColumnProducts, RowProducts, recovered);
        return Values.Zip(recovered, (value, found) => Math.Abs(value - found)).DefaultIfEmpty().Max();
    }
}
