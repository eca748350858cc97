using GraphColoring.Graphs;
using GraphColoring.Primitives;

namespace GraphColoring.Kernels;

/// <summary>
/// A cell for each vertex and color, holding the number of the vertex's neighbors with that color, and whether the move
/// there is available. A vertex is active if it has a conflict or no color. Being uncolored counts as one conflict, so
/// the same best move serves complete and partial colorings. Callers have checked all arguments.
/// </summary>
internal abstract class Cells
{
    /// <summary>The estimated cost of finding and making one move.</summary>
    public int WorkPerMove { get; protected set; }

    public int ActiveCount { get; protected set; }

    /// <summary>Whether a count has reached what a cell can hold, so that no further move may be made here.</summary>
    public bool IsFull { get; protected set; }

    /// <summary>Counts afresh, and returns the number of conflicts. The colors are read again by later calls, which the caller keeps current.</summary>
    public abstract int Load(Graph graph, int colorCount, int[] colors, Pacer pacer);

    public abstract int Count(int vertex, int color);

    /// <summary>Writes the vertex's count for every color.</summary>
    public abstract void CopyCounts(int vertex, Span<int> counts);

    /// <summary>One of the active vertices, by a position below <see cref="ActiveCount"/>.</summary>
    public abstract int ActiveAt(int position);

    /// <summary>Moves a vertex, which may come from no color, and brings the best moves up to date.</summary>
    public abstract void Move(int vertex, int from, int to, bool forbidReturn);

    /// <summary>Takes a vertex out of a class without conflicts. A move into that class must follow.</summary>
    public abstract void Evict(int vertex, int from, bool forbidReturn);

    /// <summary>Marks a move as tabu on freshly loaded cells. <see cref="Refresh"/> must follow.</summary>
    public abstract void Forbid(int vertex, int color);

    /// <summary>Makes a tabu move available from the next <see cref="Move"/> or <see cref="Refresh"/> on.</summary>
    public abstract void Release(int vertex, int color);

    public abstract void Refresh();

    /// <summary>One of the best available moves of the active vertices, chosen by the random bits.</summary>
    public abstract Move BestMove(ulong random);

    /// <summary>False only if no vertex has more conflicts than this.</summary>
    public abstract bool MayHaveMoreConflictsThan(int conflicts);

    /// <summary>Writes the active vertices, and returns their number.</summary>
    public abstract int ListActive(Span<int> vertices);

    /// <summary>Writes the vertex's neighbors in a class without conflicts, and returns their number.</summary>
    public abstract int ListNeighbors(int vertex, int color, Span<int> neighbors);
}
