using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GraphColoring.Search;

namespace GraphColoring.Kernels;

// The vector loops.
internal sealed unsafe partial class Ranking<TLanes, TVector>
{
    /// <summary>Takes the adjacent lanes from one color's cells, if there is one, adds them to another's, and ranks every lane.</summary>
    [MethodImpl(Hardware.Hot | MethodImplOptions.NoInlining)]
    public void Shift(nint from, nint to)
    {
        nint ownLine = _own, minima = _minima, fromLine = from * Line, toLine = to * Line;
        nint fromMinimum = minima + ((from >> 3) * Line), toMinimum = minima + ((to >> 3) * Line);
        TVector noConflict = TLanes.Fill(Own), leastKey = TLanes.Fill(byte.MaxValue), leastRichKey = leastKey, greatestGain = default;
        int idle = 0;
        for (byte* lanes = _table, end = lanes + (Blocks * _stride); lanes < end; lanes = NextVector(lanes))
        {
            byte* state = lanes + ownLine;
            TVector adjacent = TLanes.Load(state + Adjacent), own = TLanes.Load(state), bar = TLanes.Load(state + Bar);
            if (fromLine >= 0)
            {
                // Only the cell of a vertex's own color equals its own cell, and no other is greater.
                TVector before = TLanes.Load(lanes + fromLine), lowered = TLanes.Subtract(before, adjacent);
                own = TLanes.Subtract(own, TLanes.And(adjacent, TLanes.Equal(before, own)));
                bar = TLanes.MinSigned(bar, lowered);
                TLanes.Store(lanes + fromLine, lowered);
                TLanes.Store(lanes + fromMinimum, TLanes.Min(lowered, TLanes.Load(lanes + fromMinimum)));
            }

            TVector raised = TLanes.Add(adjacent, TLanes.Load(lanes + toLine));
            own = TLanes.Max(raised, own);
            bar = TLanes.MinSigned(bar, raised);
            TLanes.Store(lanes + toLine, raised);
            TLanes.Store(state, own);
            TLanes.Store(state + Bar, bar);
            greatestGain = TLanes.Max(greatestGain, TLanes.SubtractSaturate(own, bar));

            // This is the one group whose minimum may have risen.
            TLanes.Store(lanes + toMinimum, MinOfGroup(lanes + (toLine & -(GroupSize * Line))));
            byte* line = lanes + minima;
            TVector even = TLanes.Load(line), odd = TLanes.Load(line + Line);
            while ((line += 2 * Line) < state)
            {
                even = TLanes.Min(even, TLanes.Load(line));
                odd = TLanes.Min(odd, TLanes.Load(line + Line));
            }

            TVector isIdle = TLanes.Equal(own, noConflict), offset = TLanes.Or(isIdle, TLanes.Not(own));
            TVector key = TLanes.AddSaturate(TLanes.Min(even, odd), offset), richKey = TLanes.AddSaturate(TLanes.Max(even, odd), offset);
            TLanes.Store(state + Key, key);
            TLanes.Store(state + Rich, richKey);
            leastKey = TLanes.Min(leastKey, key);
            leastRichKey = TLanes.Min(leastRichKey, richKey);
            idle += BitOperations.PopCount(TLanes.EqualBits(own, noConflict));
        }

        _leastKey = TLanes.Smallest(leastKey);
        _leastRichKey = TLanes.Smallest(leastRichKey);
        _greatestGain = (byte)~TLanes.Smallest(TLanes.Not(greatestGain));
        ActiveCount = (Blocks * Line) - idle;
    }

    /// <summary>Takes the adjacent lanes from a color's cells, and leaves the ranks to a <see cref="Shift"/> into that color.</summary>
    [MethodImpl(Hardware.Hot)]
    public void Lower(nint color)
    {
        nint adjacent = _own + Adjacent, line = color * Line;
        for (byte* lanes = _table, end = lanes + (Blocks * _stride); lanes < end; lanes = NextVector(lanes))
        {
            TLanes.Store(lanes + line, TLanes.Subtract(TLanes.Load(lanes + line), TLanes.Load(lanes + adjacent)));
        }
    }

    /// <summary>Works out all minima and ranks from the cells.</summary>
    [MethodImpl(Hardware.Hot)]
    public void Refresh()
    {
        for (byte* lanes = _table, end = lanes + (Blocks * _stride); lanes < end; lanes = NextVector(lanes))
        {
            TLanes.Store(lanes + _own + Adjacent, default);
            for (int group = 0; group < _groups; group++)
            {
                TLanes.Store(lanes + _minima + (group * Line), MinOfGroup(lanes + (group * GroupSize * Line)));
            }
        }

        Shift(Candidate.Uncolored, 0);
    }

    /// <summary>Fills a lane with the counts of a vertex that has no tabu move.</summary>
    /// <param name="lane">The lane.</param>
    /// <param name="counts">The vertex's count of color 0. The colors are padded to whole groups, as they are here.</param>
    /// <param name="stride">The distance to its count of the next color.</param>
    /// <param name="color">Its color, if it has one.</param>
    [MethodImpl(Hardware.Hot)]
    public void Fill(int lane, byte* counts, nint stride, int color)
    {
        byte* column = Column(lane), cells = column, minimum = column + _minima;
        byte* own = color == Candidate.Uncolored ? null : counts + (color * stride);
        column[_own] = own == null ? (byte)(Own + 1) : *own |= Own;
        column[_own + Bar] = byte.MaxValue;

        // Vectors take the minimum without a branch, although only one of their bytes matters.
        nint place = (nint)counts & 15;
        for (byte* vectors = counts - place, end = minimum; cells < end; cells += GroupSize * Line, minimum += Line)
        {
            Vector128<byte> least = CopyPair(vectors, place, stride, cells);
            least = Vector128.Min(least, CopyPair(vectors += 2 * stride, place, stride, cells + (2 * Line)));
            least = Vector128.Min(least, CopyPair(vectors += 2 * stride, place, stride, cells + (4 * Line)));
            least = Vector128.Min(least, CopyPair(vectors += 2 * stride, place, stride, cells + (6 * Line)));
            vectors += 2 * stride;
            *minimum = Vector128.ShuffleNative(least, Vector128.Create((byte)place)).ToScalar();
        }

        if (own != null)
        {
            *own &= CountMask;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> CopyPair(byte* first, nint place, nint stride, byte* cells)
    {
        byte* second = first + stride;
        cells[0] = first[place];
        cells[Line] = second[place];
        return Vector128.Min(Vector128.Load(first), Vector128.Load(second));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector MinOfGroup(byte* line) => TLanes.Min(MinOfFour(line), MinOfFour(line + (4 * Line)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector MinOfFour(byte* line) => TLanes.Min(
        TLanes.Min(TLanes.Load(line), TLanes.Load(line + Line)),
        TLanes.Min(TLanes.Load(line + (2 * Line)), TLanes.Load(line + (3 * Line))));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte* NextVector(byte* lanes) => Lines<TLanes, TVector>.NextVector(lanes, _stride);
}
