using System.Runtime.CompilerServices;

namespace GraphColoring.Kernels;

/// <summary>Operations on lines of 64 bytes, one for each vertex of a block, whatever the vector width.</summary>
internal static unsafe class Lines<TLanes, TVector>
    where TLanes : struct, ILanes<TVector>
    where TVector : struct
{
    private const int Line = BitPlanes.Lanes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte Smallest(byte* line)
    {
        TVector least = TLanes.Load(line);
        for (int lane = TLanes.Count; lane < Line; lane += TLanes.Count)
        {
            least = TLanes.Min(least, TLanes.Load(line + lane));
        }

        return TLanes.Smallest(least);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong EqualBits(byte* line, TVector value)
    {
        ulong bits = TLanes.EqualBits(TLanes.Load(line), value);
        for (int lane = TLanes.Count; lane < Line; lane += TLanes.Count)
        {
            bits |= TLanes.EqualBits(TLanes.Load(line + lane), value) << lane;
        }

        return bits;
    }

    /// <summary>Adds a row of <see cref="BitPlanes"/> to one line of each block, or subtracts it. Bytes stay at most <paramref name="most"/>.</summary>
    [MethodImpl(Hardware.Hot)]
    public static void AddRow(byte* row, byte* first, nint stride, int blocks, int sign, byte most = byte.MaxValue)
    {
        TVector one = TLanes.Fill(1), ceiling = TLanes.Fill(most);
        for (int lane = 0; lane < Line; lane += TLanes.Count)
        {
            byte* line = first + lane, plane = row + lane;
            for (int left = blocks; left > 0; left -= BitPlanes.BlocksPerPlane, plane += Line)
            {
                TVector bits = TLanes.Load(plane);
                for (int i = Math.Min(left, BitPlanes.BlocksPerPlane); i > 0; i--, line += stride)
                {
                    TVector cells = TLanes.Load(line), adjacent = TLanes.And(bits, one);
                    TLanes.Store(line, sign > 0 ? TLanes.Min(TLanes.Add(cells, adjacent), ceiling) : TLanes.Subtract(cells, adjacent));
                    bits = TLanes.NextBit(bits);
                }
            }
        }
    }
}
