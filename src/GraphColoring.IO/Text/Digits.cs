using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphColoring.IO.Text;

/// <summary>Parses eight bytes at once, with no branch on the number's length.</summary>
internal static class Digits
{
    private const ulong EachByte = 0x0101010101010101;

    /// <summary>
    /// Reads up to eight digits, and moves past them. A leading zero fails. Eight bytes must follow the position.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryParse(ReadOnlySpan<byte> text, ref int position, out int value)
    {
        // A digit becomes its value, and adding 118 to anything greater sets the byte's top bit.
        ulong word = BinaryPrimitives.ReadUInt64LittleEndian(text[position..]) ^ ('0' * EachByte);
        int length = BitOperations.TrailingZeroCount(((word + (118 * EachByte)) | word) & (128 * EachByte)) >> 3;
        bool isPlain = length == 1 || (length > 1 && (byte)word != 0);

        // Neighboring digits are joined to pairs, the pairs to fours, and the fours to the number.
        word <<= 64 - (8 * length);
        word = ((word * 10) + (word >> 8)) & 0x00FF00FF00FF00FF;
        word = ((word * 100) + (word >> 16)) & 0x0000FFFF0000FFFF;
        value = (int)((word * 10_000) + (word >> 32));
        position += length;
        return isPlain;
    }
}
