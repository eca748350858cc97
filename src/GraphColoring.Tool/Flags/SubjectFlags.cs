using System.CommandLine;
using GraphColoring.IO;
using GraphColoring.Tool.Problems;

namespace GraphColoring.Tool.Flags;

/// <summary>The flags that say how to read a graph, and what about it to color.</summary>
internal sealed class SubjectFlags(Terminal terminal)
{
    private static readonly Dictionary<string, ColoringKind> Kinds = new()
    {
        ["vertices"] = ColoringKind.Vertices,
        ["edges"] = ColoringKind.Edges,
        ["distance-2"] = ColoringKind.DistanceTwo,
        ["columns"] = ColoringKind.Columns,
    };

    private readonly InputFlags _input = new(terminal);
    private readonly Option<string?> _kind = Flag.Text(
        "--kind", "NAME", "What to color: vertices (the default), edges, distance-2, or the columns of a matrix.");

    public Option[] All => [_kind, .. _input.All];

    public ColoringKind Kind(ParseResult given, ColoringKind otherwise = ColoringKind.Vertices) =>
        given.GetValue(_kind) is { } name ? Flag.Choose("--kind", name, Kinds) : otherwise;

    public Subject Read(ParseResult given, string path, ColoringKind kind, bool usesEdgeWeights)
    {
        // When edges are colored, their weights say nothing about the pairs that conflict.
        bool keepsWeights = usesEdgeWeights && kind != ColoringKind.Edges;
        GraphFile file = _input.ReadFile(given, path, kind, keepsWeights);
        return new(file, kind, keepsWeights, _input.KeepsRepeats(given), terminal.Warn);
    }
}
