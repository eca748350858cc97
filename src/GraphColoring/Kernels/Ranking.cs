using System.Numerics;
using System.Runtime.CompilerServices;
using GraphColoring.Search;

namespace GraphColoring.Kernels;

/// <summary>
/// The moves of some vertices, each in a lane of its own, ranked by vector sweeps without a branch on the data. It knows
/// lanes only. <see cref="DenseCells{TLanes, TVector}"/> decides which vertex is in which.
/// </summary>
/// <remarks>
/// Memory goes by blocks of 64 lanes. Each line of a block is 64 bytes, one for each lane:
/// <code>
/// | cells of color 0 .. k-1, padded to groups of 8 | minimum of each group, padded to pairs | own | key | bar |
///
/// cell:      00cccccc available    10cccccc tabu    11cccccc own color    11111111 padding
/// own:       the cell of the own color, or a count of 1 for no color
/// key:       twice (the best delta + 63), plus 1 unless an even and an odd group both have it. 255 for no move or no conflict.
/// bar:       no tabu cell is lower than this. It only falls, until it is worked out again.
/// </code>
/// An unsigned minimum therefore skips what is not available, and a signed one finds what is tabu. A block has an odd
/// number of lines, which spreads a color over all cache sets. Two lines before the first block hold each lane's least key
/// over all blocks, and gains of tabu moves, among which is the greatest.
/// </remarks>
[SkipLocalsInit]
internal sealed unsafe partial class Ranking<TLanes, TVector>
    where TLanes : struct, ILanes<TVector>
    where TVector : struct
{
    public const int GroupSize = 8;

    private const int Line = BitPlanes.Lanes;
    private const int Key = Line, Bar = 2 * Line, LinesFromOwn = 3;
    private const byte CountMask = ByteCounts.Mask, Tabu = 0x80, Own = 0xC0;

    // Own less bar is this plus the gain of a tabu move, and less than this where no move is tabu.
    private const int NoGain = Own - Tabu;

    private readonly AlignedBytes _bytes = new();
    private readonly BitPlanes _nobody = new();
    private byte* _table;
    private nint _stride, _minima, _own;
    private int _colorCount, _groups;

    public int Blocks { get; private set; }

    public int ActiveCount { get; private set; }

    public ByteCounts Counts => new(_table, _stride, Line);

    private byte* LeastKeys => _table - Line;

    private byte* GreatestGains => _table - (2 * Line);

    /// <summary>Makes room for this many blocks at most, and starts with none.</summary>
    public void Allocate(int mostBlocks, int colorCount)
    {
        (_colorCount, _groups, Blocks) = (colorCount, (colorCount + GroupSize - 1) / GroupSize, 0);
        _minima = _groups * GroupSize * Line;
        _own = _minima + ((_groups + (_groups & 1)) * Line);
        _stride = _own + (LinesFromOwn * Line);
        _bytes.Reserve(checked((int)((2 * Line) + (mostBlocks * _stride))));
        _table = _bytes.Start + (2 * Line);
        _nobody.Reset(1, mostBlocks * Line);
    }

    public void Clear() => Blocks = 0;

    /// <summary>Adds 64 lanes without counts or conflicts.</summary>
    public void AddBlock()
    {
        var lines = new Span<byte>(_table + (Blocks++ * _stride), (int)_stride);
        lines[..(_colorCount * Line)].Clear();
        lines[(_colorCount * Line)..].Fill(byte.MaxValue);
        lines.Slice((int)_own, Line).Fill(Own);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsActive(int lane) => Column(lane)[_own] != Own;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsTabu(int lane, int color) => (Column(lane)[color * Line] & Own) == Tabu;

    /// <summary>A bit for each active lane of the block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong ActiveLanes(int block) => ~Lines<TLanes, TVector>.EqualBits(_table + (block * _stride) + _own, TLanes.Fill(Own));

    /// <summary>Makes a color the lane's own in place of another or none, and returns the conflicts that this adds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Recolor(int lane, nint from, nint to, bool forbidReturn, out bool wasTabu)
    {
        byte* column = Column(lane), own = column + _own;
        if (from != Candidate.Uncolored)
        {
            Vacate(column + (from * Line), forbidReturn);
        }

        int before = *own, cell = column[to * Line];
        *own = column[to * Line] = (byte)(cell | Own);
        wasTabu = cell >= Tabu;
        return (cell | Own) - before;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Vacate(int lane, int color, bool forbidReturn) => Vacate(Column(lane) + (color * Line), forbidReturn);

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
    public bool MayTabuMoveGainMore(int gain)
    {
        TVector most = TLanes.Fill((byte)(NoGain + Math.Min(gain, CountMask))), greatest = most;
        for (int lane = 0; lane < Line; lane += TLanes.Count)
        {
            greatest = TLanes.Max(greatest, TLanes.Load(GreatestGains + lane));
        }

        return BitOperations.PopCount(TLanes.EqualBits(greatest, most)) != TLanes.Count;
    }

    /// <summary>Forgets the bars. <see cref="Forbid"/> must follow for every tabu move.</summary>
    public void RaiseBars()
    {
        for (int block = 0; block < Blocks; block++)
        {
            Unsafe.InitBlock(_table + (block * _stride) + _own + Bar, byte.MaxValue, Line);
        }
    }

    // Ties are drawn in four steps: a lane, a block, a group, a color. They do not depend on the vector width. A draw over all
    // best moves would favor the vertices that have several, and searches better for it, so a vertex that is known to
    // have several goes first.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Move BestMove(ulong random)
    {
        TVector least = Lines<TLanes, TVector>.FillSmallest(LeastKeys);
        byte key = TLanes.First(least);
        if (key == byte.MaxValue)
        {
            return Move.None;
        }

        int lane = Ties.Pick(Lines<TLanes, TVector>.EqualBits(LeastKeys, least), Line, random);
        int block = Ties.Draw(_table + _own + Key + lane, _stride, Blocks, key, random >> 16);
        byte* column = _table + (block * _stride) + lane;
        byte count = (byte)((key >> 1) - ~column[_own]);
        int group = Ties.Draw(column + _minima, Line, _groups, count, random >> 32);
        int color = (group * GroupSize) + Ties.DrawOfEight(column + (group * GroupSize * Line), count, random >> 48);
        return new Move((block * Line) + lane, color, (key >> 1) - CountMask);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Vacate(byte* cell, bool forbidReturn) => *cell &= forbidReturn ? (byte)(Tabu | CountMask) : CountMask;

    // The compiler turns Math.Min in a loop into a branch, which random data defeats.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Lesser(int left, int right) => right + ((left - right) & ((left - right) >> 31));

    /// <summary>The lane's byte in the first line of its block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte* Column(int lane) => _table + ((lane >> 6) * _stride) + (lane & 63);
}
