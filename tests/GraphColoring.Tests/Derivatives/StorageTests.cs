using GraphColoring.Derivatives;
using GraphColoring.Tests.Support;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Double;

namespace GraphColoring.Tests.Derivatives;

public class StorageTests
{
    private static readonly ColoringOptions Brief = new() { MaxIterations = 3000 };

    [Fact]
    public void Each_form_of_a_pattern_keeps_its_own_order()
    {
        (int, int)[] byRows = [(0, 0), (0, 2), (1, 0), (1, 1)];
        Matrix<double> dense = DenseMatrix.OfArray(new double[,] { { 1, 0, 2 }, { 3, 4, 0 } });
        Assert.Equal(byRows, SparsityPattern.FromMatrix(dense).GetEntries());
        Assert.Equal(byRows, SparsityPattern.FromMatrix(SparseMatrix.OfMatrix(dense)).GetEntries());
        Assert.Equal(byRows, SparsityPattern.FromCompressedRows(2, 3, [0, 2, 4], [0, 2, 0, 1, 99]).GetEntries());
        Assert.Equal(
            [(0, 0), (1, 0), (1, 1), (0, 2)],
            SparsityPattern.FromCompressedColumns(2, 3, [0, 2, 3, 4], [0, 1, 1, 0]).GetEntries());
        Assert.Equal(
            [(1, 1), (0, 2), (1, 0)], SparsityPattern.FromTriplets(2, 3, [1, 0, 1, 1], [1, 2, 1, 0]).GetEntries());
    }

    [Fact]
    public void A_stored_zero_is_an_entry()
    {
        SparsityPattern pattern = Patterns.Arrow(5);
        Assert.Equal(pattern.GetEntries().Order(), SparsityPattern.FromMatrix(pattern.CreateMatrix()).GetEntries());
    }

    [Theory]
    [MemberData(nameof(CompressionTests.Modes), MemberType = typeof(CompressionTests))]
    public void Products_with_the_seeds_recover_a_matrix_without_allocating(Sides sides, Recovery recovery)
    {
        SparsityPattern pattern = Patterns.Arrow(12);
        Compression result = new CompressionProblem(pattern, sides, recovery).Solve(Brief);
        var matrix = SparseMatrix.OfIndexed(
            12, 12, pattern.GetEntries().Select(entry => (entry.Row, entry.Column, (entry.Row + entry.Column) % 5.0)));
        Matrix<double> columnProducts = matrix * result.CreateColumnSeed();
        Matrix<double> rowProducts = matrix.Transpose() * result.CreateRowSeed();
        SparseMatrix recovered = pattern.CreateMatrix();
        result.Recover(columnProducts, rowProducts, recovered);

        long before = Memory.Allocated;
        result.Recover(columnProducts, rowProducts, recovered);
        Assert.Equal(before, Memory.Allocated);
        Assert.Equal(matrix.ToArray(), recovered.ToArray());
        Assert.Equal(pattern.EntryCount, recovered.NonZerosCount);
    }

    [Fact]
    public void A_faulty_pattern_is_refused_with_its_cause()
    {
        Refused("Entry 1 is in column 3", () => SparsityPattern.FromTriplets(2, 3, [0, 1], [0, 3]));
        Refused("Entry 0 is in row -1", () => SparsityPattern.FromCompressedColumns(2, 1, [0, 1], [-1]));
        Refused("Entry 0 is in row 0", () => SparsityPattern.FromTriplets(0, 1, [0], [0]));
        Refused("2 row indices and 1 column", () => SparsityPattern.FromTriplets(2, 3, [0, 1], [0]));
        Refused("must be 3 starts", () => SparsityPattern.FromCompressedRows(2, 2, [0, 1], [0]));
        Refused("first start must be 0", () => SparsityPattern.FromCompressedRows(1, 2, [1, 2], [0, 1]));
        Refused("Start 2 is below", () => SparsityPattern.FromCompressedRows(2, 2, [0, 2, 1], [0, 1]));
        Refused("end at 3", () => SparsityPattern.FromCompressedRows(1, 2, [0, 3], [0, 1]));
        Refused("this is 2 by 3", () => _ = new CompressionProblem(Patterns.Of(2, 3, []), Sides.Symmetric));
        Refused("but not (0, 1)", () => _ = new CompressionProblem(Patterns.Of(2, 2, [(1, 0)]), Sides.Symmetric));
    }

    [Fact]
    public void Storage_of_the_wrong_shape_is_refused_with_its_cause()
    {
        Compression result = new CompressionProblem(Patterns.Arrow(4), Sides.Symmetric).Solve(Brief);
        SparseMatrix matrix = result.Pattern.CreateMatrix();
        double[] values = new double[10];
        Refused("2 products of 4 values each", () => result.Recover(new double[7], [], values));
        Refused("0 products", () => result.Recover(new double[8], new double[4], values));
        Refused("room for 9 values", () => result.Recover(new double[8], [], new double[9]));
        Refused("overlap", () => result.Recover(values.AsSpan(0, 8), [], values));
        Refused("4 by 2, not 2 by 4", () => result.Recover(new DenseMatrix(2, 4), null, matrix));
        Refused("4 by 2, not null", () => result.Recover(null, null, matrix));
        Refused("CreateMatrix", () => result.Recover(new DenseMatrix(4, 2), null, new SparseMatrix(4, 4)));
    }

    internal static void Refused(string cause, Action action) =>
        Assert.Contains(cause, Assert.ThrowsAny<ArgumentException>(action).Message);
}
