using System.Net;
using System.Text.RegularExpressions;
using GraphColoring.IO.Text;

namespace GraphColoring.IO.Formats;

/// <summary>
/// Reads Graphviz's DOT, with a method for each rule of its grammar. Direction and ports are ignored.
/// </summary>
internal sealed partial class DotReader(Input input, DotTokens tokens)
{
    private readonly NameTable _ids = new(input);
    private readonly Dictionary<int, string> _labels = [];

    // The nodes of the open statements, as mentioned. Those of an edge's end or of a subgraph are a range of it.
    private readonly List<int> _mentions = [];
    private readonly Dictionary<string, HashSet<int>> _subgraphs = [];

    // The edges so far of a strict graph, which has each only once.
    private HashSet<(int, int)>? _strictEdges;
    private bool _isDirected;

    public static FileFormat Format { get; } = new(GraphFormat.Dot, "dot", [".dot", ".gv"], Read)
    {
        IsMarked = sample => sample.Data.Any(line => line.Contains('{'))
            && sample.Passes(lines => TakeHeader(new DotTokens(lines)) is (_, _)),
        Fits = sample => sample.Hint == GraphFormat.Dot
            && sample.Data.Any(line => line.Contains("graph", StringComparison.OrdinalIgnoreCase)
                || line.StartsWith("/*", StringComparison.Ordinal)),
    };

    private static ColoringProblem<string> Read(Input input)
    {
        var tokens = new DotTokens(input.Lines);
        var reader = new DotReader(input, tokens);
        do
        {
            bool isChosen = (tokens.IsAt("strict") || tokens.IsAt("graph") || tokens.IsAt("digraph"))
                && input.ChoosesNextGraph(tokens.Line);
            (bool isStrict, bool isDirected) = TakeHeader(tokens);
            if (isChosen)
            {
                (reader._strictEdges, reader._isDirected) = (isStrict ? [] : null, isDirected);
                reader.ReadStatements(1, 1);
            }
            else
            {
                SkipBody(tokens);
            }

            tokens.TryTake(";");
        }
        while (!tokens.IsAt(""));
        return (NameTable.OfLabels(input, reader._labels) ?? reader._ids).For(input.Edges.Build());
    }

    private static (bool IsStrict, bool IsDirected) TakeHeader(DotTokens tokens)
    {
        bool isStrict = tokens.TryTake("strict"), isDirected = tokens.TryTake("digraph");
        if (!isDirected)
        {
            tokens.Take("graph");
        }

        if (tokens.IsAtName)
        {
            tokens.TakeName();
        }

        tokens.Take("{");
        return (isStrict, isDirected);
    }

    private static void SkipBody(DotTokens tokens)
    {
        for (long depth = 1; depth > 0; tokens.Advance())
        {
            depth += tokens.IsAt("") ? throw tokens.Expected("'}'") : tokens.IsAt("{") ? 1 : tokens.IsAt("}") ? -1 : 0;
        }
    }

    // Graphviz expands entities in a label, \N to the id, and \n, \l and \r to line breaks.
    private static string Expand(string label, string id) => WebUtility.HtmlDecode(Escape().Replace(label, escape =>
        escape.Groups[1].Value switch { "N" => id, "n" or "l" or "r" => " ", var letter => letter }));

    [GeneratedRegex(@"\\(.)")]
    private static partial Regex Escape();

    [GeneratedRegex("<[^<>]*>")]
    private static partial Regex Tag();

    /// <summary>Reads up to the closing brace. The weight is that of edges that have none of their own.</summary>
    private void ReadStatements(int depth, double weight)
    {
        Nesting.Require(depth, input.Lines, tokens.Line);
        while (!tokens.TryTake("}"))
        {
            if (tokens.TryTake("edge"))
            {
                weight = ReadWeight() ?? weight;
            }
            else if (tokens.TryTake("node") || tokens.TryTake("graph"))
            {
                ReadAttribute(null);
            }
            else if (!tokens.TryTake(";"))
            {
                ReadStatement(depth, weight);
            }

            if (depth == 1)
            {
                _mentions.Clear();
            }
        }
    }

