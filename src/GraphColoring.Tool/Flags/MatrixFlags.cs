using System.CommandLine;
using GraphColoring.Derivatives;
using GraphColoring.IO;
using GraphColoring.Tool.Matrices;

namespace GraphColoring.Tool.Flags;

/// <summary>The flags that say which products of a matrix may be used, and how.</summary>
internal sealed class MatrixFlags(Terminal terminal)
{
    private readonly Option<string?> _sides = Flag.Text(
        "--sides",
        "NAME",
        "The products of a matrix: columns, rows, symmetric or both. A symmetric file defaults to symmetric, and any "
        + "other to columns.");
    private readonly Option<string?> _recovery =
        Flag.Text("--recovery", "NAME", "How a matrix's entries are found: direct (the default) or substitution.");

    public Option[] All => [_sides, _recovery];

    public bool AreGiven(ParseResult given) => (given.GetValue(_sides) ?? given.GetValue(_recovery)) is not null;

    /// <summary>Reads a matrix, or standard input for "-". A flag goes before what a saved result says.</summary>
    public CompressionProblem Read(ParseResult given, string path, SavedCompression? saved = null)
    {
        Sides? sides = Choose(given, _sides, SavedCompression.SidesByName) ?? saved?.Sides;
        Recovery? recovery = Choose(given, _recovery, SavedCompression.RecoveriesByName) ?? saved?.Recovery;
        var defaults = new ReadOptions();
        var limits = new ReadOptions
        {
            MaxVertices = given.GetValue<int?>("--max-vertices") ?? defaults.MaxVertices,
            MaxEdges = given.GetValue<int?>("--max-edges") ?? defaults.MaxEdges,
        };
        MatrixFile file = path == "-"
            ? MatrixFile.Read(terminal.Input(), "standard input", limits)
            : MatrixFile.Read(path, limits);
        file.Warnings.ToList().ForEach(terminal.Warn);
        return new CompressionProblem(
            SparsityPattern.FromTriplets(file.RowCount, file.ColumnCount, file.Rows, file.Columns),
            sides ?? (file.IsSymmetric ? Sides.Symmetric : Sides.Columns),
            recovery ?? Recovery.Direct);
    }

    private static T? Choose<T>(ParseResult given, Option<string?> flag, IReadOnlyDictionary<string, T> choices)
        where T : struct => given.GetValue(flag) is { } name ? Flag.Choose(flag.Name, name, choices) : null;
}
