namespace GraphColoring.IO.Text;

/// <summary>The lines as text with LF ends, for parsers that take a <see cref="TextReader"/>.</summary>
internal sealed class DecodedLines(LineReader lines) : TextReader
{
    private string _line = "";

    // The line end stands just beyond the line.
    private int _position = 1;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        int written = 0;
        while (written < buffer.Length)
        {
            if (_position > _line.Length)
            {
                if (!lines.TryRead(out ReadOnlySpan<byte> line))
                {
                    break;
                }

                (_line, _position) = (lines.Decode(line), 0);
            }

            int count = Math.Min(buffer.Length - written, _line.Length - _position);
            _line.AsSpan(_position, count).CopyTo(buffer[written..]);
            (written, _position) = (written + count, _position + count);
            if (written < buffer.Length)
            {
                buffer[written++] = '\n';
                _position++;
            }
        }

        return written;
    }
}
