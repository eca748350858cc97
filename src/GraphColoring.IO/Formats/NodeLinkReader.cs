using System.Text.Json;
using System.Text.RegularExpressions;
using GraphColoring.IO.Text;

namespace GraphColoring.IO.Formats;

/// <summary>Reads JSON with a list of "nodes" and one of "links" or "edges", as NetworkX and D3 have it.</summary>
internal sealed partial class NodeLinkReader(Input input)
{
    private readonly DeclaredNodes _nodes = new(input);
    private readonly JsonLists _json = new(input.Lines);

    // The vertices under their names, which links may use where nodes have no ids.
    private readonly Dictionary<string, int> _byName = [];
    private bool _hasIds, _hasNumbersAsIds;
    private int _nodeCount;

    public static FileFormat Format { get; } =
        new(GraphFormat.NodeLinkJson, "json", [".json"], input => new NodeLinkReader(input).Read())
        {
            IsMarked = sample => Start().IsMatch(string.Concat(sample.Data.SkipWhile(IsComment).Take(3))),
            Fits = sample => sample.Hint == GraphFormat.NodeLinkJson && sample.First is ['{' or '[', ..],
        };

    [GeneratedRegex("""^(\{\s*"|\[\s*[\[{])""")]
    private static partial Regex Start();

    private static bool IsComment(string line) => line.StartsWith("//", StringComparison.Ordinal);

    private static JsonElement? Field(JsonElement item, params ReadOnlySpan<string> names)
    {
        foreach (string name in item.ValueKind == JsonValueKind.Object ? names : [])
        {
            if (item.TryGetProperty(name, out JsonElement value) && value.ValueKind != JsonValueKind.Null)
            {
                return value;
            }
        }

        // Cytoscape keeps an item's fields one level down.
        bool hasData = item.ValueKind == JsonValueKind.Object && item.TryGetProperty("data", out item);
        return hasData ? Field(item, names) : null;
    }

    // NetworkX writes a tuple as a list, and 1.0 is the same number as 1.
    private static string? Text(JsonElement? value) => value switch
    {
        { ValueKind: JsonValueKind.String } text => text.GetString(),
        { ValueKind: JsonValueKind.Array } list =>
            $"({string.Join(", ", list.EnumerateArray().Select(part => Text(part)))})",
        _ => value?.GetRawText() is [.. var whole, '.', '0'] ? whole : value?.GetRawText(),
    };

    private ColoringProblem<string> Read()
    {
        bool hasNodes = _json.Read(["nodes"], ReadNode);
        return _json.Read(["links", "edges"], (link, line) => ReadLink(link, line, hasNodes))
            ? _nodes.Build()
            : throw input.Lines.FileError(
                "this JSON is no graph in node-link form: an object with 'nodes', and 'links' or 'edges'.");
    }

    private void ReadNode(JsonElement node, long line)
    {
        JsonElement? id = node.ValueKind == JsonValueKind.Object ? Field(node, "id", "key") : node;
        if (_nodes.Count > 0 && _hasIds != id is not null)
        {
            throw input.Lines.Error(line, "some nodes have an 'id' and some have none.");
        }

        string? label = Text(Field(node, "label", "name"));
        _hasIds = id is not null;
        _hasNumbersAsIds |= _hasIds && Numbers.IsNumber(Text(id)!);
        if (!_hasIds && label is not null && !_byName.TryAdd(label, _nodes.Count))
        {
            _byName[label] = -1;
        }

        _nodes.Declare(Text(id) ?? $"{_nodes.Count}", label, line);
        _nodeCount++;
    }

    private void ReadLink(JsonElement link, long line, bool hasNodes)
    {
        int End(string name, string otherName, int place)
        {
            JsonElement end = link.ValueKind == JsonValueKind.Array && link.GetArrayLength() > 1 ? link[place]
                : Field(link, name, otherName) ?? throw input.Lines.Error(line, $"a link has no '{name}'.");

            // D3 replaces each end with its node.
            end = Field(end, _hasIds ? ["id", "key"] : ["index", "name", "id"]) ?? end;
            if (!hasNodes && _nodes.Find(Text(end)!) < 0)
            {
                _nodes.Declare(Text(end)!, null, line);
            }

            return hasNodes ? Vertex(end, line) : _nodes.Find(Text(end)!);
        }

        input.Edges.Add(End("source", "from", 0), End("target", "to", 1),
            input.Edges.Weight(Text(Field(link, "weight", "value")), line));
    }

    private int Vertex(JsonElement end, long line)
    {
        string text = Text(end)!;

        // Old NetworkX and D3 give indexes even where the nodes have names as ids.
        if (end.ValueKind == JsonValueKind.Number && !_hasNumbersAsIds)
        {
            return NameTable.PlainNumber(text) is >= 0 and var index && index < _nodeCount
                ? (int)index
                : throw input.Lines.Error(
                    line, $"a link uses the node {Words.Quote(text)}, but the indexes go from 0 to {_nodeCount - 1}.");
        }

        return _hasIds ? _nodes.Use(text, line)
            : _byName.GetValueOrDefault(text, -1) is >= 0 and var named ? named
            : throw input.Lines.Error(
                line, $"a link uses the name {Words.Quote(text)}, which no node has, or more than one.");
    }
}
