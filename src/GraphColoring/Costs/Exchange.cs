namespace GraphColoring.Costs;

/// <summary>
/// A move between two colors: each of some vertices leaves the one for the other. The search reuses it, so it is valid
/// only during the call that it is given to.
/// </summary>
public sealed class Exchange
{
    internal Exchange(int vertexCount) => Buffer = new int[vertexCount];

    /// <summary>One of the two colors.</summary>
    public int First { get; internal set; }

    /// <summary>The other color.</summary>
    public int Second { get; internal set; }

    /// <summary>The vertices that move. There is at least one.</summary>
    public ReadOnlySpan<int> Vertices => Buffer.AsSpan(0, Count);

    /// <summary>
    /// Whether it is certain that their neighbors of the two colors all move too, as in a Kempe chain.
    /// </summary>
    public bool IsClosed { get; internal set; }

    internal int[] Buffer { get; }

    internal int Count { get; set; }

    /// <summary>The estimated work of finding and pricing the move.</summary>
    internal long Work { get; set; }

    /// <summary>The color that a vertex of this color would take.</summary>
    public int Opposite(int color) => First + Second - color;
}
