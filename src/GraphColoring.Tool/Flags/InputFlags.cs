using System.CommandLine;
using GraphColoring.IO;

namespace GraphColoring.Tool.Flags;

/// <summary>The flags that say how to read a graph file.</summary>
internal sealed class InputFlags(Terminal terminal)
{
    private static readonly Dictionary<string, GraphFormat> Formats = new()
    {
        ["dimacs"] = GraphFormat.Dimacs,
        ["mtx"] = GraphFormat.MatrixMarket,
        ["metis"] = GraphFormat.Metis,
        ["edges"] = GraphFormat.EdgeList,
        ["csv"] = GraphFormat.Csv,
        ["graphml"] = GraphFormat.GraphML,
        ["groups"] = GraphFormat.Groups,
    };

    private readonly Option<string?> _format = Flag.Text("--format", "NAME", $"Overrides detection: {string.Join(", ", Formats.Keys)}.");
    private readonly Option<int?> _maxVertices = Flag.Number("--max-vertices", "N", 1, 1_000_000_000, "Refuses a graph with more vertices. The default is 50 million.");
    private readonly Option<int?> _maxEdges = Flag.Number("--max-edges", "N", 1, 1_000_000_000, "Refuses a graph with more edges. The default is 500 million.");
    private readonly Option<int?> _maxLine = Flag.Number("--max-line", "BYTES", 1, 1_000_000_000, "Refuses a longer line. The default is 64 MB.");

    public Option[] All => [_format, _maxVertices, _maxEdges, _maxLine];

    public ColoringProblem<string> Read(ParseResult given, string path, ColoringKind kind = ColoringKind.Vertices)
    {
        var defaults = new ReadOptions();
        var options = new ReadOptions
        {
            Format = given.GetValue(_format) is { } name ? Flag.Choose("--format", name, Formats) : null,
            AsColumns = kind == ColoringKind.Columns,
            MaxVertices = given.GetValue(_maxVertices) ?? defaults.MaxVertices,
            MaxEdges = given.GetValue(_maxEdges) ?? defaults.MaxEdges,
            MaxLineLength = given.GetValue(_maxLine) ?? defaults.MaxLineLength,
        };
        GraphFile file = path == "-" ? GraphFile.Read(terminal.Input(), "standard input", options) : GraphFile.Read(path, options);
        file.Warnings.ToList().ForEach(terminal.Warn);
        return file.Problem;
    }
}
