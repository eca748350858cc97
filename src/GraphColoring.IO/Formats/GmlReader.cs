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
    private int _depth;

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
            hasGraph |= key == "graph";
            if (key == "graph" && input.ChoosesNextGraph(input.Lines.Number))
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
            if (key == "graph")
            {
                return TryOpen();
            }
        }

        return false;
    }

    private void ReadGraph(DeclaredNodes nodes, EdgeCollector edges)
    {
        Open("graph");
        var fields = new Dictionary<string, string?>();
        while (NextKey() is { } key)
        {
            if (key is not ("node" or "edge"))
            {
                ReadValue();
                continue;
            }

            long line = lines.Number;
            ReadFields(key, fields);
            string Required(string field) =>
                fields.GetValueOrDefault(field) ?? throw lines.Error(line, $"the {key} has no '{field}'.");
            if (key == "node")
            {
                nodes.Declare(
                    Required("id"), fields.GetValueOrDefault("label") ?? fields.GetValueOrDefault("name"), line);
            }
            else
            {
                string? weight = fields.GetValueOrDefault("weight") ?? fields.GetValueOrDefault("value");
                edges.Add(nodes.Use(Required("source"), line), nodes.Use(Required("target"), line),
                    edges.Weight(weight, line));
            }
        }
    }

    private void ReadFields(string what, Dictionary<string, string?> fields)
    {
        fields.Clear();
        Open(what);
        while (NextKey() is { } key)
        {
            string? value = ReadValue();
            if (key is "id" or "label" or "name" or "source" or "target" or "weight" or "value")
            {
                fields.TryAdd(key, value);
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

        return char.IsLetter(_text.Current) || _text.Current == '_'
            ? NextWord().ToLowerInvariant()
            : throw lines.Error($"a key must start with a letter, not with {Words.Quote($"{_text.Current}")}.");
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

        if (!_text.TryTake("\""))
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
}
