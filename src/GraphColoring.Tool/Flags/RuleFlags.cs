using System.CommandLine;
using System.Globalization;
using GraphColoring.IO;
using GraphColoring.Tool.Problems;

namespace GraphColoring.Tool.Flags;

/// <summary>The flags that say what a coloring must keep to.</summary>
internal sealed class RuleFlags
{
    private readonly Option<string[]> _pin = Flag.Repeated("--pin", "VERTEX=COLOR", "Fixes a vertex's color.");
    private readonly Option<string[]> _allow =
        Flag.Repeated("--allow", "VERTEX=COLORS", "Lets a vertex take only these colors, such as 1,2,5.");
    private readonly Option<string[]> _forbid =
        Flag.Repeated("--forbid", "VERTEX=COLORS", "Keeps a vertex from taking these colors.");
    private readonly Option<string?> _pinFile =
        Flag.Text("--pin-file", "FILE", "Pins, from a table with a vertex and a color in each row.");
    private readonly Option<string?> _allowFile =
        Flag.Text("--allow-file", "FILE", "Allowed colors, from a table with a vertex and its colors in each row.");
    private readonly Option<string?> _forbidFile =
        Flag.Text("--forbid-file", "FILE", "Forbidden colors, from such a table.");
    private readonly Option<double[]?> _capacity = Flag.Amounts(
        "--capacity",
        "N",
        "The most that a color's vertices may weigh. A list such as 7,3,5 has one for each color, and allows no more colors.");
    private readonly Option<string?> _weights =
        Flag.Text("--weights", "FILE", "A table with a vertex and its weight in each row. Other vertices weigh 1.");
    private readonly Option<bool> _groupWeights = Flag.Switch(
        "--group-weights", "A vertex weighs the number of groups that hold it, such as an exam's students.");
    private readonly Option<string[]> _together =
        Flag.Repeated("--together", "A,B", "Gives two or more vertices one color.");
    private readonly Option<string?> _togetherFile =
        Flag.Text("--together-file", "FILE", "The same, with such a set on each line.");
    private readonly Option<bool> _separation =
        Flag.Switch("--separation", "The colors of an edge's ends differ by at least the edge's weight.");

    public Option[] All =>
    [
        _pin, _allow, _forbid, _pinFile, _allowFile, _forbidFile,
        _capacity, _weights, _groupWeights, _together, _togetherFile, _separation,
    ];

    public IEnumerable<string?> Files(ParseResult given) =>
        new[] { _pinFile, _allowFile, _forbidFile, _weights, _togetherFile }.Select(given.GetValue);

    public bool UsesEdgeWeights(ParseResult given) => given.GetValue(_separation);

    public Setup Read(ParseResult given, Subject subject) => new()
    {
        Pins = Lists(given, _pin, _pinFile, subject)?.Select(RequireOneColor).ToArray(),
        Allowed = Lists(given, _allow, _allowFile, subject),
        Forbidden = Lists(given, _forbid, _forbidFile, subject),
        Weights = Weights(given, subject),
        Capacity = given.GetAmounts(_capacity),
        Together = Sets(given, subject),
        Separation = given.GetValue(_separation) ? true : null,
    };

    private static ColorList RequireOneColor(ColorList pin) =>
        pin.Colors.Distinct().Count() <= 1
            ? pin
            : throw new UsageException($"'{pin.Vertex}' is pinned to more than one color.");

    private static ColorList[]? Lists(ParseResult given, Option<string[]> inline, Option<string?> file, Subject subject)
    {
        List<ColorList> lists = [];
        if (given.GetValue(file) is { } path)
        {
            lists.AddRange(subject.Read(path, VertexTable.ReadColors).Select(
                row => new ColorList(subject.Require(row.Key, path), [.. row.Value.Select(color => color + 1)])));
        }

        foreach (string text in given.GetValue(inline) ?? [])
        {
            (string name, int[] colors) = Parse(inline.Name, text);
            lists.Add(new(subject.Require(name, inline.Name), colors));
        }

        return lists.Count > 0 ? [.. lists] : null;
    }

    // The last equals sign is the separator, since a name may have some of its own.
    private static ColorList Parse(string flag, string text)
    {
        int split = text.LastIndexOf('=');
        static int Color(string word) => int.TryParse(word, CultureInfo.InvariantCulture, out int color) ? color : 0;
        int[] colors = [.. text[(split + 1)..].Split(',').Select(Color)];
        return split > 0 && Array.TrueForAll(colors, color => color is > 0 and <= Flag.HighestColor)
            ? new(text[..split], colors)
            : throw new UsageException(
                $"{flag} takes a vertex, '=' and colors from 1 to {Flag.HighestColor}, not '{text}'.");
    }

    private Dictionary<string, double>? Weights(ParseResult given, Subject subject)
    {
        GraphFile file = subject.File;
        (string? path, bool byGroups) = (given.GetValue(_weights), given.GetValue(_groupWeights));
        bool byFile = file.VertexWeights.Count > 0;
        (string Flag, bool IsGiven)[] sources =
            [(_weights.Name, path is not null), (_groupWeights.Name, byGroups), ("--file-weights", byFile)];
        string[] flags = [.. sources.Where(source => source.IsGiven).Select(source => source.Flag)];
        return flags switch
        {
            [] => null,
            [_, _, ..] => throw new UsageException($"{flags[0]} and {flags[1]} do not go together."),
            _ when path is not null => subject.Read(path, VertexTable.ReadWeights).ToDictionary(
                row => subject.Require(row.Key, path), row => row.Value),
            _ when subject.Kind == ColoringKind.Edges => throw new UsageException(
                $"{flags[0]} weighs vertices, so it does not go with --kind edges."),
            _ when byFile => new(file.VertexWeights),
            _ when !file.HasGroups => throw new UsageException(
                $"--group-weights needs a file of groups or memberships, and this one was read as {file.Description}."),
            _ => file.Problem.Vertices.ToDictionary(vertex => vertex, vertex => (double)file.GroupCount(vertex)),
        };
    }

    private List<IReadOnlyList<string>>? Sets(ParseResult given, Subject subject)
    {
        List<IReadOnlyList<string>> sets = [];
        if (given.GetValue(_togetherFile) is { } path)
        {
            sets.AddRange(subject.Read(path, VertexTable.ReadSets)
                .Select(set => set.Select(name => subject.Require(name, path)).ToArray()));
        }

        foreach (string text in given.GetValue(_together) ?? [])
        {
            string[] set = [.. text.Split(',').Select(word => subject.Find(word) ?? word.Trim())];
            sets.Add(set.Length > 1
                ? [.. set.Select(name => subject.Require(name, _together.Name))]
                : throw new UsageException($"--together takes two or more vertices with commas between, not '{text}'."));
        }

        return sets.Count > 0 ? sets : null;
    }
}
