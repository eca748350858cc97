using System.Text.Json;
using System.Text.RegularExpressions;
using GraphColoring.IO.Text;
using GraphColoring.IO.Text.Tables;

namespace GraphColoring.IO.Formats;

/// <summary>
/// Reads JSON with a list of "nodes" and one of "links" or "edges", as NetworkX and D3 have it. Cytoscape has these
/// under "elements", or mixes them in one list.
/// </summary>
internal sealed partial class NodeLinkReader(Input input)
{
    private readonly DeclaredNodes _nodes = new(input);
    private readonly JsonLists _json = new(input.Lines);

    // The vertices under their names, which links may use where nodes have no ids.
    private readonly Dictionary<string, int> _byName = [];
    private bool _hasIds, _hasNumbersAsIds;
    private int _nodeCount;

    public static FileFormat Format { get; } =
        new(GraphFormat.NodeLinkJson, "json", [".json", ".cyjs"], input => new NodeLinkReader(input).Read())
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

    // Programs keep an edge's own attributes beside its ends, or in an object of their own.
    private static JsonElement? Weight(JsonElement? item)
    {
        if (item is not { ValueKind: JsonValueKind.Object } link)
        {
            return null;
        }

        string[] spellings = [.. link.EnumerateObject().Select(member => member.Name).Where(Headings.IsWeight)];
        return Field(link, ["weight", .. spellings, "value"])
            ?? Weight(Field(link, "attributes", "properties", "metadata", "data"));
    }

    private ColoringProblem<string> Read()
    {
        bool isGraph = ReadLists(null) || (_nodeCount == 0 && (ReadLists("elements") || ReadMixed("elements")))
            || (_nodeCount == 0 && ReadMixed(null) && input.Edges.Listed > 0);
        return isGraph ? _nodes.Build() : throw input.Lines.FileError(
            "this JSON is no graph in node-link form: an object with 'nodes', and 'links' or 'edges', "
            + "or with Cytoscape's 'elements'.");
    }

    // Cytoscape leaves out a list that would be empty.
    private bool ReadLists(string? parent)
    {
        bool hasNodes = _json.Read(parent, ["nodes"], ReadNode);
        return _json.Read(parent, ["links", "edges"], (link, line) => ReadLink(link, line, hasNodes))
            || (hasNodes && parent is not null);
    }

    private bool ReadMixed(string? parent)
    {
        bool Visit(bool links, Action<JsonElement, long> read) => _json.Read(parent, [], (item, line) =>
        {
            if (IsLink(item, line) == links)
            {
                read(item, line);
            }
        });

        return Visit(links: false, ReadNode)
            && Visit(links: true, (link, line) => ReadLink(link, line, hasNodes: _nodeCount > 0));
    }

    private bool IsLink(JsonElement item, long line)
    {
        if (item.ValueKind != JsonValueKind.Object)
        {
            throw input.Lines.Error(line, "a bare list could hold pairs, neighbors or the rows of a matrix. "
                + """Put pairs in an object, as in {"edges": [[1, 2], [2, 3]]}.""");
        }

        string? group = Text(Field(item, "group"));
        return group == "edges" || (group != "nodes" && Field(item, "source", "from", "target", "to") is not null);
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

        double weight = input.Edges.KeepsWeights ? input.Edges.Weight(Text(Weight(link)), line) : 1;
        input.Edges.Add(End("source", "from", 0), End("target", "to", 1), weight);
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
