using System.Globalization;
using System.Text.RegularExpressions;
using GraphColoring.IO.Text;

namespace GraphColoring.IO.Formats;

/// <summary>Tells the format from the start of the content. The extension decides only what the content leaves open.</summary>
internal static partial class FormatDetector
{
    private const int SampleLength = 1 << 18;
    private const string Advice = "Name the format, with --format or ReadOptions.Format.";

    public static GraphFormat Detect(LineReader lines, EdgeCollector edges)
    {
        GraphFormat? hint = Hint(lines.Name);
        string[] all = [.. lines.SampleLines(SampleLength).Select(line => line.Trim())];
        string[] data = [.. all.Where(line => line[0] is not ('#' or '%'))];
        if (all.FirstOrDefault()?.TrimStart('%').StartsWith("MatrixMarket", StringComparison.OrdinalIgnoreCase) == true)
        {
            return GraphFormat.MatrixMarket;
        }

        if (data.Length > 0 && (IsDimacs(data, hint) || (DimacsReader.BinaryHeader(lines) is not null && IsDimacs(data[1..], hint))))
        {
            return GraphFormat.Dimacs;
        }

        if (lines.Peek(SampleLength).Contains((byte)0) || lines.Peek(SampleLength).StartsWith("PK\x03\x04"u8))
        {
            throw lines.FileError("this is not a text file. Save a spreadsheet as CSV, and unpack an archive.");
        }

        return data.Length == 0 ? hint is { } only && all.Length > 0 ? only : throw lines.FileError("it is empty.")
            : XmlStart().IsMatch(data[0]) ? GraphFormat.GraphML
            : OtherLanguage().IsMatch(string.Join('\n', data.Take(3))) ? throw lines.FileError("JSON, DOT, GML and Pajek graphs are not supported. Export GraphML or CSV.")
            : hint is GraphFormat.Dimacs or GraphFormat.MatrixMarket or GraphFormat.GraphML && !LooksLikeEdges(data) ? hint.Value
            : IsCsv(lines, data, hint) ? GraphFormat.Csv
            : AmongWordFormats(lines, [.. data.Select(Split)], hint, edges);
    }

    private static GraphFormat? Hint(string name) => Path.GetExtension(name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? name[..^3] : name).ToLowerInvariant() switch
    {
        ".col" or ".clq" or ".b" or ".dimacs" => GraphFormat.Dimacs,
        ".mtx" => GraphFormat.MatrixMarket,
        ".graph" or ".metis" => GraphFormat.Metis,
        ".edges" or ".edgelist" or ".el" or ".konect" => GraphFormat.EdgeList,
        ".csv" or ".tsv" => GraphFormat.Csv,
        ".graphml" => GraphFormat.GraphML,
        ".stu" or ".groups" => GraphFormat.Groups,
        _ => null,
    };

    private static string[] Split(string line) => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private static bool LooksLikeEdges(string[] data) => data.All(line => Split(line) is [string first, string second] && IsInteger(first) && IsInteger(second));

    private static bool IsInteger(string word) => word.All(char.IsAsciiDigit);

    private static bool IsDimacs(string[] data, GraphFormat? hint) =>
        data.Any(DimacsHeader().IsMatch) || (data.FirstOrDefault(line => line[0] is not ('c' or 'C')) is { } first
            ? hint is not (GraphFormat.EdgeList or GraphFormat.Groups) && DimacsEdge().IsMatch(first) && data.Count(DimacsEdge().IsMatch) > data.Length / 2
            : data.Length > 1000 && data.All(line => line.Length == 1 || line[1] is ' ' or '\t'));

    // Tabs also separate the words of other formats, so they mean a table only where names have blanks in them.
    private static bool IsCsv(LineReader lines, string[] data, GraphFormat? hint) => CsvRows.Separator(lines, out double share) switch
    {
        null => false,
        '\t' => share >= 0.5 && (hint == GraphFormat.Csv || (hint is null && data.Any(line => line.Split('\t').Take(2).Any(IsNameWithBlank)))),
        char separator => share >= 0.5 && (hint == GraphFormat.Csv || !data.All(line => Split(line) is [string first, string second, _, ..]
            && IsInteger(first) && IsInteger(second) && !first.Contains(separator))),
    };

    private static bool IsNameWithBlank(string cell) => cell.Trim().Contains(' ') && !Split(cell).All(IsInteger);

    private static GraphFormat AmongWordFormats(LineReader lines, string[][] rows, GraphFormat? hint, EdgeCollector edges)
    {
        if (hint is GraphFormat.Groups or GraphFormat.EdgeList)
        {
            return hint.Value;
        }

        // The first line may be a header of another length.
        string[][] body = rows.Length > 1 ? rows[1..] : rows;
        int[] lengths = [.. body.Select(row => row.Length).Distinct()];
        bool isMetis = MetisReader.Fits(lines.Sample(SampleLength, out bool isWhole), isWhole);
        if (isMetis || (hint == GraphFormat.Metis && (lengths is not [2] || rows.Length == 1)))
        {
            return hint == GraphFormat.Metis || lengths is not [2] || rows[0].Length > 2
                ? GraphFormat.Metis
                : throw lines.FileError($"this is valid both as METIS and as an edge list. {Advice}");
        }

        if (lengths.Min() >= 2 && (lengths.Length == 1 || body.All(row => row.Length == 2 || IsAttribute(row[2]))))
        {
            if (body.Any(row => row.Length > 2 && !IsAttribute(row[2])))
            {
                edges.Warn("read as an edge list, ignoring the columns after the second. If each line is a group that conflicts, name the format groups.");
            }

            if (hint == GraphFormat.Metis)
            {
                edges.Warn("read as an edge list, since it is not valid as METIS. If it is meant to be, name the format metis to see the fault.");
            }

            return GraphFormat.EdgeList;
        }

        if (lengths.Length > 2 || body.Any(row => row[0] is ['0', _, ..]))
        {
            edges.Warn("read as groups, in which all the names on a line conflict. If that is wrong, name the format.");
            return GraphFormat.Groups;
        }

        throw lines.FileError($"the lines have {string.Join(" or ", lengths.Order())} words, which fits groups or a damaged edge list or METIS file. {Advice}");
    }

    // A weight with a sign or a point, or NetworkX's dictionary.
    private static bool IsAttribute(string word) => word[0] == '{' || (!IsInteger(word) && double.TryParse(word, CultureInfo.InvariantCulture, out _));

    [GeneratedRegex(@"^p\s+(edges?|col|band|cnf|sp)\s+\S", RegexOptions.IgnoreCase)]
    private static partial Regex DimacsHeader();

    [GeneratedRegex(@"^e\s+\d+\s+\d+", RegexOptions.IgnoreCase)]
    private static partial Regex DimacsEdge();

    [GeneratedRegex(@"^<(\?xml|!--|!DOCTYPE|(\w+:)?graphml)", RegexOptions.IgnoreCase)]
    private static partial Regex XmlStart();

    [GeneratedRegex(@"\A(\{\s*""|\[\s*[\[{]|\*Vertices\b|(strict\s+)?(di)?graph\b[^\n{]*\s*\{)|^graph\s*\[", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex OtherLanguage();
}
