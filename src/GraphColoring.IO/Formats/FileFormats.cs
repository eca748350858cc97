namespace GraphColoring.IO.Formats;

/// <summary>All formats, and the choice among them.</summary>
internal static class FileFormats
{
    public const string Advice = "Name the format, with --format or ReadOptions.Format.";

    /// <summary>Content goes to the first that it is marked as, or else to the first that it fits.</summary>
    public static IReadOnlyList<FileFormat> All { get; } =
    [
        MatrixMarketReader.Format,
        DimacsReader.Format,
        PaceReader.Format,
        GexfReader.Format,
        GraphMLReader.Format,
        NodeLinkReader.Format,
        DotReader.Format,
        GmlReader.Format,
        PajekReader.Format,
        Graph6Reader.Sparse,
        Graph6Reader.Dense,
        NeighborsReader.Format,
        AdjacencyMatrixReader.Format,
        CsvReader.Format,
        MetisReader.Format,
        EdgeListReader.Format,
        GroupsReader.Format,
        MembershipsReader.Format,
    ];

    public static FileFormat Choose(Input input)
    {
        ReadOptions options = input.Options;
        bool needsTable = input.IsWorkbook || options.Columns is not null;
        FileFormat format = options.Format is { } named ? All.First(format => format.Id == named) : Detect(input);
        if (needsTable && format.Id == GraphFormat.EdgeList)
        {
            format = CsvReader.Format;
        }

        if (options.AsColumns && format.Id != GraphFormat.MatrixMarket)
        {
            throw input.Lines.FileError("only a Matrix Market file has columns to color.");
        }

        return !needsTable || format.IsTable
            ? format
            : throw input.Lines.FileError(
                $"{format.Name} is no table, so it goes with neither a workbook nor --columns.");
    }

    /// <summary>The format that a file's extension suggests.</summary>
    public static GraphFormat? Hint(string name)
    {
        string extension =
            Path.GetExtension(name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? name[..^3] : name);
        return All.FirstOrDefault(format => format.Extensions.Contains(extension.ToLowerInvariant()))?.Id;
    }

    private static FileFormat Detect(Input input)
    {
        Sample sample = input.Sample;
        bool hasColumns = input.Options.Columns is not null;
        if (input.IsWorkbook)
        {
            return !hasColumns && AdjacencyMatrixReader.Format.Fits(sample)
                ? AdjacencyMatrixReader.Format
                : CsvReader.Format;
        }

        if (sample.IsBinary && !DimacsReader.Format.IsMarked(sample))
        {
            throw input.Lines.FileError(
                "this is not a text file. Save a spreadsheet as .xlsx or CSV, and unpack an archive.");
        }

        if (All.FirstOrDefault(format => format.IsMarked(sample)) is { } marked)
        {
            return marked;
        }

        if (sample.Data.Length == 0)
        {
            return All.FirstOrDefault(format => format.Id == sample.Hint && sample.Lines.Length > 0)
                ?? throw input.Lines.FileError("it is empty.");
        }

        return hasColumns ? CsvReader.Format
            : All.FirstOrDefault(format => format.Fits(sample)) ?? throw input.Lines.FileError(
                $"the lines have {string.Join(" or ", sample.BodyWidths.Order())} words, "
                + $"which fits groups, neighbors, or a damaged edge list or METIS file. {Advice}");
    }
}
