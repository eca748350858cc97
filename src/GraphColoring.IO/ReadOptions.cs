using System.Text;

namespace GraphColoring.IO;

/// <summary>How to read a graph file. Immutable.</summary>
public sealed record ReadOptions
{
    /// <summary>The format, in place of detecting it.</summary>
    public GraphFormat? Format
    {
        get;
        init =>
            field = value is { } format && !Enum.IsDefined(format)
                ? throw new ArgumentOutOfRangeException(nameof(Format))
                : value;
    }

    /// <summary>Whether a Matrix Market file, square or not, is read as the conflicts between its columns.</summary>
    public bool AsColumns { get; init; }

    /// <summary>
    /// The columns of a table to read, each by its heading or its number from 1: an edge's two ends and perhaps its
    /// weight, a group and its member, or all that hold a row's names.
    /// </summary>
    public IReadOnlyList<string>? Columns
    {
        get;
        init => field = value is null ? null
            : value.Count >= 2 && !value.Any(string.IsNullOrWhiteSpace) ? [.. value.Select(column => column.Trim())]
            : throw new ArgumentException(
                "Name at least two columns, each by its heading or its number.", nameof(Columns));
    }

    /// <summary>The sheet of a workbook. The default is the first visible one with several columns.</summary>
    public string? Sheet { get; init; }

    /// <summary>Which graph to read, counted from 1, from a file that holds several.</summary>
    public int? GraphNumber { get; init => field = value is { } number ? Limit(number, nameof(GraphNumber)) : null; }

    /// <summary>
    /// The encoding of text that has no byte-order mark. The default is UTF-8, or Windows-1252 where that is invalid.
    /// </summary>
    public Encoding? Encoding { get; init; }

    /// <summary>Whether names that differ only in case, width, blanks or final punctuation are one vertex.</summary>
    public bool LooseNames { get; init; }

    /// <summary>Whether to keep what <see cref="GraphFile.EdgeWeight"/> needs.</summary>
    public bool KeepWeights { get; init; }

    /// <summary>Whether to fill <see cref="GraphFile.VertexWeights"/>. A file without weights is refused.</summary>
    public bool KeepVertexWeights { get; init; }

    /// <summary>Whether to keep what <see cref="GraphFile.Multiplicity"/> needs.</summary>
    public bool KeepRepeats { get; init; }

    /// <summary>The most vertices. The default is 50 million.</summary>
    public int MaxVertices { get; init => field = Limit(value, nameof(MaxVertices)); } = 50_000_000;

    /// <summary>The most edges as listed, with groups expanded. The default is 500 million.</summary>
    public int MaxEdges { get; init => field = Limit(value, nameof(MaxEdges)); } = 500_000_000;

    /// <summary>The most bytes in a line. The default is 64 MB.</summary>
    public int MaxLineLength { get; init => field = Limit(value, nameof(MaxLineLength)); } = 64 << 20;

    /// <summary>The most bytes that a workbook may unpack to. The default is 512 MB.</summary>
    public int MaxUnpackedLength { get; init => field = Limit(value, nameof(MaxUnpackedLength)); } = 512 << 20;

    private static int Limit(int value, string name)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value, name);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(value, 1_000_000_000, name);
        return value;
    }
}
