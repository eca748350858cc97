using System.Runtime.CompilerServices;
using GraphColoring.Graphs;
using GraphColoring.Primitives;

namespace GraphColoring.Kernels;

/// <summary>
/// A cell for each vertex and color, holding the number of the vertex's neighbors with that color, and whether the move
/// there is available. A vertex is active if it has a conflict or no color. Being uncolored counts as one conflict, so
/// the same best move serves complete and partial colorings. Callers have checked all arguments.
/// </summary>
/// <param name="tabu">The table's tabu list. The table adds an entry before the change that forbids its move.</param>
internal abstract unsafe class Cells(TabuList tabu)
{
    /// <summary>The estimated cost of finding and making one move.</summary>
    public int WorkPerMove { get; protected set; }

    public int ActiveCount { get; protected set; }

    /// <summary>Whether a count has reached what a cell can hold, so that no further move may be made here.</summary>
    public bool IsFull { get; protected set; }

    protected TabuList Tabu => tabu;

    /// <summary>The counts, where they are bytes. A delta then needs no virtual call.</summary>
    protected ByteCounts Bytes { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Count(int vertex, int color) => Bytes.Exist ? *Bytes.Cell(vertex, color) & ByteCounts.Mask : WideCount(vertex, color);

    /// <summary>
    /// Counts afresh, marks the moves of the tabu list, and returns the number of conflicts. The colors are read again by
    /// later calls, and the caller changes them before it tells of a move.
    /// </summary>
    public abstract int Load(Graph graph, int colorCount, int[] colors, Pacer pacer);

    public abstract bool IsTabu(int vertex, int color);

    /// <summary>One of the active vertices, by a position below <see cref="ActiveCount"/>.</summary>
    public abstract int ActiveAt(int position);

    /// <summary>
    /// Moves a vertex, which may come from no color, and brings the best moves up to date. If the move was tabu, its entry
    /// is cancelled. Returns the vertex's new conflicts less its old ones.
    /// </summary>
    public abstract int Move(int vertex, int from, int to, bool forbidReturn);

    /// <summary>Takes a vertex out of a class without conflicts. A move into that class must follow.</summary>
    public abstract void Evict(int vertex, int from, bool forbidReturn);

    /// <summary>Ends an iteration. The moves whose tenure is over are available from the next <see cref="Move"/> or <see cref="Refresh"/> on.</summary>
    public abstract void Tick();

    public abstract void Refresh();

    /// <summary>One of the best available moves of the active vertices, chosen by the random bits.</summary>
    public abstract Move BestMove(ulong random);

    /// <summary>Whether it is worth searching the tabu list for a move that solves more conflicts than this.</summary>
    public abstract bool MayTabuMoveGainMore(int gain);

    /// <summary>Writes the active vertices, and returns their number.</summary>
    public abstract int ListActive(Span<int> vertices);

    /// <summary>Writes the vertex's neighbors of a color, and returns their number.</summary>
    public abstract int ListNeighbors(int vertex, int color, Span<int> neighbors);

    protected virtual int WideCount(int vertex, int color) => throw new InvalidOperationException("The cells are not loaded.");
}
