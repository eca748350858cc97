using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphColoring.Kernels;

/// <summary>
/// The moves of some vertices, each in a lane of its own, ranked by vector sweeps without a branch on the data. It knows
/// lanes only. <see cref="DenseCells{TLanes, TVector}"/> decides which vertex is in which.
/// </summary>
/// <remarks>
/// Memory goes by blocks of 64 lanes. Each line of a block is 64 bytes, one for each lane:
/// <code>
/// | cells of color 0 .. k-1, padded to groups of 8 | minimum of each group, padded to pairs | own | key | rich | bar | adjacent |
///
/// cell:      00cccccc available    10cccccc tabu    11cccccc own color    11111111 padding
/// own:       the cell of the own color, or a count of 1 for no color
/// key:       the best delta + 63, or 128 and more if there is no move or no conflict
/// rich:      the same for the worse of the best moves in even and in odd groups, so a tie with the key means several best moves
/// bar:       no tabu cell is lower than this. It only falls, until it is worked out again.
/// adjacent:  1 for the neighbors of the vertex that is moving
/// </code>
/// An unsigned minimum therefore skips what is not available, and a signed one finds what is tabu. A block has an odd
/// number of lines, which spreads a color over all cache sets.
/// </remarks>
[SkipLocalsInit]
internal sealed unsafe partial class Ranking<TLanes, TVector>
    where TLanes : struct, ILanes<TVector>
    where TVector : struct
{
    public const int GroupSize = 8;

    private const int Line = BitPlanes.Lanes;
    private const int Key = Line, Rich = 2 * Line, Bar = 3 * Line, Adjacent = 4 * Line, LinesFromOwn = 5;
    private const byte CountMask = ByteCounts.Mask, Tabu = 0x80, Own = 0xC0;

    // Own less bar is this plus the gain of a tabu move, and less than this where no move is tabu.
    private const int NoGain = Own - Tabu;

    private readonly AlignedBytes _bytes = new();
    private byte* _table;
    private nint _stride, _minima, _own;
    private int _colorCount, _groups;
    private byte _leastKey, _leastRichKey, _greatestGain;

    public int Blocks { get; private set; }

    public int ActiveCount { get; private set; }

    public ByteCounts Counts => new(_table, _stride, Line);

    /// <summary>The first block's line of adjacent lanes. Those of the others follow at the blocks' stride.</summary>
    public byte* AdjacentLine => _table + _own + Adjacent;

    /// <summary>Makes room for this many blocks at most, and starts with none.</summary>
    public void Allocate(int mostBlocks, int colorCount)
    {
        (_colorCount, _groups, Blocks) = (colorCount, (colorCount + GroupSize - 1) / GroupSize, 0);
        _minima = _groups * GroupSize * Line;
        _own = _minima + ((_groups + (_groups & 1)) * Line);
        _stride = _own + (LinesFromOwn * Line);
        _bytes.Reserve(checked((int)(mostBlocks * _stride)));
        _table = _bytes.Start;
    }

    public void Clear() => Blocks = 0;

    /// <summary>Adds 64 lanes without counts or conflicts.</summary>
    public void AddBlock()
    {
        var lines = new Span<byte>(_table + (Blocks++ * _stride), (int)_stride);
        lines[..(_colorCount * Line)].Clear();
        lines[(_colorCount * Line)..].Fill(byte.MaxValue);
        lines.Slice((int)_own, Line).Fill(Own);
        lines.Slice((int)_own + Adjacent, Line).Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsActive(int lane) => Column(lane)[_own] != Own;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsTabu(int lane, int color) => (Column(lane)[color * Line] & Own) == Tabu;

    /// <summary>A bit for each active lane of the block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong ActiveLanes(int block) => ~Lines<TLanes, TVector>.EqualBits(_table + (block * _stride) + _own, TLanes.Fill(Own));

    /// <summary>Makes a color the lane's own, and returns the conflicts that this adds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Take(int lane, int color)
    {
        byte* column = Column(lane);
        int before = column[_own], after = column[color * Line] | Own;
        column[_own] = column[color * Line] = (byte)after;
        return after - before;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Vacate(int lane, int color, bool forbidReturn) => Column(lane)[color * Line] &= forbidReturn ? (byte)(Tabu | CountMask) : CountMask;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Uncolor(int lane) => Column(lane)[_own] = Own + 1;

    /// <summary>Marks a move as tabu, or counts it into the bar again. Returns the conflicts that the move would solve.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Forbid(int lane, int color)
    {
        byte* column = Column(lane);
        int cell = column[color * Line] |= Tabu;
        column[_own + Bar] = (byte)Lesser(column[_own + Bar], cell);
        return column[_own] - cell - NoGain;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Release(int lane, int color)
    {
        byte* column = Column(lane);
        byte* minimum = column + _minima + ((color >> 3) * Line);
        *minimum = (byte)Lesser(*minimum, column[color * Line] &= CountMask);
    }

    /// <summary>False only if no tabu move solves more conflicts than this, which is 0 or more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayTabuMoveGainMore(int gain) => _greatestGain - NoGain > gain;

    /// <summary>Forgets the bars. <see cref="Forbid"/> must follow for every tabu move.</summary>
    public void RaiseBars()
    {
        for (int block = 0; block < Blocks; block++)
        {
            Unsafe.InitBlock(_table + (block * _stride) + _own + Bar, byte.MaxValue, Line);
        }
    }

    // Ties are drawn in three steps: a lane, a group, a color. They do not depend on the vector width. A draw over all
    // best moves would favor the vertices that have several, and searches better for it, so a vertex that is known to
    // have several goes first.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Move BestMove(ulong random)
    {
        byte key = _leastKey;
        if (key >= Tabu)
        {
            return Move.None;
        }

        int lane = DrawLane(_table + _own + Key + ((_leastRichKey == key ? 1 : 0) * (Rich - Key)), key, random);
        byte* column = Column(lane);
        int count = key - (byte)~column[_own];
        int group = Ties.Draw(column + _minima, _groups, count, random >> 32);
        int color = (group * GroupSize) + Ties.DrawOfEight(column + (group * GroupSize * Line), count, random >> 48);
        return new Move(lane, color, key - CountMask);
    }

    // The compiler turns Math.Min in a loop into a branch, which random data defeats.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Lesser(int left, int right) => right + ((left - right) & ((left - right) >> 31));

    [MethodImpl(Hardware.Hot)]
    private int DrawLane(byte* keys, byte key, ulong random)
    {
        Unsafe.SkipInit(out PerBlock<ulong> allTies);
        Unsafe.SkipInit(out PerBlock<int> allBefore);
        var ties = (ulong*)&allTies;
        var before = (int*)&allBefore;
        TVector wanted = TLanes.Fill(key);
        nint blocks = Blocks, stride = _stride, chosen = 0;
        int total = 0;
        for (nint block = 0; block < blocks; block++, keys += stride)
        {
            before[block] = total;
            total += BitOperations.PopCount(ties[block] = Lines<TLanes, TVector>.EqualBits(keys, wanted));
        }

        int rank = (int)(((uint)random * (ulong)total) >> 32);
        for (nint block = 1; block < blocks; block++)
        {
            chosen += before[block] <= rank ? 1 : 0;
        }

        return ((int)chosen * Line) + Hardware.SelectBit(ties[chosen], rank - before[chosen]);
    }

    /// <summary>The lane's byte in the first line of its block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte* Column(int lane) => _table + ((lane >> 6) * _stride) + (lane & 63);

    [InlineArray(BitPlanes.MostVertices / Line)]
    private struct PerBlock<T>
    {
        private T _first;
    }
}
