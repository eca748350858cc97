using System.Runtime.Intrinsics;
using GraphColoring.Graphs;
using GraphColoring.Primitives;

namespace GraphColoring.Kernels;

/// <summary>
/// The counts behind an <see cref="IndependentSetTable"/>. A vertex's faults are the members that it clashes with. The
/// caller changes the members and the tabu flags, and tells the table through <see cref="Spread"/> and
/// <see cref="Refile"/>.
/// </summary>
internal abstract class SwapTable(SwapTable.Subset set)
{
    /// <summary>The most ties that are listed.</summary>
    public const int MostTies = 32;

    public Subset Set { get; } = set;

    public IndexSet Members { get; } = set.Members;

    public bool[] IsTabu { get; } = set.IsTabu;

    /// <summary>The table of an empty set.</summary>
    public static SwapTable For(Subset set, BitPlanes planes, Pacer pacer, int width, TablePath path)
    {
        if (!BitPlanes.Suit(set.Graph, path))
        {
            return new SparseSwapTable(set).Fill(pacer);
        }

        planes.Load(set.Graph, set.IsComplement, pacer);
        return width switch
        {
            512 => new DenseSwapTable<Lanes512, Vector512<byte>>(set, planes),
            256 => new DenseSwapTable<Lanes256, Vector256<byte>>(set, planes),
            _ => new DenseSwapTable<Lanes128, Vector128<byte>>(set, planes),
        };
    }

    /// <summary>This table, or one with wider counts if a further member could overflow them.</summary>
    public virtual SwapTable WithRoom() => this;

    /// <summary>The estimated cost of choosing and moving this vertex.</summary>
    public abstract int WorkToMove(int vertex);

    public abstract int Faults(int vertex);

    public abstract bool Clash(int first, int second);

    /// <summary>Adds 1 or -1 to the faults of all that clash with the vertex.</summary>
    public abstract void Spread(int vertex, int change);

    /// <summary>Takes note of the vertex's side, and of whether it is tabu.</summary>
    public abstract void Refile(int vertex);

    /// <summary>Lists outsiders that are not tabu and have the fewest faults, and returns their number.</summary>
    public abstract int BestOutsiders(Span<int> ties, RandomSource random);

    /// <summary>Lists members that are not tabu and have the most faults, and returns their number.</summary>
    public abstract int WorstMembers(Span<int> ties, RandomSource random);

    /// <summary>Brings a new table up to date with its set.</summary>
    public SwapTable Fill(Pacer pacer)
    {
        for (int vertex = 0; vertex < IsTabu.Length; vertex++)
        {
            Refile(vertex);
            pacer.Tick(10);
        }

        foreach (int member in Members.Items)
        {
            Spread(member, 1);
        }

        return this;
    }

    /// <summary>What outlasts a change of table.</summary>
    public sealed record Subset(Graph Graph, bool IsComplement)
    {
        public IndexSet Members { get; } = new(Graph.VertexCount);

        public bool[] IsTabu { get; } = new bool[Graph.VertexCount];
    }
}