    private void ReadStatement(int depth, double weight)
    {
        string? name = tokens.IsAtName ? tokens.TakeName() : null;
        if (name is not null && tokens.TryTake("="))
        {
            tokens.TakeName();
            return;
        }

        List<Range> ends = [ReadEnd(name, depth, weight)];
        while (tokens.TryTake("--"))
        {
            ends.Add(ReadEnd(tokens.IsAtName ? tokens.TakeName() : null, depth, weight));
        }

        if (ends.Count > 1)
        {
            AddEdges(ends, ReadWeight() ?? weight);
        }
        else if (ReadAttribute("label") is { } label && name is not null)
        {
            _mentions[ends[0]].ForEach(vertex => _labels[vertex] = Expand(label, _ids[vertex]));
        }
    }

    /// <summary>Reads a subgraph, or nodes with commas between, of which the first name has been taken.</summary>
    private Range ReadEnd(string? name, int depth, double weight)
    {
        int start = _mentions.Count;
        if (name is null)
        {
            ReadSubgraph(depth, weight);
        }

        for (; name is not null; name = tokens.TryTake(",") ? tokens.TakeName() : null)
        {
            _mentions.Add(_ids.Number(name));
            while (tokens.TryTake(":"))
            {
                tokens.TakeName();
            }
        }

        return start.._mentions.Count;
    }

    private void ReadSubgraph(int depth, double weight)
    {
        int start = _mentions.Count;
        bool followsEdge = tokens.FollowsEdge;
        string? name = tokens.TryTake("subgraph") && tokens.IsAtName ? tokens.TakeName() : null;
        if (tokens.TryTake("{"))
        {
            ReadStatements(depth + 1, weight);
        }
        else if (name is null)
        {
            throw tokens.Expected("a node, a subgraph or '}'");
        }

        // A subgraph that is opened again still has its earlier nodes, which matters where it is an end.
        if (name is not null)
        {
            HashSet<int> members = _subgraphs.GetValueOrDefault(name) ?? (_subgraphs[name] = []);
            members.UnionWith(_mentions[start..]);
            _mentions.AddRange(followsEdge || tokens.IsAt("--") ? members : []);
        }
    }

    private void AddEdges(List<Range> ends, double weight)
    {
        List<int>[] sets =
            [.. ends.Select(end => _mentions[end]).Select(set => set.Count > 1 ? [.. set.Distinct()] : set)];
        foreach ((List<int> tails, List<int> heads) in sets.Zip(sets.Skip(1)))
        {
            input.Edges.RequireEdges(input.Edges.Listed + ((long)tails.Count * heads.Count));
            foreach (int tail in tails)
            {
                foreach (int head in heads)
                {
                    if (_strictEdges?.Add(_isDirected || tail < head ? (tail, head) : (head, tail)) != false)
                    {
                        input.Edges.Add(tail, head, weight);
                    }
                }
            }
        }
    }

    private double? ReadWeight()
    {
        long line = tokens.Line;
        return ReadAttribute("weight") is { } weight ? input.Edges.Weight(weight, line) : null;
    }

    /// <summary>
    /// Reads any lists of attributes, and returns the last value of one of them. Of HTML, only the text is kept.
    /// </summary>
    private string? ReadAttribute(string? wanted)
    {
        string? found = null;
        while (tokens.TryTake("["))
        {
            while (!tokens.TryTake("]"))
            {
                bool isWanted = tokens.TakeName() == wanted;
                if (tokens.TryTake("="))
                {
                    (bool isHtml, string value) = (tokens.IsAtHtml, tokens.TakeName());
                    found = !isWanted ? found : isHtml ? Tag().Replace(value, "").Trim() : value;
                }

                _ = tokens.TryTake(",") || tokens.TryTake(";");
            }
        }

        return found;
    }
}
