namespace GraphColoring.Constraints;

/// <summary>Tells which colors the neighbors of a vertex leave it, in a partial coloring without clashes.</summary>
internal abstract class Neighborhood
{
    /// <summary>Gives a vertex another color, or none.</summary>
    public abstract void Paint(int vertex, int color);

    /// <summary>The neighbors that keep a vertex from a color, valid until the next call.</summary>
    public abstract ReadOnlySpan<int> Blockers(int vertex, int color);

    /// <summary>
    /// The lowest color from this one on that no neighbor blocks. Asking about one vertex again is quick.
    /// </summary>
    public abstract int NextFree(int vertex, int from);

    /// <summary>The work of a look around the vertex.</summary>
    public abstract long Work(int vertex);
}
