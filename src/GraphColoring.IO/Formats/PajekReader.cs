using System.Text.RegularExpressions;
using GraphColoring.IO.Text;

namespace GraphColoring.IO.Formats;

/// <summary>Reads a Pajek network: sections that each start with a line such as "*Vertices 5" or "*Edges".</summary>
internal sealed partial class PajekReader(Input input)
{
    private readonly LineReader _lines = input.Lines;
    private readonly EdgeCollector _edges = input.Edges;
    private readonly Dictionary<int, string> _labels = [];
    private string _section = "";
    private bool _hasVertices, _isChosen;

    // In a two-mode network, a matrix has rows for the first mode and columns for the second.
    private int _firstMode;
    private long _entries;

    public static FileFormat Format { get; } =
        new(GraphFormat.Pajek, "pajek", [".net", ".paj"], input => new PajekReader(input).Read())
        {
            IsMarked = sample => Start().IsMatch(sample.First)
                || sample.Data.Any((sample.Hint == GraphFormat.Pajek ? Start() : VertexCount()).IsMatch),
        };

    private int Rows => _firstMode > 0 ? _firstMode : _edges.VertexCount;

    private int Columns => _edges.VertexCount - _firstMode;

    [GeneratedRegex(@"^\*(vertices|network|edges|arcs)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Start();

    [GeneratedRegex(@"^\*vertices\s+\d", RegexOptions.IgnoreCase)]
    private static partial Regex VertexCount();

    // In a network of several relations, a line may start with the number of its own, as in "2: 1 3".
    private static Words WithoutRelation(Words words)
    {
        Words rest = words;
        return rest.Next() is [.., (byte)':'] ? rest : words;
    }

    private ColoringProblem<string> Read()
    {
        while (_lines.TryRead(out ReadOnlySpan<byte> line))
        {
            var words = new Words(line, _lines);
            if (words.First == '*')
            {
                EndSection();
                StartSection(words);
            }
            else if (words.First is not (0 or (byte)'%' or (byte)'#') && (_isChosen || _section.Length == 0))
            {
                ReadLine(words);
            }
        }

        EndSection();
        return !_hasVertices ? throw _lines.FileError("there is no line such as '*Vertices 5'.")
            : NameTable.OfLabels(input, _labels) is { } names ? names.For(_edges.Build())
            : NumberNames.For(_edges.Build());
    }

    private void StartSection(Words words)
    {
        string previous = _section;
        _section = Words.Decode(words.Next()).Split(':')[0].ToLowerInvariant();
        switch (_section)
        {
            case "*vertices" when previous is "*partition" or "*vector" or "*permutation" or "*cluster" or "*hierarchy":
                // In a project, these give values for the vertices of a network that stands elsewhere.
                _section = "*values";
                break;
            case "*vertices":
                (_hasVertices, _isChosen) = (true, input.ChoosesNextGraph(_lines.Number));
                if (_isChosen)
                {
                    _edges.Declare(words.Number("number of vertices"));
                    _firstMode = (int)Math.Clamp(Words.ToNumber(words.Next()), 0, _edges.VertexCount);
                }

                break;
            case "*edges" or "*arcs" or "*edgeslist" or "*arcslist" or "*matrix" when !_hasVertices:
                throw _lines.Error("the edges come before a line such as '*Vertices 5'.");
            case "*edgeslist" or "*matrix":
                _edges.Listing.IsMirrored |= _isChosen;
                break;
            case not ("*edges" or "*arcs" or "*arcslist" or "*network" or "*description"
                or "*partition" or "*vector" or "*permutation" or "*cluster" or "*hierarchy"):
                throw _lines.Error($"{Words.Quote(_section)} is no section of a Pajek network.");
        }
    }

    private void EndSection()
    {
        if (_isChosen && _section == "*matrix" && _entries != (long)Rows * Columns)
        {
            throw _lines.Error(
                $"the matrix has {_entries} entries, and needs {Rows} rows of {Columns}. The file may be cut off.");
        }

        _entries = 0;
    }

    private void ReadLine(Words words)
    {
        int count = _edges.VertexCount;
        switch (_section)
        {
            case "":
                _lines.Warn("skipped the title above the first line that starts with '*'.");
                break;
            case "*vertices":
                _labels[words.Vertex(count)] = words.NextName().Trim();
                break;
            case "*edges" or "*arcs":
                // Drawing options and times such as [1-3] may follow the weight, or stand in its place.
                words = WithoutRelation(words);
                (int first, int second) = (words.Vertex(count), words.Vertex(count));
                bool hasWeight = words.First != '[' && !char.IsAsciiLetter((char)words.First);
                _edges.Add(first, second, hasWeight ? _edges.Weight(words.Next()) : 1);
                break;
            case "*edgeslist" or "*arcslist":
                words = WithoutRelation(words);
                for (int vertex = ListedVertex(ref words); words.First is not (0 or (byte)'[');)
                {
                    _edges.Add(vertex, ListedVertex(ref words));
                }

                break;
            case "*matrix":
                while (words.HasMore)
                {
                    ReadEntry(words.Next());
                }

                break;
        }
    }

    // A minus before a vertex says nothing about which vertex it is.
    private int ListedVertex(ref Words words)
    {
        words = words.First == '-' ? new Words(words.Rest()[1..], _lines) : words;
        return words.Vertex(_edges.VertexCount);
    }

    // A long row may be broken over several lines, so the entries are just counted.
    private void ReadEntry(ReadOnlySpan<byte> word)
    {
        if (_entries == (long)Rows * Columns)
        {
            throw _lines.Error($"the matrix has more than its {Rows} rows of {Columns} entries.");
        }

        (int row, int column) = ((int)(_entries / Columns), _firstMode + (int)(_entries % Columns));
        _entries++;
        double entry = word is [(byte)'0'] ? 0
            : Numbers.Parse(Words.Decode(word)) ?? throw _lines.Error(
                $"an entry of a matrix must be a number, not {Words.Quote(word)}.");
        if (entry != 0 && row != column)
        {
            _edges.Add(row, column, _edges.Weight(word));
        }
    }
}
