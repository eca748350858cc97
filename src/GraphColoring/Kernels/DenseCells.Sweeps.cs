using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphColoring.Kernels;

// The vector loops. Each runs over all blocks, once for every vector that it takes to cover a line.
internal sealed unsafe partial class DenseCells<TLanes, TVector>
{
    /// <summary>Takes an adjacency row from one color's cells and adds it to another's.</summary>
    [MethodImpl(Hardware.Hot | MethodImplOptions.NoInlining)]
    private void Shift(byte* row, nint from, nint to)
    {
        nint stride = _stride, ownLine = _own, blocks = _blocks;
        nint fromLine = from * Line, toLine = to * Line, fromMinimum = _minima + ((from >> 3) * Line);
        TVector one = TLanes.Fill(1);
        for (int lane = 0; lane < Line; lane += TLanes.Count)
        {
            byte* block = _table + lane, plane = row + lane;
            for (nint left = blocks; left > 0; left -= BitPlanes.BlocksPerPlane, plane += Line)
            {
                TVector bits = TLanes.Load(plane);
                for (nint i = Math.Min(left, BitPlanes.BlocksPerPlane); i > 0; i--, block += stride)
                {
                    // Only the cell of a vertex's own color equals its own cell, and no other is greater.
                    TVector adjacent = TLanes.And(bits, one), before = TLanes.Load(block + fromLine), own = TLanes.Load(block + ownLine);
                    TVector lowered = TLanes.Subtract(before, adjacent);
                    TVector raised = TLanes.Add(TLanes.Load(block + toLine), adjacent);
                    own = TLanes.Subtract(own, TLanes.And(adjacent, TLanes.Equal(before, own)));
                    TLanes.Store(block + fromLine, lowered);
                    TLanes.Store(block + toLine, raised);
                    TLanes.Store(block + fromMinimum, TLanes.Min(lowered, TLanes.Load(block + fromMinimum)));
                    TLanes.Store(block + ownLine, TLanes.Max(raised, own));
                    bits = TLanes.NextBit(bits);
                }
            }
        }
    }

    /// <summary>Adds the adjacency row of a vertex that had no color to one color's cells.</summary>
    [MethodImpl(Hardware.Hot | MethodImplOptions.NoInlining)]
    private void Enter(byte* row, nint to)
    {
        nint stride = _stride, ownLine = _own, toLine = to * Line;
        Lines<TLanes, TVector>.AddRow(row, _table + toLine, stride, _blocks, 1);
        for (int lane = 0; lane < Line; lane += TLanes.Count)
        {
            byte* block = _table + lane;
            for (int left = _blocks; left > 0; left--, block += stride)
            {
                TLanes.Store(block + ownLine, TLanes.Max(TLanes.Load(block + toLine), TLanes.Load(block + ownLine)));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddRow(int vertex, int color, int sign, byte most = byte.MaxValue) =>
        Lines<TLanes, TVector>.AddRow(_adjacency.Row(vertex), _table + (color * Line), _stride, _blocks, sign, most);

    /// <summary>Recomputes the minimum of the one group whose cells may have risen, then every vertex's key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RankMoves(nint group)
    {
        // Narrow vectors pass over each line several times, so a large table is taken in stretches that fit the first cache.
        int idle = RankStretch(group, 0);
        for (int first = _stretch; first < _blocks; first += _stretch)
        {
            idle += RankStretch(group, first);
        }

        ActiveCount = (_blocks * Line) - idle;
    }

    /// <summary>Returns the number of lanes without a conflict.</summary>
    [MethodImpl(Hardware.Hot | MethodImplOptions.NoInlining)]
    private int RankStretch(nint group, int first)
    {
        nint stride = _stride, ownLine = _own, minima = _minima, cells = group * GroupSize * Line, changed = minima + (group * Line);
        TVector noConflict = TLanes.Fill(Own);
        int idle = 0;
        for (int lane = 0; lane < Line; lane += TLanes.Count)
        {
            TVector leastKey = TLanes.Fill(byte.MaxValue), leastRichKey = leastKey, greatestOwn = noConflict;
            if (first > 0)
            {
                (leastKey, leastRichKey, greatestOwn) = (TLanes.Load(LeastKeys + lane), TLanes.Load(LeastKeys + Line + lane), TLanes.Load(GreatestOwn + lane));
            }

            byte* block = _table + (first * stride) + lane;
            for (int left = Math.Min(_stretch, _blocks - first); left > 0; left--, block += stride)
            {
                TLanes.Store(block + changed, TLanes.Min(MinOfFour(block + cells), MinOfFour(block + cells + (4 * Line))));
                byte* line = block + minima, end = block + ownLine;
                TVector even = TLanes.Load(line), odd = TLanes.Load(line + Line);
                while ((line += 2 * Line) < end)
                {
                    even = TLanes.Min(even, TLanes.Load(line));
                    odd = TLanes.Min(odd, TLanes.Load(line + Line));
                }

                // The worse half's key equals the best key only where the halves tie.
                TVector own = TLanes.Load(end), offset = TLanes.Or(TLanes.Equal(own, noConflict), TLanes.Not(own));
                TVector key = TLanes.AddSaturate(TLanes.Min(even, odd), offset), richKey = TLanes.AddSaturate(TLanes.Max(even, odd), offset);
                TLanes.Store(end + Line, key);
                TLanes.Store(end + (2 * Line), richKey);
                leastRichKey = TLanes.Min(leastRichKey, richKey);
                leastKey = TLanes.Min(leastKey, key);
                greatestOwn = TLanes.Max(greatestOwn, own);
                idle += BitOperations.PopCount(TLanes.EqualBits(own, noConflict));
            }

            TLanes.Store(LeastKeys + lane, leastKey);
            TLanes.Store(LeastKeys + Line + lane, leastRichKey);
            TLanes.Store(GreatestOwn + lane, greatestOwn);
        }

        return idle;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector MinOfFour(byte* line) => TLanes.Min(
        TLanes.Min(TLanes.Load(line), TLanes.Load(line + Line)),
        TLanes.Min(TLanes.Load(line + (2 * Line)), TLanes.Load(line + (3 * Line))));

    /// <summary>
    /// A move raises a count by one at most, so the cells are still exact when one first shows the largest count.
    /// </summary>
    [MethodImpl(Hardware.Hot)]
    private void WatchForOverflow(int color)
    {
        TVector full = TLanes.Fill(CountMask), greatest = default;
        for (int lane = 0; lane < Line; lane += TLanes.Count)
        {
            for (int block = 0; block < _blocks; block++)
            {
                greatest = TLanes.Max(greatest, TLanes.And(TLanes.Load(_table + (block * _stride) + (color * Line) + lane), full));
            }
        }

        IsFull |= TLanes.EqualBits(greatest, full) != 0;
    }
}
