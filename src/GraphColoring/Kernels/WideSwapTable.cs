using System.Numerics;
using System.Runtime.CompilerServices;
using GraphColoring.Primitives;

namespace GraphColoring.Kernels;

/// <summary>
/// The dense table for a set that has outgrown bytes: two bytes of faults for each vertex, over the same planes. The
/// top bit hides members, tabu vertices and padding from a minimum.
/// </summary>
internal sealed unsafe class WideSwapTable : SwapTable
{
    private const int Line = BitPlanes.Lanes;
    private const ushort Hidden = 0x8000;
    private const ushort FaultMask = 0x7FFF;

    private readonly BitPlanes _clashes;
    private readonly ushort[] _cells;

    public WideSwapTable(Subset set, BitPlanes clashes)
        : base(set)
    {
        _clashes = clashes;
        _cells = new ushort[BitPlanes.Blocks(set.Graph.VertexCount) * Line];
        _cells.AsSpan(set.Graph.VertexCount).Fill(Hidden);
    }

    public override int WorkToMove(int vertex) => 35 + (3 * _cells.Length / Line) + Members.Count;

    public override int Faults(int vertex) => _cells[vertex] & FaultMask;

    public override bool Clash(int first, int second) => _clashes.Has(first, second);

    [MethodImpl(Hardware.Hot)]
    public override void Spread(int vertex, int change)
    {
        var step = new Vector<short>((short)change);
        fixed (ushort* cells = _cells)
        {
            for (int block = 0; block < _cells.Length / Line; block++)
            {
                byte* plane = _clashes.Row(vertex) + (block / BitPlanes.BlocksPerPlane * Line);
                var bit = new Vector<byte>((byte)(1 << (block % BitPlanes.BlocksPerPlane)));
                for (int lane = 0; lane < Line; lane += Vector<byte>.Count)
                {
                    Vector<sbyte> clashes = Vector.AsVectorSByte(Vector.Equals(Vector.Load(plane + lane) & bit, bit));
                    var counts = (short*)cells + (block * Line) + lane;
                    Vector.Store(Vector.Load(counts) + (Vector.WidenLower(clashes) & step), counts);
                    counts += Vector<short>.Count;
                    Vector.Store(Vector.Load(counts) + (Vector.WidenUpper(clashes) & step), counts);
                }
            }
        }
    }

    public override void Refile(int vertex) =>
        _cells[vertex] = (ushort)(Faults(vertex) | (IsTabu[vertex] || Members.Contains(vertex) ? Hidden : 0));

    [MethodImpl(Hardware.Hot)]
    public override int BestOutsiders(Span<int> ties, RandomSource random)
    {
        ushort fewest = _cells.Min();
        if (fewest >= Hidden)
        {
            return 0;
        }

        // From a random vertex on, so that none is always left off a full list.
        int first = random.Next(_cells.Length);
        int count = List(fewest, first, _cells.Length, ties);
        return count + List(fewest, 0, first, ties[count..]);
    }

    [MethodImpl(Hardware.Hot)]
    public override int WorstMembers(Span<int> ties, RandomSource random)
    {
        int most = 0, count = 0;
        foreach (int member in Members.Items)
        {
            if (!IsTabu[member] && Faults(member) >= most)
            {
                count = Faults(member) > most ? 0 : count;
                most = Faults(member);
                if (count < ties.Length)
                {
                    ties[count++] = member;
                }
            }
        }

        return count;
    }

    private int List(ushort cell, int from, int to, Span<int> ties)
    {
        int count = 0;
        while (count < ties.Length && _cells.AsSpan(from..to).IndexOf(cell) is >= 0 and int offset)
        {
            ties[count++] = from + offset;
            from += offset + 1;
        }

        return count;
    }
}
