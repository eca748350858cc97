using GraphColoring.IO.Text;
using GraphColoring.IO.Text.Tables;

namespace GraphColoring.IO.Formats;

/// <summary>The start of a file, in the forms that formats are recognized by. Looking at it consumes nothing.</summary>
internal sealed class Sample
{
    private const int Length = 1 << 18;

    private readonly Input _input;

    public Sample(Input input)
    {
        _input = input;
        Hint = FileFormats.Hint(input.Lines.Name);
        IsWhole = input.Lines.Peek(Length).Length < Length;
        IsBinary = input.Lines.Peek(Length).Contains((byte)0);
        Lines = input.IsWorkbook ? [] : [.. input.Lines.SampleLines(Length)];
        Data = [.. Lines.Select(line => line.Trim()).Where(line => line[0] is not ('#' or '%'))];
    }

    /// <summary>The format that the extension suggests.</summary>
    public GraphFormat? Hint { get; }

    public bool IsWhole { get; }

    public bool IsBinary { get; }

    /// <summary>The lines that are not blank.</summary>
    public string[] Lines { get; }

    /// <summary>Those that are no comments either, trimmed.</summary>
    public string[] Data { get; }

    public string First => Data.FirstOrDefault("");

    /// <summary>The words of each line of data.</summary>
    public string[][] Rows => field ??= Array.ConvertAll(Data, Split);

    /// <summary>The same without the first line, which may be a header of another length.</summary>
    public string[][] Body => field ??= Rows.Length > 1 ? Rows[1..] : Rows;

    /// <summary>The distinct numbers of words in the body's lines.</summary>
    public int[] BodyWidths => field ??= [.. Body.Select(row => row.Length).Distinct()];

    public Separators.Finding? Finding => field ??= Separators.Find(_input.Lines);

    /// <summary>Whether the content alone shows that a sign, and not a blank, stands between the cells.</summary>
    public bool IsDelimited => Finding switch
    {
        null or { Share: < 0.5 } => false,
        _ when Hint == GraphFormat.Csv => true,

        // Tabs also separate the words of other formats, so they mean a table only where names have blanks in them.
        { Sign: '\t', Share: 1 } when Hint == GraphFormat.EdgeList =>
            Data.Any(line => line.Split('\t') is [_, [not '{', ..] target, ..] && IsNameWithBlank(target)),
        { Sign: '\t' } => Hint is null && Data.Any(line => line.Split('\t').Take(2).Any(IsNameWithBlank)),
        _ => !Rows.All(row => row.Length > 2 && HasOwnSigns(row)),
    };

    /// <summary>What stands between the cells, given that the content is a table. Null stands for blanks.</summary>
    public char? TableSeparator =>
        Finding is { } found && (IsDelimited || IsLikelierThanBlanks(found.Sign)) ? found.Sign : null;

    /// <summary>
    /// Whether the extension names a format whose mark is missing, and the content is no plain list of edges.
    /// </summary>
    public bool IsBroken(GraphFormat format) =>
        Hint == format && !Rows.All(row => row.Length == 2 && row.All(Numbers.IsInteger));

    /// <summary>A reader of its own over the sample.</summary>
    public LineReader Open() => _input.Lines.Sample(Length);

    /// <summary>Whether a trial on the sample passes without an error.</summary>
    public bool Passes(Func<LineReader, bool> trial)
    {
        try
        {
            return trial(Open());
        }
        catch (InputException)
        {
            return false;
        }
    }

    /// <summary>Whether the top of the table passes a test, which is also told if that is all of the table.</summary>
    public bool TablePasses(Func<List<Row>, bool, bool> test)
    {
        bool Trial(LineReader lines)
        {
            using var table = new Table(lines, _input.Options, TableSeparator);
            return test(table.Top, IsWhole && table.IsWhole);
        }

        return _input.IsWorkbook ? test(_input.Table.Top, _input.Table.IsWhole) : Passes(Trial);
    }

    public void Warn(string warning) => _input.Lines.Warn(warning);

    public InputException Error(string cause) => _input.Lines.FileError(cause);

    // Only where a line would otherwise be one word is a no-break space taken to separate.
    private static string[] Split(string line) =>
        line.Split(line.AsSpan().ContainsAny(' ', '\t') ? [' ', '\t'] : null, StringSplitOptions.RemoveEmptyEntries);

    private static bool IsNameWithBlank(string cell) => cell.Trim().Contains(' ') && !Split(cell).All(Numbers.IsNumber);

    // After two ends with a blank between, a sign belongs to a weight or to NetworkX's dictionary.
    private bool HasOwnSigns(string[] row) =>
        (Numbers.IsInteger(row[0]) && Numbers.IsInteger(row[1]))
            || (row[2][0] == '{' && !row[0].Contains(Finding!.Sign));

    private bool IsLikelierThanBlanks(char sign)
    {
        if (Hint == GraphFormat.Csv || _input.Options.Format == GraphFormat.Csv)
        {
            return true;
        }

        bool isOpen = Hint is null or GraphFormat.Neighbors;
        if (sign != '\t')
        {
            int delimited = Data.Count(line => line.Contains(sign));
            int withBlanks = Data.Count(line => !line.Contains(sign) && line.Contains(' '));
            return Finding!.Share < 0.5 && isOpen && delimited >= withBlanks;
        }

        // Cells that are pasted from a spreadsheet have equally many tabs in each line, and may be empty.
        bool hasGaps = Lines.Any(line => line.Contains("\t\t", StringComparison.Ordinal))
            && Lines.DistinctBy(line => line.Count('\t')).Count() == 1;
        bool hasBlanksInNames = Data.Any(line => line.Contains('\t') && line.Split('\t').Any(IsNameWithBlank));
        return isOpen && (hasGaps || hasBlanksInNames);
    }
}
