using System.CommandLine;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using GraphColoring.IO;

namespace GraphColoring.Tool.Flags;

/// <summary>The flags that say how to read a graph file.</summary>
internal sealed partial class InputFlags(Terminal terminal)
{
    private const int Most = 1_000_000_000;

    private readonly Option<string?> _format = Flag.Text(
        "--format", "NAME", $"Overrides detection: {string.Join(", ", GraphFile.FormatsByName.Keys.Order())}.");
    private readonly Option<string?> _columns =
        Flag.Text("--columns", "A,B", "The columns of a table to read, by heading or by number from 1.");
    private readonly Option<string?> _sheet =
        Flag.Text("--sheet", "NAME", "The sheet of a workbook. The default is the first with a table.");
    private readonly Option<int?> _graph =
        Flag.Number("--graph", "N", 1, Most, "Which graph to read from a file of several, counted from 1.");
    private readonly Option<string?> _encoding = Flag.Text(
        "--encoding", "NAME", "The code page of text that is not Unicode, such as windows-1251 or shift_jis.");
    private readonly Option<bool> _looseNames = Flag.Switch(
        "--loose-names", "Takes names that differ only in case, width, blanks or final punctuation as one.");
    private readonly Option<bool> _keepRepeats =
        Flag.Switch("--keep-repeats", "With --kind edges, colors an edge once for each time that it is listed.");
    private readonly Option<bool> _fileWeights =
        Flag.Switch("--file-weights", "A vertex weighs what its DIMACS or METIS file says. Other vertices weigh 1.");
    private readonly Option<int?> _maxVertices =
        Flag.Number("--max-vertices", "N", 1, Most, "Refuses a graph with more vertices. The default is 50 million.");
    private readonly Option<int?> _maxEdges =
        Flag.Number("--max-edges", "N", 1, Most, "Refuses a graph with more edges. The default is 500 million.");
    private readonly Option<int?> _maxLine =
        Flag.Number("--max-line", "BYTES", 1, Most, "Refuses a longer line. The default is 64 MB.");
    private readonly Option<int?> _maxUnpacked = Flag.Number(
        "--max-unpacked", "BYTES", 1, Most, "Refuses a workbook that unpacks to more. The default is 512 MB.");

    public Option[] All =>
    [
        _format, _columns, _sheet, _graph, _encoding, _looseNames, _keepRepeats, _fileWeights,
        _maxVertices, _maxEdges, _maxLine, _maxUnpacked,
    ];

    public bool KeepsRepeats(ParseResult given) => given.GetValue(_keepRepeats);

    /// <summary>Reads a file, or standard input for "-", and prints the warnings.</summary>
    public GraphFile ReadFile(
        ParseResult given, string path, ColoringKind kind = ColoringKind.Vertices, bool keepWeights = false)
    {
        ReadOptions options =
            Options(given) with { AsColumns = kind == ColoringKind.Columns, KeepWeights = keepWeights };
        string name = path == "-" ? "standard input" : path;
        GraphFile file = path == "-" ? GraphFile.Read(terminal.Input(), name, options) : GraphFile.Read(path, options);
        file.Warnings.ToList().ForEach(terminal.Warn);
        if (file.HasRepeats && kind == ColoringKind.Edges && !options.KeepRepeats)
        {
            terminal.Warn($"{name}: an edge that is listed more than once gets one color. "
                + "--keep-repeats gives each listing its own.");
        }

        if (options.KeepRepeats && kind != ColoringKind.Edges)
        {
            terminal.Warn("--keep-repeats changes nothing without --kind edges.");
        }

        return file;
    }

    private static string[] ParseColumns(string text)
    {
        string[] columns = [.. CommaOutsideQuotes().Split(text).Select(column => column.Trim().Trim('"'))];
        return columns.Length >= 2 && !columns.Any(string.IsNullOrWhiteSpace)
            ? columns
            : throw new UsageException(
                $"--columns takes headings or numbers with commas between, such as student,exam or 1,3, not '{text}'.");
    }

    // People write a code page as windows-1251, cp1251 or 1251, and Shift JIS with a blank, a dash or an underscore.
    private static Encoding ParseEncoding(string name)
    {
        string plain = name.Trim().ToLowerInvariant().Replace(' ', '-').Replace('_', '-');
        plain = plain switch
        {
            "utf8" => "utf-8",
            "latin-1" => "latin1",
            "macroman" or "mac-roman" => "macintosh",
            _ => plain,
        };
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return CodePage().Match(plain) is { Success: true } number
                ? Encoding.GetEncoding(int.Parse(number.Groups[1].Value, CultureInfo.InvariantCulture))
                : Encoding.GetEncoding(plain);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            throw new UsageException(
                $"--encoding must name a code page, such as windows-1251 or shift_jis, not '{name}'.");
        }
    }

    [GeneratedRegex(""",(?=(?:[^"]*"[^"]*")*[^"]*$)""")]
    private static partial Regex CommaOutsideQuotes();

    [GeneratedRegex("^(?:cp|windows|win)?-?([1-9][0-9]{2,4})$")]
    private static partial Regex CodePage();

    private ReadOptions Options(ParseResult given)
    {
        var defaults = new ReadOptions();
        return new ReadOptions
        {
            Format = given.GetValue(_format) is { } format
                ? Flag.Choose("--format", format, GraphFile.FormatsByName)
                : null,
            Columns = given.GetValue(_columns) is { } columns ? ParseColumns(columns) : null,
            Sheet = given.GetValue(_sheet),
            GraphNumber = given.GetValue(_graph),
            Encoding = given.GetValue(_encoding) is { } encoding ? ParseEncoding(encoding) : null,
            LooseNames = given.GetValue(_looseNames),
            KeepRepeats = KeepsRepeats(given),
            KeepVertexWeights = given.GetValue(_fileWeights),
            MaxVertices = given.GetValue(_maxVertices) ?? defaults.MaxVertices,
            MaxEdges = given.GetValue(_maxEdges) ?? defaults.MaxEdges,
            MaxLineLength = given.GetValue(_maxLine) ?? defaults.MaxLineLength,
            MaxUnpackedLength = given.GetValue(_maxUnpacked) ?? defaults.MaxUnpackedLength,
        };
    }
}
