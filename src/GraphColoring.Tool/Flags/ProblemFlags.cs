using System.CommandLine;
using System.Globalization;
using GraphColoring.IO;

namespace GraphColoring.Tool.Flags;

/// <summary>The flags that say what to color, and under which constraints.</summary>
internal sealed class ProblemFlags
{
    private static readonly Dictionary<string, ColoringKind> Kinds = new()
    {
        ["vertices"] = ColoringKind.Vertices,
        ["edges"] = ColoringKind.Edges,
        ["distance-2"] = ColoringKind.DistanceTwo,
        ["columns"] = ColoringKind.Columns,
    };

    private readonly Option<string?> _kind = Flag.Text("--kind", "NAME", "What to color: vertices (the default), edges, distance-2, or the columns of a matrix.");
    private readonly Option<string[]> _pin = Flag.Repeated("--pin", "VERTEX=COLOR", "Fixes a vertex's color.");
    private readonly Option<string[]> _allow = Flag.Repeated("--allow", "VERTEX=COLORS", "Lets a vertex take only these colors, such as 1,2,5.");
    private readonly Option<string[]> _forbid = Flag.Repeated("--forbid", "VERTEX=COLORS", "Keeps a vertex from taking these colors.");
    private readonly Option<string?> _pinFile = Flag.Text("--pin-file", "FILE", "Pins, from a table with a vertex and a color in each row.");
    private readonly Option<string?> _allowFile = Flag.Text("--allow-file", "FILE", "Allowed colors, from a table with a vertex and its colors in each row.");
    private readonly Option<string?> _forbidFile = Flag.Text("--forbid-file", "FILE", "Forbidden colors, from such a table.");

    public Option[] All => [_kind, _pin, _allow, _forbid, _pinFile, _allowFile, _forbidFile];

    public IEnumerable<string?> Files(ParseResult given) => [given.GetValue(_pinFile), given.GetValue(_allowFile), given.GetValue(_forbidFile)];

    public ColoringKind? Kind(ParseResult given) => given.GetValue(_kind) is { } name ? Flag.Choose("--kind", name, Kinds) : null;

    public ColoringProblem<string> Apply(ParseResult given, ColoringProblem<string> graph, ColoringKind kind)
    {
        ColoringProblem<string> problem = kind switch
        {
            ColoringKind.Edges => ToEdges(graph),
            ColoringKind.DistanceTwo => graph.WithDistanceTwo(),
            _ => graph,
        };
        var (pins, allowed, forbidden) = (Read(given, _pin, _pinFile), Read(given, _allow, _allowFile), Read(given, _forbid, _forbidFile));
        return pins.Count + allowed.Count + forbidden.Count == 0 ? problem : problem
            .WithPins(pins.Where(pin => pin.Value.Count > 0).Select(pin => KeyValuePair.Create(
                pin.Key, pin.Value.Distinct().ToArray() is [int color] ? color : throw new UsageException($"'{pin.Key}' is pinned to more than one color."))))
            .WithAllowedColors(allowed)
            .WithForbiddenColors(forbidden);
    }

    // The ends are sorted, so that an edge has one name whichever way round a file lists it.
    private static ColoringProblem<string> ToEdges(ColoringProblem<string> graph)
    {
        ColoringProblem<string> edges = graph.ToEdgeProblem((first, second) =>
            first.Length < second.Length || (first.Length == second.Length && string.CompareOrdinal(first, second) < 0) ? $"{first} -- {second}" : $"{second} -- {first}");
        return graph.Vertices.Any(name => name.Contains("--", StringComparison.Ordinal)) && edges.Vertices.CountBy(name => name).FirstOrDefault(count => count.Value > 1).Key is { } twice
            ? throw new UsageException($"Two edges would both be called '{twice}'. Rename the vertices that have '--' in their names.")
            : edges;
    }

    private static List<KeyValuePair<string, IReadOnlyList<int>>> Read(ParseResult given, Option<string[]> inline, Option<string?> file) =>
    [
        .. given.GetValue(file) is { } path ? VertexTable.ReadColors(path) : new Dictionary<string, IReadOnlyList<int>>(),
        .. (given.GetValue(inline) ?? []).Select(text => Parse(inline.Name, text)),
    ];

    // The last equals sign is the separator, since a name may have some of its own.
    private static KeyValuePair<string, IReadOnlyList<int>> Parse(string flag, string text)
    {
        int split = text.LastIndexOf('=');
        return new(text[..Math.Max(0, split)], [.. text[(split + 1)..].Split(',').Select(word =>
            split > 0 && int.TryParse(word, CultureInfo.InvariantCulture, out int color) && color is > 0 and <= 10_000_000
                ? color - 1
                : throw new UsageException($"{flag} takes a vertex, '=' and colors from 1 to 10000000, not '{text}'."))]);
    }
}
