using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphColoring.Kernels;

/// <summary>Draws one of a lane's bytes that equal a value, from consecutive lines, by the low 16 random bits. At least one does.</summary>
internal static unsafe class Ties
{
    private const int Line = BitPlanes.Lanes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Draw(byte* first, int count, int value, ulong random)
    {
        if (count > 64)
        {
            return DrawOfMany(first, count, value, random);
        }

        // Lines come in pairs, and a spare one equals nothing.
        ulong ties = 0;
        for (byte* cell = first + ((count + (count & 1)) * Line); cell != first;)
        {
            cell -= 2 * Line;
            ties = (4 * ties) + Pair(cell, value);
        }

        return Pick(ties, random);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int DrawOfEight(byte* first, int value, ulong random)
    {
        uint low = Pair(first, value) + (4 * Pair(first + (2 * Line), value));
        uint high = Pair(first + (4 * Line), value) + (4 * Pair(first + (6 * Line), value));
        return Pick(low + (16 * high), random);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Pair(byte* cell, int value) => (*cell == (byte)value ? 1U : 0) + (2 * (cell[Line] == (byte)value ? 1U : 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Pick(ulong ties, ulong random) => Hardware.SelectBit(ties, Scale(random, BitOperations.PopCount(ties)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Scale(ulong random, int count) => (int)(((ushort)random * (long)count) >> 16);

    [MethodImpl(Hardware.Hot)]
    private static int DrawOfMany(byte* first, int count, int value, ulong random)
    {
        int ties = 0, index = -1;
        for (int i = 0; i < count; i++)
        {
            ties += first[i * Line] == value ? 1 : 0;
        }

        for (int rank = Scale(random, ties); rank >= 0;)
        {
            rank -= first[++index * Line] == value ? 1 : 0;
        }

        return index;
    }
}
