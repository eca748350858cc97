using System.Runtime.CompilerServices;
using System.Text;
using GraphColoring.Graphs;
using GraphColoring.IO.Text;
using GraphColoring.IO.Text.Tables;

namespace GraphColoring.IO.Formats;

/// <summary>
/// Reads two names from each line. A weight or NetworkX's dictionary may follow, and anything else is ignored.
/// </summary>
internal sealed class EdgeListReader(Input input)
{
    private readonly LineReader _lines = input.Lines;
    private readonly EdgeCollector _edges = input.Edges;
    private readonly NameTable _names = new(input);
    private readonly TwoSides _sides = new(input);

    // The weight on the line last read by TryReadPair, and the number of words between the ends and it.
    private double _weight = 1;
    private int _wordsBeforeWeight;

    public static FileFormat Format { get; } =
        new(GraphFormat.EdgeList, "edges", Extensions, input => new EdgeListReader(input).Read()) { Fits = Fits };

    /// <summary>GWT is an edge list under the header of GAL. It lists a pair at both of its ends.</summary>
    public static FileFormat Gwt { get; } =
        new(GraphFormat.Gwt, "gwt", [".gwt", ".kwt"], input => new EdgeListReader(input).ReadGwt())
        {
            IsMarked = IsGwt,
            Fits = sample => sample.Hint == GraphFormat.Gwt && GalReader.Header(sample) >= 0,
        };

    private static string[] Extensions => [".edges", ".edgelist", ".el", ".konect"];

    private static bool Fits(Sample sample)
    {
        if (sample.Hint == GraphFormat.EdgeList && HasRaggedNames(sample))
        {
            sample.Warn(
                "took the first two words of each line as an edge, though some lines have more names. "
                    + "If names have blanks, save the file as CSV.",
                FileFormats.Shapes);
        }

        if (sample.Hint is GraphFormat.Groups or GraphFormat.EdgeList)
        {
            return sample.Hint == GraphFormat.EdgeList;
        }

        bool hasOnlyAttributes = sample.Body.All(row => row.Length == 2 || (row.Length > 2 && IsAttribute(row[2])));
        if (!hasOnlyAttributes && sample.BodyWidths is not [> 2])
        {
            return false;
        }

        if (!hasOnlyAttributes)
        {
            sample.Warn(
                "read as an edge list, with the ends in the first two columns. --columns chooses others.",
                FileFormats.Shapes);
        }

        if (sample.Hint == GraphFormat.Metis)
        {
            sample.Warn("read as an edge list, since it is not valid as METIS.");
        }

        return true;
    }

    // An edge with a label of several words looks like the header, but hardly counts the vertices below it.
    private static bool IsGwt(Sample sample)
    {
        int header = GalReader.Header(sample);
        string[][] pairs = header >= 0 && sample.Rows[header].Length > 2 ? sample.Rows[(header + 1)..] : [];
        return pairs.Length > 0
            && pairs.All(row => row.Length == 2 || (row.Length == 3 && Numbers.IsNumber(row[2])))
            && pairs.SelectMany(row => row[..2]).Distinct().Count() <= GalReader.RegionCount(sample.Rows[header]);
    }

    // Some edges may have a weight that others lack, but hardly a word, or any number of numbers.
    private static bool HasRaggedNames(Sample sample)
    {
        string[][] rows = [.. sample.Body.Where(row => row is not [_, _, ['{' or '#' or '%', ..], ..])];
        int widths = rows.DistinctBy(row => row.Length).Count();
        return widths > 3 || (widths > 1 && rows.Any(row => row.Length > 2 && !Numbers.IsNumber(row[2])));
    }

    // A weight with a sign or a point, or NetworkX's dictionary.
    private static bool IsAttribute(string word) =>
        word[0] == '{' || (!Numbers.IsInteger(word) && Numbers.IsNumber(word));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsOpenQuote(ReadOnlySpan<byte> name) => name[0] == '"' && name[^1] != '"';

    private ColoringProblem<string> ReadGwt()
    {
        long regions = GalReader.ReadHeader(input);
        ReadRest(-1, -1);
        if (_names.Count != regions)
        {
            _lines.Warn($"the header declares {regions} regions, but the pairs name {_names.Count}."
                + (_names.Count < regions ? " The others have no neighbors, or the file is cut off." : ""));
        }

        _edges.Listing.IsMirrored = true;
        return _names.For(_edges.Build());
    }

    private ColoringProblem<string> Read()
    {
        bool hasHeadings = SkipHeadings();
        if (!TryReadPair(out ReadOnlySpan<byte> source, out ReadOnlySpan<byte> target))
        {
            throw _lines.FileError("it holds no edges.");
        }

        // Whether the first line is an edge or a pair of counts shows only at the end.
        (long vertices, long count, long line, double weight) =
            (Words.ToNumber(source), Words.ToNumber(target), _lines.Number, _weight);
        (int first, int second) = (_names.Number(source), _names.Number(target));
        int[] strays = ReadRest(first, second);
        if (count > 0 && count == _edges.Listed)
        {
            if (vertices == _names.Count - strays.Length)
            {
                _lines.Warn(
                    $"took line {line} as a header, since {vertices} vertices and {count} edge lines follow it.");
                return BuildWithout(strays);
            }

            _lines.Warn($"took line {line} as an edge. As a header it would fit the {count} lines that follow, "
                + "but not their vertices.");
        }

        _sides.Note(first, second);
        _sides.Warn();
        _edges.Add(first, second, weight);
        Graph graph = _edges.Build();
        if (!hasHeadings && input.Options.Format is null)
        {
            ColumnLayout.WarnOfLoneFirstEdge(input, graph, _names);
        }

        return _names.For(graph);
    }

