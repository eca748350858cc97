namespace GraphColoring.IO.Text;

/// <summary>The text letter by letter, for languages in which a line end is just a blank.</summary>
internal sealed class Scanner(LineReader lines)
{
    private string _line = "";
    private int _position;

    public bool IsAtEnd => _position == _line.Length && !TryReadLine();

    /// <summary>The next letter, or NUL at the end.</summary>
    public char Current => IsAtEnd ? '\0' : _line[_position];

    public void SkipBlanks()
    {
        while (char.IsWhiteSpace(Current) || Current == '\x1A')
        {
            _position++;
        }
    }

    public void SkipLine() => _position = _line.Length;

    /// <summary>Consumes the text if it comes next, within one line.</summary>
    public bool TryTake(string text)
    {
        bool isNext = !IsAtEnd && _line.AsSpan(_position).StartsWith(text, StringComparison.Ordinal);
        _position += isNext ? text.Length : 0;
        return isNext;
    }

    /// <summary>Consumes a letter of something that was opened on the given line, and must be closed.</summary>
    public char TakeWithin(string what, long line) =>
        IsAtEnd ? throw lines.Error(line, $"this {what} is never closed.") : _line[_position++];

    /// <summary>Consumes the letters of this line for as long as they pass the test.</summary>
    public string TakeWhile(Func<char, bool> belongs)
    {
        int start = _position;
        while (_position < _line.Length && belongs(_line[_position]))
        {
            _position++;
        }

        return _line[start.._position];
    }

    private bool TryReadLine()
    {
        if (!lines.TryRead(out ReadOnlySpan<byte> line))
        {
            return false;
        }

        (_line, _position) = (lines.Decode(line) + "\n", 0);
        return true;
    }
}
