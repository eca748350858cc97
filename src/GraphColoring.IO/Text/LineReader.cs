using System.Runtime.CompilerServices;
using System.Text;

namespace GraphColoring.IO.Text;

/// <summary>
/// Cuts a stream into lines without copying them. A line ends with LF, CRLF, CR or the end of the stream.
/// </summary>
internal sealed class LineReader(Stream stream, string name, int maxLineLength)
{
    private readonly List<string> _warnings = [];
    private byte[] _buffer = new byte[1 << 18];
    private int _start, _end;
    private bool _isDrained;

    public string Name => name;

    /// <summary>The number of the line last read.</summary>
    public long Number { get; set; }

    /// <summary>What the decoded text has shown of its encoding.</summary>
    public EncodingClues Clues { get; } = new();

    /// <summary>The code page that the text itself names, if its format has a way to.</summary>
    public DeclaredEncoding? Declared { get; set; }

    public IReadOnlyList<string> Warnings => _warnings.AsReadOnly();

    /// <summary>Decodes text that holds names.</summary>
    public string Decode(ReadOnlySpan<byte> text)
    {
        if (!Ascii.IsValid(text))
        {
            if (Declared?.Decode(text) is { } decoded)
            {
                return decoded;
            }

            Clues.Note(text);
        }

        return Words.Decode(text);
    }

    public void Warn(string warning)
    {
        warning = $"{name}: {warning}";
        if (!_warnings.Contains(warning))
        {
            _warnings.Add(warning);
        }
    }

    public InputException Error(long line, string cause) => new(name, line, cause);

    public InputException Error(string cause) => new(name, Number > 0 ? Number : null, cause);

    public InputException FileError(string cause) => new(name, null, cause);

    /// <summary>Reads a line, which is valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryRead(out ReadOnlySpan<byte> line)
    {
        ReadOnlySpan<byte> rest = _buffer.AsSpan(_start, _end - _start);
        int length = rest.IndexOfAny((byte)'\n', (byte)'\r');

        // A CR at the buffer's end may be half of a CRLF.
        if (length < 0 || length + 1 == rest.Length || length > maxLineLength)
        {
            return TryReadAtBufferEnd(out line);
        }

        line = rest[..length];
        _start += length + (rest[length] == '\r' && rest[length + 1] == '\n' ? 2 : 1);
        Number++;
        return true;
    }

    /// <summary>
    /// The short cut for nearly every line of a large file: the prefix if any, then two plain numbers of up to eight
    /// digits within the limits, with single blanks between. Any other line is left for <see cref="TryRead"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryReadPair(char? prefix, int least, int most, out int first, out int second)
    {
        const int Window = 24;
        first = second = 0;
        if (_end - _start < Window || maxLineLength < Window)
        {
            return false;
        }

        ReadOnlySpan<byte> line = _buffer.AsSpan(_start, Window);
        int at = prefix is null ? 0 : 2;
        if ((prefix is not null && (line[0] != prefix || line[1] != ' '))
            || !Digits.TryParse(line, ref at, out first) || line[at++] is not ((byte)' ' or (byte)'\t')
            || !Digits.TryParse(line, ref at, out second) || line[at += line[at] == '\r' ? 1 : 0] != '\n'
            || Math.Min(first, second) < least || Math.Max(first, second) > most)
        {
            return false;
        }

        _start += at + 1;
        Number++;
        return true;
    }

    /// <summary>The next bytes, without consuming them. There are fewer than asked for only at the end.</summary>
    public ReadOnlySpan<byte> Peek(int count)
    {
        while (_end - _start < count && !_isDrained)
        {
            Fill();
        }

        return _buffer.AsSpan(_start, Math.Min(count, _end - _start));
    }

    /// <summary>Consumes the next bytes, which are valid until the next call.</summary>
    public ReadOnlySpan<byte> Take(int count)
    {
        ReadOnlySpan<byte> bytes = Peek(count);
        _start += bytes.Length;
        return bytes;
    }

    /// <summary>The bytes that are left.</summary>
    public Stream Rest() => new PullStream(buffer =>
    {
        ReadOnlySpan<byte> bytes = Take(Math.Min(buffer.Length, 1 << 16));
        bytes.CopyTo(buffer);
        return bytes.Length;
    });

    /// <summary>A reader of its own over some bytes of this one.</summary>
    public LineReader Over(ReadOnlySpan<byte> bytes) =>
        new(Stream.Null, name, maxLineLength) { _buffer = bytes.ToArray(), _end = bytes.Length, _isDrained = true };

    /// <summary>
    /// A reader over the next bytes, which are not consumed. Only a line that fills most of them is cut.
    /// </summary>
    public LineReader Sample(int length)
    {
        ReadOnlySpan<byte> bytes = Peek(length);
        int wholeLines = bytes.LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
        return Over(bytes.Length < length || wholeLines < length / 2 ? bytes : bytes[..wholeLines]);
    }

    /// <summary>The lines of a sample that are not blank.</summary>
    public List<string> SampleLines(int length)
    {
        var texts = new List<string>();
        for (LineReader sample = Sample(length); sample.TryRead(out ReadOnlySpan<byte> line);)
        {
            texts.Add(Words.Decode(line).TrimEnd('\x1A'));
        }

        return texts.FindAll(text => !string.IsNullOrWhiteSpace(text));
    }

    private bool TryReadAtBufferEnd(out ReadOnlySpan<byte> line)
    {
        for (int searched = 0; ; Fill())
        {
            ReadOnlySpan<byte> rest = _buffer.AsSpan(_start.._end);
            int found = rest[searched..].IndexOfAny((byte)'\n', (byte)'\r');
            searched = found < 0 ? rest.Length : searched + found;
            if (searched > maxLineLength)
            {
                throw new InputException(
                    name, Number + 1, $"the line is longer than the limit of {maxLineLength} bytes.");
            }

            if (_isDrained || searched + 1 < rest.Length)
            {
                line = rest[..searched];
                _start += Math.Min(rest.Length, searched + (rest[searched..].StartsWith("\r\n"u8) ? 2 : 1));
                Number += rest.IsEmpty ? 0 : 1;
                return !rest.IsEmpty;
            }
        }
    }

    private void Fill()
    {
        int kept = _end - _start;
        if (_end == _buffer.Length)
        {
            byte[] target = kept < _buffer.Length
                ? _buffer
                : new byte[Math.Min(2L * kept, Math.Max(maxLineLength, kept) + (1L << 18))];
            _buffer.AsSpan(_start, kept).CopyTo(target);
            (_buffer, _start, _end) = (target, 0, kept);
        }

        int read = stream.Read(_buffer.AsSpan(_end));
        _end += read;
        _isDrained = read == 0;
    }
}
