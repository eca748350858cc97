using System.Numerics;
using System.Runtime.CompilerServices;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Kernels;

/// <summary>The cells as bytes, with vertices in the vector lanes. A move takes O(nk / 512) vector steps and no branch on the data.</summary>
/// <remarks>
/// Memory goes by blocks of 64 vertices. Each line of a block is 64 bytes, one for each vertex:
/// <code>
/// | cells of color 0 .. k-1, padded to groups of 8 | minimum of each group, padded to pairs | own cell | key | rich key |
///
/// cell:  00cccccc available    10cccccc tabu    11cccccc own color    11111111 padding
/// key:   the vertex's best delta + 63, or 128 and more if it has no move or no conflict
/// rich:  the same for the worse of its best moves in even and in odd groups, so a tie with the key means several best moves
/// </code>
/// An unsigned minimum therefore skips what is not available. A block has an odd number of lines, which spreads a color over all cache sets.
/// </remarks>
[SkipLocalsInit]
internal sealed unsafe partial class DenseCells<TLanes, TVector> : Cells
    where TLanes : struct, ILanes<TVector>
    where TVector : struct
{
    private const int Line = BitPlanes.Lanes;
    private const int GroupSize = 8;

    // About what stays in a first-level cache of 32 KB.
    private const int CachedLines = 400;
    private const byte CountMask = 0x3F;
    private const byte Tabu = 0x80;
    private const byte Own = 0xC0;

    private readonly AlignedBytes _bytes = new();
    private readonly BitPlanes _adjacency = new();
    private readonly BitPlanes _classes = new();
    private int[] _classSizes = [];

    // Before the first block lie three lines, each over all blocks: the greatest own cell, the least key and the least rich key.
    private byte* _table;
    private nint _stride, _minima, _own;
    private int _blocks, _groups, _stretch;

    private byte* LeastKeys => _table - (2 * Line);

    private byte* GreatestOwn => _table - (3 * Line);

    public override int Load(Graph graph, int colorCount, int[] colors, Pacer pacer)
    {
        _adjacency.Load(graph, complement: false, pacer);
        Allocate(graph.VertexCount, colorCount);
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            if (colors[vertex] != Candidate.Uncolored)
            {
                _classSizes[colors[vertex]]++;
                _classes.Toggle(colors[vertex], vertex);
                AddRow(vertex, colors[vertex], 1, CountMask);
            }
        }

        pacer.Work += (long)graph.VertexCount * (10 + _blocks + (_groups / 2));
        IsFull = false;
        for (int color = 0; color < colorCount; color++)
        {
            WatchForOverflow(color);
        }

        return IsFull ? 0 : MarkOwnCells(colors.AsSpan(0, graph.VertexCount), colorCount);
    }

    [MethodImpl(Hardware.Hot)]
    public override int Count(int vertex, int color) => Column(vertex)[color * Line] & CountMask;

    [MethodImpl(Hardware.Hot)]
    public override void CopyCounts(int vertex, Span<int> counts)
    {
        byte* column = Column(vertex);
        for (int color = 0; color < counts.Length; color++)
        {
            counts[color] = column[color * Line] & CountMask;
        }
    }

    [MethodImpl(Hardware.Hot)]
    public override int ActiveAt(int position)
    {
        for (int block = 0; block < _blocks; block++)
        {
            ulong lanes = ActiveLanes(block);
            if (position < BitOperations.PopCount(lanes))
            {
                return (block * Line) + Hardware.SelectBit(lanes, position);
            }

            position -= BitOperations.PopCount(lanes);
        }

        throw new ArgumentOutOfRangeException(nameof(position));
    }

    [MethodImpl(Hardware.Hot)]
    public override void Move(int vertex, int from, int to, bool forbidReturn)
    {
        byte* column = Column(vertex);
        column[_own] = column[to * Line] |= Own;
        if (from == Candidate.Uncolored)
        {
            _classes.Toggle(to, vertex);
            Enter(_adjacency.Row(vertex), to);
        }
        else
        {
            Vacate(column, from, forbidReturn);
            Shift(_adjacency.Row(vertex), from, to);
        }

        RankMoves(to / GroupSize);

        // No count exceeds its class's size, so small classes need no look.
        if (++_classSizes[to] >= CountMask)
        {
            WatchForOverflow(to);
        }
    }

    [MethodImpl(Hardware.Hot)]
    public override void Evict(int vertex, int from, bool forbidReturn)
    {
        byte* column = Column(vertex);
        Vacate(column, from, forbidReturn);
        column[_own] = Own + 1;
        _classes.Toggle(from, vertex);
        AddRow(vertex, from, -1);
    }

    public override void Forbid(int vertex, int color) => Column(vertex)[color * Line] |= Tabu;

    [MethodImpl(Hardware.Hot)]
    public override void Release(int vertex, int color)
    {
        byte* column = Column(vertex);
        byte* minimum = column + _minima + (color / GroupSize * Line);
        int count = column[color * Line] &= CountMask, excess = *minimum - count;
        *minimum = (byte)(count + (excess & (excess >> 31)));
    }

    public override void Refresh()
    {
        for (int group = 0; group < _groups; group++)
        {
            RankMoves(group);
        }
    }

    // Ties are drawn in four steps: a lane, a block, a group, a color. They do not depend on the vector width. A draw
    // over all best moves would favor the vertices that have several, and searches better for it, so a vertex that
    // is known to have several goes first.
    [MethodImpl(Hardware.Hot)]
    public override Move BestMove(ulong random)
    {
        byte key = Smallest(LeastKeys);
        if (key >= Tabu)
        {
            return Kernels.Move.None;
        }

        ulong lanes = EqualBits(LeastKeys, TLanes.Fill(key)), richLanes = EqualBits(LeastKeys + Line, TLanes.Fill(key));
        long isRich = richLanes != 0 ? 1 : 0;
        lanes &= richLanes | (ulong)(isRich - 1);
        int lane = Hardware.SelectBit(lanes, Scale(random, BitOperations.PopCount(lanes)));
        int block = Draw(_table + _own + Line + (Line * isRich) + lane, _stride, _blocks, key, random >> 16);
        byte* column = _table + (block * _stride) + lane;
        int count = key - (byte)~column[_own];
        int group = Draw(column + _minima, Line, _groups, count, random >> 32);
        int color = (group * GroupSize) + DrawOfEight(column + (group * GroupSize * Line), count, random >> 48);
        return new Move((block * Line) + lane, color, key - CountMask);
    }

    [MethodImpl(Hardware.Hot)]
    public override bool MayHaveMoreConflictsThan(int conflicts)
    {
        if (conflicts >= CountMask)
        {
            return false;
        }

        TVector most = TLanes.Fill((byte)(Own + conflicts)), greatest = most;
        for (int lane = 0; lane < Line; lane += TLanes.Count)
        {
            greatest = TLanes.Max(greatest, TLanes.Load(GreatestOwn + lane));
        }

        return BitOperations.PopCount(TLanes.EqualBits(greatest, most)) != TLanes.Count;
    }

    [MethodImpl(Hardware.Hot)]
    public override int ListActive(Span<int> vertices)
    {
        int count = 0;
        for (int block = 0; block < _blocks; block++)
        {
            for (ulong lanes = ActiveLanes(block); lanes != 0; lanes &= lanes - 1)
            {
                vertices[count++] = (block * Line) + BitOperations.TrailingZeroCount(lanes);
            }
        }

        return count;
    }

    // The class rows follow only moves from and to no color, which are all that a partial coloring makes.
    [MethodImpl(Hardware.Hot)]
    public override int ListNeighbors(int vertex, int color, Span<int> neighbors)
    {
        ulong* row = (ulong*)_adjacency.Row(vertex), members = (ulong*)_classes.Row(color);
        byte* hits = stackalloc byte[(BitPlanes.MostVertices / 64) + 1];
        int words = 0, count = 0;
        for (int word = 0; word < _adjacency.RowLength / sizeof(ulong); word++)
        {
            hits[words] = (byte)word;
            words += (row[word] & members[word]) != 0 ? 1 : 0;
        }

        for (int i = 0; i < words; i++)
        {
            for (ulong bits = row[hits[i]] & members[hits[i]]; bits != 0; bits &= bits - 1)
            {
                neighbors[count++] = BitPlanes.VertexAt((hits[i] * 64) + BitOperations.TrailingZeroCount(bits));
            }
        }

        return count;
    }

    /// <summary>Turns the low 16 random bits into a number below the count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Scale(ulong random, int count) => ((ushort)random * count) >> 16;

    /// <summary>Draws one of the strided bytes that equal the value. At least one does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Draw(byte* first, nint stride, int count, int value, ulong random)
    {
        if (count > 64)
        {
            return DrawOfMany(first, stride, count, value, random);
        }

        ulong ties = 0;
        for (byte* cell = first + (count * stride); cell != first;)
        {
            cell -= stride;
            ties = (2 * ties) + (*cell == value ? 1UL : 0);
        }

        return Hardware.SelectBit(ties, Scale(random, BitOperations.PopCount(ties)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int DrawOfEight(byte* first, int value, ulong random)
    {
        static uint Pair(byte* cell, int value) => (*cell == value ? 1U : 0) + (2 * (cell[Line] == value ? 1U : 0));

        uint ties = Pair(first, value) + (4 * Pair(first + (2 * Line), value))
            + (16 * (Pair(first + (4 * Line), value) + (4 * Pair(first + (6 * Line), value))));
        return Hardware.SelectBit(ties, Scale(random, BitOperations.PopCount(ties)));
    }

    [MethodImpl(Hardware.Hot)]
    private static int DrawOfMany(byte* first, nint stride, int count, int value, ulong random)
    {
        int ties = 0, index = -1;
        for (int i = 0; i < count; i++)
        {
            ties += first[i * stride] == value ? 1 : 0;
        }

        for (int rank = Scale(random, ties); rank >= 0;)
        {
            rank -= first[++index * stride] == value ? 1 : 0;
        }

        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static byte Smallest(byte* line) => Lines<TLanes, TVector>.Smallest(line);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong EqualBits(byte* line, TVector value) => Lines<TLanes, TVector>.EqualBits(line, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong ActiveLanes(int block) => ~EqualBits(_table + (block * _stride) + _own, TLanes.Fill(Own));

    /// <summary>The vertex's byte in the first line of its block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte* Column(int vertex) => _table + ((vertex >> 6) * _stride) + (vertex & 63);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Vacate(byte* column, int color, bool forbidReturn)
    {
        column[color * Line] &= forbidReturn ? (byte)(Tabu | CountMask) : CountMask;
        _classSizes[color]--;
    }

    private void Allocate(int vertices, int colorCount)
    {
        _blocks = BitPlanes.Blocks(vertices);
        _groups = (colorCount + GroupSize - 1) / GroupSize;
        _stretch = TLanes.Count == Line || _blocks * (12 + _groups) <= CachedLines ? _blocks : Math.Max(1, CachedLines / 3 / (12 + _groups));
        WorkPerMove = 70 + (_blocks * (12 + _groups) / 4);
        _minima = _groups * GroupSize * Line;
        _own = _minima + ((_groups + (_groups & 1)) * Line);
        _stride = _own + (3 * Line);
        _bytes.Reset(checked((int)((3 * Line) + (_blocks * _stride))));
        _table = _bytes.Start + (3 * Line);
        _classes.Reset(colorCount, vertices);
        Buffers.Reset(ref _classSizes, colorCount);
    }

    [MethodImpl(Hardware.Hot)]
    private int MarkOwnCells(ReadOnlySpan<int> colors, int colorCount)
    {
        for (int block = 0; block < _blocks; block++)
        {
            var lines = new Span<byte>(_table + (block * _stride), (int)_stride);
            lines[(colorCount * Line)..(int)_own].Fill(byte.MaxValue);
            lines.Slice((int)_own, Line).Fill(Own);
        }

        int ends = 0;
        for (int vertex = 0; vertex < colors.Length; vertex++)
        {
            byte* column = Column(vertex);
            if (colors[vertex] == Candidate.Uncolored)
            {
                column[_own] = Own + 1;
            }
            else
            {
                ends += column[colors[vertex] * Line];
                column[_own] = column[colors[vertex] * Line] |= Own;
            }
        }

        Refresh();
        return ends / 2;
    }
}
