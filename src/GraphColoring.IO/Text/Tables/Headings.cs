using System.Text.RegularExpressions;

namespace GraphColoring.IO.Text.Tables;

/// <summary>The words that people put above columns.</summary>
internal static partial class Headings
{
    private static readonly (string Source, string Target)[] EndWords =
    [
        ("source", "target"), ("from", "to"), ("src", "dst"), ("src", "dest"), ("origin", "destination"),
        ("node1", "node2"), ("vertex1", "vertex2"), ("id1", "id2"), ("nodea", "nodeb"),
    ];

    private static readonly HashSet<string> Common =
    [
        .. "id name code number no nr key label group member vertex vertices node neighbor neighbour".Split(' '),
        .. "adjacent source target student pupil exam course class subject module section teacher".Split(' '),
        .. "person people user attendee participant employee talk session event meeting team".Split(' '),
        .. "item product order basket transaction customer task job resource".Split(' '),
    ];

    public static bool AreSame(string first, string second) => UnicodeForms.Loose(first) == UnicodeForms.Loose(second);

    /// <summary>A heading's letters and digits, in lower case.</summary>
    public static string Plain(string heading) => string.Concat(heading.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    public static bool IsWeight(string heading) =>
        Plain(heading) is "weight" or "weights" or "edgeweight" or "vertexweight";

    public static bool IsOfNeighbors(string heading) =>
        Plain(heading) is "neighbors" or "neighbours" or "adjacent" or "adjacency" or "borders" or "conflicts";

    public static bool HaveEnds(string[] cells) => EndPairs(cells).Count > 0;

    /// <summary>The pairs of columns that are headed like the ends of an edge, the likeliest first.</summary>
    public static List<EndPair> EndPairs(string[] cells)
    {
        (int Column, string Stem, string Suffix)[] ends =
        [
            .. cells.Select(Split).Where(cell =>
                EndWords.Any(words => words.Source == cell.Stem || words.Target == cell.Stem)).Take(64),
        ];
        IEnumerable<EndPair> pairs =
            from source in ends
            where EndWords.Any(words => words.Source == source.Stem)
            from target in ends
            where EndWords.Any(words => words.Target == target.Stem)
            let isMixed = source.Suffix != target.Suffix && source.Suffix.Length > 0 && target.Suffix.Length > 0
            let areOpposites = EndWords.Contains((source.Stem, target.Stem))
            orderby isMixed, areOpposites descending, source.Suffix != target.Suffix
            select new EndPair(source.Column, target.Column, source.Stem, areOpposites, isMixed);
        return [.. pairs];
    }

    /// <summary>
    /// Whether a cell has a word that headings often have, and that the cells below it lack, as "Group 1" would not.
    /// </summary>
    public static bool HasHeadingWord(string cell, IEnumerable<string> below) => Word().Matches(cell)
        .Select(word => word.Value.ToLowerInvariant())
        .Select(word => Common.Contains(word) ? word : word.TrimEnd('s'))
        .Distinct()
        .Where(Common.Contains)
        .Any(word => !below.Any(other => other.Contains(word, StringComparison.OrdinalIgnoreCase)));

    /// <summary>
    /// Whether a row heads a data frame: it is empty above the index, or numbers columns of text from 0.
    /// </summary>
    public static bool AreOfDataFrame(Row row, List<Row> below)
    {
        bool hasIndex = row[0].Length == 0 && row.Filled == row.Cells.Length - 1
            && below.TrueForAll(other => other[0].Length > 0)
            && below.DistinctBy(other => other[0]).Count() == below.Count;
        bool isNumbered = row.Cells.Index().All(cell => cell.Item == $"{cell.Index}")
            && !below.Exists(other => other.Cells.Any(Numbers.IsNumber));
        return below.Count > 0 && (hasIndex || isNumbered);
    }

    /// <summary>Whether the cells count a word that those below lack, as "Choice 1" and "Choice 2" do.</summary>
    public static bool AreSeries(string[] cells, IEnumerable<string> below) => cells.Zip(cells.Skip(1)).Any(pair =>
        pair.First is [_, _, .., '1'] && pair.Second == $"{pair.First[..^1]}2" && !char.IsDigit(pair.First[^2])
        && !below.Any(other => other.StartsWith(pair.First[..^1], StringComparison.Ordinal)));

    /// <summary>Whether a heading is that of whoever takes things, and the other that of the things.</summary>
    public static bool AreTakerAndThing(string taker, string thing) =>
        Taker().IsMatch(Plain(taker)) && Thing().IsMatch(Plain(thing));

    /// <summary>
    /// Whether a cell differs in form from many below it that are all alike: codes of one length, or names with digits.
    /// </summary>
    public static bool StandsOut(string cell, string[] below) =>
        below.Length >= 4 && cell.Length > 0 && !cell.Any(char.IsDigit)
        && (below.All(other => other.Any(char.IsDigit))
            || below.All(other => other.Length == below[0].Length && other.Length + 2 < cell.Length));

    // "FromNodeId" and "source_name" come down to "from" and "source". The suffix tells an id from a name.
    private static (int Column, string Stem, string Suffix) Split(string heading, int column)
    {
        (string stem, string kind) = (Plain(heading), "");
        foreach (string suffix in (string[])["id", "node", "vertex", "name"])
        {
            if (stem.EndsWith(suffix, StringComparison.Ordinal))
            {
                stem = stem[..^suffix.Length];
                kind = suffix is "id" or "name" ? suffix : kind;
            }
        }

        return (column, stem, kind);
    }

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})")]
    private static partial Regex Word();

    [GeneratedRegex("^(student|pupil|candidate|order|basket|transaction)")]
    private static partial Regex Taker();

    [GeneratedRegex("^(exam|course|class|subject|module|item|product)")]
    private static partial Regex Thing();

    /// <summary>Two columns. They are mixed if one holds ids and the other names.</summary>
    internal sealed record EndPair(int Source, int Target, string Stem, bool AreOpposites, bool IsMixed);
}
