using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GraphColoring.Kernels;

/// <summary>
/// Draws one of a lane's bytes that equal a value, from evenly spaced lines, by the low 16 random bits. At least one does.
/// The next move waits for these draws, so they have no branch on the data, and as few steps as can be.
/// </summary>
internal static unsafe class Ties
{
    private const int Line = BitPlanes.Lanes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Draw(byte* first, nint stride, int count, byte value, ulong random)
    {
        if (count > 64)
        {
            return DrawOfMany(first, stride, count, value, random);
        }

        byte* cell = first + ((count & -2) * stride);
        ulong ties = 0;
        if ((count & 1) != 0)
        {
            ties = Is(cell, value);
        }

        while (cell != first)
        {
            cell -= 2 * stride;
            ties = (4 * ties) + (Is(cell, value) + (2 * Is(cell + stride, value)));
        }

        return Pick(ties, count, random);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int DrawOfEight(byte* first, byte value, ulong random)
    {
        Vector128<byte> low = Vector128.CreateScalar(first[0]).WithElement(1, first[Line])
            .WithElement(2, first[2 * Line]).WithElement(3, first[3 * Line]);
        Vector128<byte> high = Vector128<byte>.Zero.WithElement(4, first[4 * Line]).WithElement(5, first[5 * Line])
            .WithElement(6, first[6 * Line]).WithElement(7, first[7 * Line]);
        return Pick((byte)Vector128.Equals(low | high, Vector128.Create(value)).ExtractMostSignificantBits(), 8, random);
    }

    /// <summary>
    /// Draws a set bit among the first ones: the next from a random place, going round in a random direction. That is fair
    /// between two, and nearly so among more, and takes half the time of a draw by rank.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Pick(ulong ties, int count, ulong random)
    {
        int start = Scale(random, count), goesUp = -(int)(random & 1);
        ulong turned = BitOperations.RotateRight(ties, start);
        int up = BitOperations.TrailingZeroCount(turned), down = 63 ^ BitOperations.LeadingZeroCount(turned);
        return (start + ((up & goesUp) | (down & ~goesUp))) & 63;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Is(byte* cell, byte value) => *cell == value ? 1U : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Scale(ulong random, int count) => (int)(((ushort)random * (long)count) >> 16);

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
}
