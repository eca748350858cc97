using System.Text;
using GraphColoring.IO.Text;

namespace GraphColoring.IO.Formats;

/// <summary>The tokens of DOT, without its comments.</summary>
internal sealed class DotTokens
{
    private readonly LineReader _lines;
    private readonly Scanner _text;

    // The current token. A keyword is in lower case, and the end is an empty sign.
    private string _token = "";

    public DotTokens(LineReader lines)
    {
        (_lines, _text) = (lines, new Scanner(lines));
        Advance();
    }

    /// <summary>Whether the current token is a name, and not a keyword or a sign.</summary>
    public bool IsAtName { get; private set; }

    /// <summary>Whether the current token is a name in angle brackets.</summary>
    public bool IsAtHtml { get; private set; }

    /// <summary>Whether the token before the current one is the sign of an edge.</summary>
    public bool FollowsEdge { get; private set; }

    public long Line { get; private set; }

    public bool IsAt(string sign) => !IsAtName && _token == sign;

    public bool TryTake(string sign)
    {
        bool isAt = IsAt(sign);
        if (isAt)
        {
            Advance();
        }

        return isAt;
    }

    public void Take(string sign)
    {
        if (!TryTake(sign))
        {
            throw Expected($"'{sign}'");
        }
    }

    public string TakeName()
    {
        string name = IsAtName ? _token : throw Expected("a name");
        Advance();
        return name;
    }

    public InputException Expected(string what) => _lines.Error(Line, IsAt("")
        ? $"the file ends where {what} should come. It may be cut off."
        : $"{what} should come here, not {Words.Quote(_token)}.");

    private static bool IsInName(char letter) =>
        char.IsAsciiLetterOrDigit(letter) || letter is '_' or '.' || (letter > '~' && !char.IsWhiteSpace(letter));

    public void Advance()
    {
        SkipComments();
        FollowsEdge = IsAt("--");
        (Line, IsAtName, IsAtHtml) = (Math.Max(1, _lines.Number), true, _text.Current == '<');
        if (_text.Current is '"' or '<')
        {
            _token = IsAtHtml ? ReadHtml() : ReadQuoted();
        }
        else if (_text.TryTake("--") || _text.TryTake("->"))
        {
            (_token, IsAtName) = ("--", false);
        }
        else if (_text.TryTake("-"))
        {
            _token = char.IsAsciiDigit(_text.Current) || _text.Current == '.'
                ? $"-{_text.TakeWhile(IsInName)}"
                : throw _lines.Error("a name with '-' in it must stand in quotes.");
        }
        else if (IsInName(_text.Current))
        {
            _token = _text.TakeWhile(IsInName);
            IsAtName =
                _token.ToLowerInvariant() is not ("strict" or "graph" or "digraph" or "subgraph" or "node" or "edge");
            _token = IsAtName ? _token : _token.ToLowerInvariant();
        }
        else
        {
            (_token, IsAtName) = (_text.IsAtEnd ? "" : $"{_text.TakeWithin("graph", Line)}", false);
        }
    }

    // Only a quote and a line end are escaped here. Other backslashes stay, for a label to interpret.
    private string ReadQuoted()
    {
        var name = new StringBuilder();
        for (bool goesOn = _text.TryTake("\""); goesOn;)
        {
            if (_text.TryTake("\\\""))
            {
                name.Append('"');
            }
            else if (_text.TryTake(@"\\"))
            {
                name.Append(@"\\");
            }
            else if (_text.TryTake("\""))
            {
                goesOn = TryJoin();
            }
            else if (!_text.TryTake("\\\n"))
            {
                name.Append(_text.TakeWithin("string", Line));
            }
        }

        return name.ToString();
    }

    private bool TryJoin()
    {
        SkipComments();
        if (!_text.TryTake("+"))
        {
            return false;
        }

        SkipComments();
        return _text.TryTake("\"") ? true : throw _lines.Error("a string in quotes must follow '+'.");
    }

    private string ReadHtml()
    {
        var name = new StringBuilder();
        int depth = 0;
        do
        {
            name.Append(_text.TakeWithin("HTML name", Line));
            depth += name[^1] switch { '<' => 1, '>' => -1, _ => 0 };
        }
        while (depth > 0);
        return name.ToString(1, name.Length - 2);
    }

    private void SkipComments()
    {
        for (_text.SkipBlanks(); _text.Current is '#' or '/'; _text.SkipBlanks())
        {
            if (_text.TryTake("/*"))
            {
                for (long line = _lines.Number; !_text.TryTake("*/");)
                {
                    _text.TakeWithin("comment", line);
                }
            }
            else if (_text.TryTake("//") || _text.TryTake("#"))
            {
                _text.SkipLine();
            }
            else
            {
                return;
            }
        }
    }
}