    private bool SkipHeadings()
    {
        int count = input.Sample.Headers;
        if (count == 0)
        {
            return false;
        }

        string[] header = input.Sample.Rows[count - 1];
        _wordsBeforeWeight = header.Length == input.Sample.Body[0].Length || Preamble.IsHeader(header)
            ? Math.Max(0, Array.FindIndex(header, Headings.IsWeight) - 2)
            : 0;
        _sides.IsWatching &= !Preamble.IsHeader(header);
        input.SkipTitle(Preamble.IsHeader(header) ? count - 1 : count);
        if (Preamble.IsHeader(header))
        {
            Words.NextLine(_lines);
        }

        return true;
    }

    private ColoringProblem<string> BuildWithout(int[] strays)
    {
        Graph graph = _edges.Build();
        if (strays.Length == 0)
        {
            return _names.For(graph);
        }

        int[] kept = [.. Enumerable.Range(0, _names.Count).Where(vertex => !strays.Contains(vertex))];
        _edges.Listing.Renumber(vertex => vertex - strays.Count(stray => stray < vertex));
        return NameTable.Of(input, kept.Select(vertex => _names[vertex])).For(graph.Subgraph(kept));
    }

    /// <summary>Reads the lines after the first, and returns those of its two names that they lack.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] ReadRest(int first, int second)
    {
        bool firstRecurs = false, secondRecurs = false;
        EdgeCollector edges = _edges;
        Span<int> ends = stackalloc int[64];
        for (int count; (count = ReadEnds(ends)) > 0;)
        {
            firstRecurs = firstRecurs || ends[..count].Contains(first);
            secondRecurs = secondRecurs || ends[..count].Contains(second);
            for (int end = 0; end < count; end += 2)
            {
                edges.Add(ends[end], ends[end + 1], _weight);
            }

            for (int end = 0; end < count && _sides.IsWatching; end += 2)
            {
                _sides.Note(ends[end], ends[end + 1]);
            }
        }

        int[] strays = [firstRecurs ? -1 : first, secondRecurs ? -1 : second];
        return [.. strays.Where(vertex => vertex >= 0).Distinct()];
    }

    // Plain lines are parsed in a batch and looked up after, so that the cache misses of the lookups overlap.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ReadEnds(Span<int> ends)
    {
        int count = 0;
        _weight = 1;
        while (count < ends.Length && _lines.TryReadPair(null, 0, int.MaxValue, out ends[count], out ends[count + 1]))
        {
            count += 2;
        }

        foreach (ref int end in ends[..count])
        {
            end = _names.Number(end);
        }

        if (count == 0 && TryReadPair(out ReadOnlySpan<byte> source, out ReadOnlySpan<byte> target))
        {
            (ends[0], ends[1], count) = (_names.Number(source), _names.Number(target), 2);
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryReadPair(out ReadOnlySpan<byte> source, out ReadOnlySpan<byte> target)
    {
        while (_lines.TryRead(out ReadOnlySpan<byte> line))
        {
            var words = new Words(line, _lines);
            source = words.Next();
            if (source is [] or [(byte)'#' or (byte)'%', ..])
            {
                continue;
            }

            target = words.Next();
            if (target.IsEmpty)
            {
                words = SplitAtOddBlanks(source);
                source = words.Next();
                target = words.Next();
            }

            if (IsOpenQuote(source) || IsOpenQuote(target) || (line[^1] == '}' && HasBlankBeforeDictionary(words)))
            {
                throw _lines.Error("a name has a blank in it. Save the file as CSV, or put such names in quotes."
                    + (line[^1] == '}' ? "" : input.Suggest(CsvReader.Format, (1, 2))));
            }

            _weight = _edges.KeepsWeights ? ReadWeight(words) : 1;
            return true;
        }

        source = target = default;
        return false;
    }

    private static bool HasBlankBeforeDictionary(Words words) =>
        words.First != '{' && words.Rest().IndexOf(" {"u8) > 0 && !Numbers.IsNumber(Words.Decode(words.Next()));

    private Words SplitAtOddBlanks(scoped ReadOnlySpan<byte> word)
    {
        string[] parts = _lines.Decode(word).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return parts.Length >= 2
            ? new Words(Encoding.UTF8.GetBytes(string.Join(' ', parts)), _lines)
            : throw _lines.Error($"an edge needs two names, and {Words.Quote(word)} stands alone."
                + input.Suggest(GraphFormat.Neighbors));
    }

    private double ReadWeight(Words words)
    {
        for (int skipped = 0; skipped < _wordsBeforeWeight; skipped++)
        {
            words.Next();
        }

        return words.First switch
        {
            (byte)'#' or (byte)'%' => 1,
            (byte)'{' => _edges.Weight(AttributeDictionary.Weight(Words.Decode(words.Rest())), _lines.Number),
            _ => _edges.Weight(words.Next()),
        };
    }
}
