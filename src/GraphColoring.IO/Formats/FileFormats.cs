namespace GraphColoring.IO.Formats;

/// <summary>All formats, and the choice among them.</summary>
internal static class FileFormats
{
    /// <summary>The shapes that a table without a mark may have.</summary>
    public static GraphFormat[] Shapes { get; } =
        [GraphFormat.Neighbors, GraphFormat.AdjacencyMatrix, GraphFormat.Groups];

    /// <summary>Content goes to the first that it is marked as, or else to the first that it fits.</summary>
    public static IReadOnlyList<FileFormat> All { get; } =
    [
        MatrixMarketReader.Format,
        DimacsReader.Format,
        PaceReader.Format,
        Graph6Reader.Sparse,
        Graph6Reader.Dense,
        GexfReader.Format,
        GraphMLReader.Format,
        NodeLinkReader.Format,
        DotReader.Format,
        GmlReader.Format,
        PajekReader.Format,
        GalReader.Format,
        EdgeListReader.Gwt,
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
            FileFormat[] shapes = hasColumns ? [] : [NeighborsReader.Format, AdjacencyMatrixReader.Format];
            return shapes.FirstOrDefault(format => format.Fits(sample)) ?? CsvReader.Format;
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

        FileFormat? fitting = hasColumns ? CsvReader.Format : All.FirstOrDefault(format => format.Fits(sample));
        if (fitting?.Id is GraphFormat.EdgeList or GraphFormat.Groups && fitting.Id != sample.Hint)
        {
            input.RequireEvidence(fitting.Id);
        }

        return fitting ?? throw sample.Error(
            $"it fits no format well: the lines have {string.Join(" or ", sample.BodyWidths.Order())} words, as in "
                + "groups, neighbors, or a damaged edge list or METIS file.",
            [.. Shapes, GraphFormat.EdgeList, GraphFormat.Metis]);
    }
}
