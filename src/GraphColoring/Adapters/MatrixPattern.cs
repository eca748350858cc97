using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Storage;

namespace GraphColoring.Adapters;

/// <summary>Reads where a MathNet matrix has entries.</summary>
internal static class MatrixPattern
{
    /// <summary>The columns of each row. A zero that a sparse matrix stores is part of its pattern.</summary>
    public static int[][] Rows<T>(Matrix<T> matrix)
        where T : struct, IEquatable<T>, IFormattable =>
        matrix.Storage is SparseCompressedRowMatrixStorage<T> sparse
            ? [.. Enumerable.Range(0, matrix.RowCount)
                .Select(row => sparse.ColumnIndices[sparse.RowPointers[row]..sparse.RowPointers[row + 1]])]
            : [.. matrix.EnumerateIndexed(Zeros.AllowSkip)
                .Where(entry => !entry.Item3.Equals(default))
                .GroupBy(entry => entry.Item1, entry => entry.Item2)
                .Select(row => row.ToArray())];
}
