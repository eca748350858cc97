using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;

namespace GraphColoring.IO.Text;

/// <summary>The words of a line, which blanks separate.</summary>
internal ref struct Words(ReadOnlySpan<byte> line, LineReader lines)
{
    public const int MostDigits = 18;
    private const int MostQuoted = 40;
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private readonly ReadOnlySpan<byte> _line = line;
    private int _position;

    /// <summary>Whether a word is left.</summary>
    public bool HasMore => First != 0;

    /// <summary>The first byte of the next word, or 0.</summary>
    public byte First
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            for (; _position < _line.Length; _position++)
            {
                if (!IsBlank(_line[_position]))
                {
                    // A NUL is part of a word, and must not look like the end.
                    return Math.Max(_line[_position], (byte)1);
                }
            }

            return 0;
        }
    }

    /// <summary>The words of the next line that is neither blank nor a comment. There are none at the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Words NextLine(LineReader lines)
    {
        while (lines.TryRead(out ReadOnlySpan<byte> line))
        {
            var words = new Words(line, lines);
            if (words.First is not (0 or (byte)'#' or (byte)'%'))
            {
                return words;
            }
        }

        return default;
    }

    /// <summary>Text that is not UTF-8 is taken as Windows-1252.</summary>
    public static string Decode(ReadOnlySpan<byte> text) =>
        (Utf8.IsValid(text) ? Encoding.UTF8 : Windows1252).GetString(text);

    /// <summary>Quotes input in a message, which stays one short line.</summary>
    public static string Quote(string text)
    {
        string shown = string.Concat(text.Take(MostQuoted).Select(letter => char.IsControl(letter) ? '?' : letter));
        return text.Length > MostQuoted ? $"'{shown}...'" : $"'{shown}'";
    }

    public static string Quote(ReadOnlySpan<byte> text) => Quote(Decode(text[..Math.Min(text.Length, 4 * MostQuoted)]));

    /// <summary>Whether a name has a blank that does not separate words, such as a no-break space.</summary>
    public static bool HasOddBlank(string name) =>
        !Ascii.IsValid(name) && name.Any(letter => letter > '~' && char.IsWhiteSpace(letter));

    public static string OddBlankWarning(string name) =>
        $"a no-break space or the like, as in {Quote(name)}, did not separate names. If it should, "
            + "replace it with a space.";

    /// <summary>The value of a word of digits, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long ToNumber(ReadOnlySpan<byte> word)
    {
        long value = 0;
        foreach (byte letter in word)
        {
            uint digit = (uint)(letter - '0');
            if (digit > 9)
            {
                return -1;
            }

            value = (10 * value) + digit;
        }

        return word.Length is 0 or > MostDigits ? -1 : value;
    }

    /// <summary>The next word, which is empty at the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Next()
    {
        ReadOnlySpan<byte> line = _line;
        int start = _position;
        while ((uint)start < (uint)line.Length && IsBlank(line[start]))
        {
            start++;
        }

        int end = start;
        while ((uint)end < (uint)line.Length && !IsBlank(line[end]))
        {
            end++;
        }

        _position = end;
        return line[start..end];
    }

    /// <summary>The next word, which must be a whole number. <paramref name="what"/> says what it stands for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Number(string what)
    {
        ReadOnlySpan<byte> word = Next();
        long value = ToNumber(word);
        return value >= 0 ? value : throw NotANumber(lines, word, what);
    }

    /// <summary>The next word as a vertex from 1 to the count, returned as counted from 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Vertex(int count, string what = "vertex")
    {
        long value = Number(what);
        return value >= 1 && value <= count ? (int)value - 1 : throw OutOfRange(lines, value, count, what);
    }

    /// <summary>What is left of the line.</summary>
    public ReadOnlySpan<byte> Rest() => HasMore ? _line[_position..] : [];

    /// <summary>The next word, or all that stands between the quotes that open it.</summary>
    public string NextName()
    {
        ReadOnlySpan<byte> rest = Rest();
        int length = rest is [(byte)'"', ..] ? rest[1..].IndexOf((byte)'"') : -1;
        if (length < 0)
        {
            return lines.Decode(Next());
        }

        _position += length + 2;
        return lines.Decode(rest.Slice(1, length));
    }

    public void End()
    {
        if (HasMore)
        {
            throw lines.Error($"unexpected {Quote(Next())} at the end of the line.");
        }
    }

    // Ctrl+Z ends some files from DOS.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsBlank(byte letter) =>
        letter <= ' ' && letter is (byte)' ' or (byte)'\t' or (byte)'\f' or 0x1A;

    private static InputException NotANumber(LineReader lines, ReadOnlySpan<byte> word, string what) =>
        lines.Error(word.IsEmpty
        ? $"the {what} is missing."
        : $"the {what} must be a whole number from 0 up, of at most {MostDigits} digits, not {Quote(word)}.");

    private static InputException OutOfRange(LineReader lines, long value, int count, string what) =>
        lines.Error($"{what} {value} is outside the range of 1 to {count}.");
}
