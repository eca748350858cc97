namespace GraphColoring.IO;

/// <summary>How to read a graph file. Immutable.</summary>
public sealed record ReadOptions
{
    /// <summary>The format, in place of detecting it.</summary>
    public GraphFormat? Format
    {
        get;
        init => field = value is { } format && !Enum.IsDefined(format) ? throw new ArgumentOutOfRangeException(nameof(Format)) : value;
    }

    /// <summary>Whether a Matrix Market file, square or not, is read as the conflicts between its columns.</summary>
    public bool AsColumns { get; init; }

    /// <summary>The most vertices. The default is 50 million.</summary>
    public int MaxVertices { get; init => field = Limit(value, nameof(MaxVertices)); } = 50_000_000;

    /// <summary>The most edges as listed, with groups expanded. The default is 500 million.</summary>
    public int MaxEdges { get; init => field = Limit(value, nameof(MaxEdges)); } = 500_000_000;

    /// <summary>The most bytes in a line. The default is 64 MB.</summary>
    public int MaxLineLength { get; init => field = Limit(value, nameof(MaxLineLength)); } = 64 << 20;

    private static int Limit(int value, string name)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value, name);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(value, 1_000_000_000, name);
        return value;
    }
}
