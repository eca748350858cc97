using System.Buffers;
using System.Text.Unicode;

namespace GraphColoring.IO.Text;

/// <summary>Judges whether text that is not UTF-8 was rightly taken as Windows-1252.</summary>
internal sealed class EncodingClues
{
    public const string Advice = "Name its code page with --encoding, such as windows-1251 or shift_jis.";

    // Bytes that Windows-1252 leaves undefined or gives to rare signs, and that other code pages use for letters.
    private static readonly SearchValues<byte> Rare = SearchValues.Create(
        0x81, 0x82, 0x83, 0x86, 0x87, 0x88, 0x89, 0x8B, 0x8D, 0x8F, 0x90, 0x98, 0x9B, 0x9D, 0x9F,
        0xA4, 0xA5, 0xA6, 0xA8, 0xAC, 0xAF, 0xB1, 0xB3, 0xB6, 0xB8, 0xB9, 0xBC, 0xBE, 0xF7);

    private bool _hasUtf8;
    private long _legacyBytes, _oddBytes;

    /// <summary>
    /// Whether some text was UTF-8 and some was not, so that one name may have been decoded in two ways.
    /// </summary>
    public bool IsMixed => _hasUtf8 && _legacyBytes > 0 && !IsForeign;

    /// <summary>Whether the text that is not UTF-8 looks unlike any Western language.</summary>
    public bool IsForeign => 4 * _oddBytes > _legacyBytes;

    /// <summary>Takes in text that has bytes beyond ASCII.</summary>
    public void Note(ReadOnlySpan<byte> text)
    {
        if (Utf8.IsValid(text))
        {
            _hasUtf8 = true;
            return;
        }

        // Western words have one or two accented letters in a row, next to plain ones.
        for (int start; (start = text.IndexOfAnyInRange((byte)0x80, (byte)0xFF)) >= 0;)
        {
            int length = text[start..].IndexOfAnyInRange((byte)0, (byte)0x7F) is >= 0 and var found
                ? found
                : text.Length - start;
            bool isInWord = IsLetter(text, start - 1) || IsLetter(text, start + length);
            bool isOdd = length > 2 || (length == 2 && !isInWord) || text.Slice(start, length).ContainsAny(Rare);
            _legacyBytes += length;
            _oddBytes += isOdd ? length : 0;
            text = text[(start + length)..];
        }
    }

    private static bool IsLetter(ReadOnlySpan<byte> text, int index) =>
        (uint)index < text.Length && char.IsAsciiLetter((char)text[index]);
}
