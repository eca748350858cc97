using System.Runtime.Intrinsics;
using GraphColoring.Graphs;
using GraphColoring.Primitives;

namespace GraphColoring.Kernels;

/// <summary>
/// A set of vertices that wants to be independent, or a clique, with each vertex's faults: the number of members that it
/// clashes with. A vertex that changes sides is tabu until it is released.
/// </summary>
internal abstract class SwapTable
{
    /// <summary>The most ties that are listed.</summary>
    public const int MostTies = 32;

    protected SwapTable(Graph graph, bool clique) => (Graph, IsClique, Members) = (graph, clique, new IndexSet(graph.VertexCount));

    public Graph Graph { get; }

    public bool IsClique { get; }

    public IndexSet Members { get; }

    /// <summary>Whether a further member could overflow a count, so that the set must move to a <see cref="SparseSwapTable"/>.</summary>
    public virtual bool IsFull => false;

    public static SwapTable For(Graph graph, bool clique, BitPlanes planes, Pacer pacer, int width, TablePath path = TablePath.Auto)
    {
        if (!BitPlanes.Suit(graph, path))
        {
            return new SparseSwapTable(graph, clique, pacer);
        }

        planes.Load(graph, clique, pacer);
        return width switch
        {
            512 => new DenseSwapTable<Lanes512, Vector512<byte>>(graph, clique, planes),
            256 => new DenseSwapTable<Lanes256, Vector256<byte>>(graph, clique, planes),
            _ => new DenseSwapTable<Lanes128, Vector128<byte>>(graph, clique, planes),
        };
    }

    /// <summary>The estimated cost of choosing and moving this vertex.</summary>
    public abstract int WorkToMove(int vertex);

    public abstract int Faults(int vertex);

    public abstract bool Clash(int first, int second);

    public abstract void Add(int vertex);

    public abstract void Remove(int vertex);

    public abstract void Release(int vertex);

    /// <summary>Lists outsiders that are not tabu and have the fewest faults, and returns their number.</summary>
    public abstract int BestOutsiders(Span<int> ties, RandomSource random);

    /// <summary>Lists members that are not tabu and have the most faults, and returns their number.</summary>
    public abstract int WorstMembers(Span<int> ties, RandomSource random);
}
