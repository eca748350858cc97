using System.Globalization;
using System.Net;
using System.Text;
using GraphColoring.IO.Text;

namespace GraphColoring.IO.Formats;

/// <summary>
/// Reads GML: keys, each with a number, a string or a bracketed list of more keys. Direction is ignored.
/// </summary>
internal sealed class GmlReader(LineReader lines)
{
    private readonly Scanner _text = new(lines);

    // Each number that was first met in another spelling than its plain one, such as 1 in "01" or "1.0".
    private readonly Dictionary<string, string> _spellings = [];
    private int _depth;

    // Whether the last key stood in lower case, as GML's own do, and whether the last value stood in quotes.
    private bool _isLowerCase, _isQuoted;

    public static FileFormat Format { get; } = new(GraphFormat.Gml, "gml", [".gml"], Read)
    {
        IsMarked = sample => sample.Data.Any(line => line.Contains('['))
            && sample.Passes(lines => new GmlReader(lines).StartsWithGraph()),
        Fits = sample => sample.Hint == GraphFormat.Gml && sample.Data.Any(line => line.Contains('[')),
    };

    private static ColoringProblem<string> Read(Input input)
    {
        var reader = new GmlReader(input.Lines);
        var nodes = new DeclaredNodes(input);
        bool hasGraph = false;
        while (reader.NextKey() is { } key)
        {
            bool isGraph = key == "graph" && reader.IsOwnList();
            hasGraph |= isGraph;
            if (isGraph && input.ChoosesNextGraph(input.Lines.Number))
            {
                reader.ReadGraph(nodes, input.Edges);
            }
            else
            {
                reader.ReadValue();
            }
        }

        return hasGraph ? nodes.Build() : throw input.Lines.FileError("there is no list 'graph [ ... ]'.");
    }

    // A few keys, such as Creator and Version, may come first.
    private bool StartsWithGraph()
    {
        for (int keys = 0; keys < 8 && NextKey() is { } key; keys++, ReadValue())
        {
            if (key == "graph" && IsOwnList())
            {
                return TryOpen();
            }
        }

        return false;
    }

    // A key in another case, such as Node "x", may be a user's attribute.
    private bool IsOwnList()
    {
        SkipComments();
        return _isLowerCase || _text.Current == '[';
    }

    private void ReadGraph(DeclaredNodes nodes, EdgeCollector edges)
    {
        Open("graph");
        var fields = new Dictionary<string, Value>();
        while (NextKey() is { } key)
        {
            if (key is not ("node" or "edge") || !IsOwnList())
            {
                ReadValue();
                continue;
            }

            long line = lines.Number;
            ReadFields(key, fields);
            string? Text(string name) => fields.GetValueOrDefault(name).Text;
            string Id(string name) => fields.GetValueOrDefault(name) switch
            {
                { Text: { } id, IsQuoted: var isQuoted } => isQuoted ? id : FirstSpelling(id, nodes),
                _ => throw lines.Error(line, $"the {key} has no '{name}'."),
            };

            if (key == "node")
            {
                nodes.Declare(Id("id"), Text("label") ?? Text("name"), line);
            }
            else
            {
                double weight = edges.KeepsWeights ? edges.Weight(Text("weight") ?? Text("value"), line) : 1;
                edges.Add(nodes.Use(Id("source"), line), nodes.Use(Id("target"), line), weight);
            }
        }
    }

    private string FirstSpelling(string id, DeclaredNodes nodes)
    {
        if ((_spellings.Count == 0 && id is [not '0', ..] or "0" && Numbers.IsInteger(id))
            || !decimal.TryParse(id, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number))
        {
            return id;
        }

        string plain = number.ToString("G29", CultureInfo.InvariantCulture);
        return _spellings.GetValueOrDefault(plain) ?? (nodes.Find(plain) >= 0 ? plain : _spellings[plain] = id);
    }

    private void ReadFields(string what, Dictionary<string, Value> fields)
    {
        fields.Clear();
        Open(what);
        while (NextKey() is { } key)
        {
            var field = new Value(_isLowerCase, ReadValue(), _isQuoted);
            bool isKnown = key is "id" or "label" or "name" or "source" or "target" or "weight" or "value";
            if (isKnown && !fields.TryAdd(key, field) && field.IsLowerCase && !fields[key].IsLowerCase)
            {
                fields[key] = field;
            }
        }
    }

    /// <summary>The next key of the open list, or null when that list is closed.</summary>
    private string? NextKey()
    {
        SkipComments();
        if (_text.IsAtEnd)
        {
            return _depth == 0 ? null : throw lines.Error("a list is never closed. The file may be cut off.");
        }

        if (_depth > 0 && _text.TryTake("]"))
        {
            _depth--;
            return null;
        }

        string key = char.IsLetter(_text.Current) || _text.Current == '_'
            ? NextWord()
            : throw lines.Error($"a key must start with a letter, not with {Words.Quote($"{_text.Current}")}.");
        _isLowerCase = !key.AsSpan().ContainsAnyInRange('A', 'Z');
        return _isLowerCase ? key : key.ToLowerInvariant();
    }

    /// <summary>A number or a string. A list is passed over, and gives null.</summary>
    private string? ReadValue()
    {
        if (TryOpen())
        {
            while (NextKey() is not null)
            {
                ReadValue();
            }

            return null;
        }

        _isQuoted = _text.TryTake("\"");
        if (!_isQuoted)
        {
            return NextWord() is { Length: > 0 } word ? word : throw lines.Error("a key has no value.");
        }

        var value = new StringBuilder();
        long line = lines.Number;
        for (char letter; (letter = _text.TakeWithin("string", line)) != '"';)
        {
            value.Append(letter);
        }

        return WebUtility.HtmlDecode(value.ToString());
    }

    private void Open(string what)
    {
        if (!TryOpen())
        {
            throw lines.Error($"'{what}' must be followed by a list in brackets.");
        }
    }

    private bool TryOpen()
    {
        SkipComments();
        bool opens = _text.TryTake("[");
        Nesting.Require(_depth += opens ? 1 : 0, lines, lines.Number);
        return opens;
    }

    private string NextWord() =>
        _text.TakeWhile(letter => !char.IsWhiteSpace(letter) && letter is not ('[' or ']' or '"'));

    private void SkipComments()
    {
        for (_text.SkipBlanks(); _text.Current == '#'; _text.SkipBlanks())
        {
            _text.SkipLine();
        }
    }

    private readonly record struct Value(bool IsLowerCase, string? Text, bool IsQuoted);
}
