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

    // Words that head the two ends of an edge, alone or with a noun, as in "home team".
    private static readonly string[][] Opposites =
    [
        .. ("home/away home/visitor home/guest host/guest heim/gast local/visitante von/nach left/right first/second "
            + "start/end tail/head parent/child winner/loser white/black sender/receiver sender/recipient "
            + "before/after follower/followee citing/cited u/v i/j").Split(' ').Select(pair => pair.Split('/')),
    ];

    // Signs that count a noun, as in "Team 1" and "player_a".
    private static readonly string[][] Counters = [["1", "2"], ["0", "1"], ["a", "b"], ["x", "y"], ["one", "two"]];

    // Nouns that head a column of vertices, but that also occur within names.
    private static readonly HashSet<string> Nouns =
        [.. "player friend country state county region city opponent partner gene protein author".Split(' ')];

    public static bool AreSame(string first, string second) => UnicodeForms.Loose(first) == UnicodeForms.Loose(second);

    /// <summary>A heading's letters and digits, in lower case.</summary>
    public static string Plain(string heading) => string.Concat(heading.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>A heading's words, in lower case and without any digits.</summary>
    public static IEnumerable<string> Words(string heading) =>
        Word().Matches(heading).Select(word => word.Value.ToLowerInvariant());

    public static bool IsWeight(string heading) =>
        Plain(heading) is "weight" or "weights" or "edgeweight" or "vertexweight";

    public static bool IsOfNeighbors(string heading) =>
        Plain(heading) is "neighbors" or "neighbours" or "adjacent" or "adjacency" or "borders" or "conflicts";

    public static bool HaveEnds(string[] cells) => EndPairs(cells).Count > 0;

    /// <summary>
    /// Whether two cells that are no names below them head the ends of edges. Unlike "Source" and "Target", such words
    /// could be names, so they count only if the names have another form.
    /// </summary>
    public static bool AreOfEnds(string first, string second, IReadOnlyCollection<string> names) =>
        ArePaired(Plain(first), Plain(second), names) || ArePaired(Plain(second), Plain(first), names)
        || (IsNoun(first) && (IsNoun(second) || IsOfNeighbors(second)));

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
    public static bool HasHeadingWord(string cell, IEnumerable<string> below) => Words(cell)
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
        Taker().IsMatch(Plain(taker)) && IsThing(thing);

    /// <summary>Whether a heading is that of things that get colored, such as exams.</summary>
    public static bool IsThing(string heading) => Thing().IsMatch(Plain(heading));

    /// <summary>
    /// Whether a cell differs in form from many below it that are all alike: codes of one length, or names with digits.
    /// </summary>
    public static bool StandsOut(string cell, string[] below) =>
        below.Length >= 4 && cell.Length > 0 && !cell.Any(char.IsDigit)
        && (below.All(other => other.Any(char.IsDigit))
            || below.All(other => other.Length == below[0].Length && other.Length + 2 < cell.Length));

    private static bool ArePaired(string one, string other, IReadOnlyCollection<string> names)
    {
        string? Stem(string[] pair) => one.EndsWith(pair[0], StringComparison.Ordinal)
            && one[..^pair[0].Length] is var stem && other == stem + pair[1] ? stem : null;
        bool Leads(string[] pair) => pair[0].Length > 1 && one.StartsWith(pair[0], StringComparison.Ordinal)
            && other == pair[1] + one[pair[0].Length..];
        bool IsCounted(string stem) => names.Select(Plain).Any(name => name.StartsWith(stem, StringComparison.Ordinal)
            && (name.Length == stem.Length + 1 || Numbers.IsInteger(name[stem.Length..])));
        bool IsCountedAlike(string name) =>
            char.IsDigit(one[^1]) ? name is [.., >= '0' and <= '9'] : name is [.., ' ' or '_' or '-', _];

        if (Counters.Select(Stem).FirstOrDefault(stem => stem is { Length: > 0 }) is { } noun)
        {
            // Names such as "Room 1" and "Room 2" stand among others that are counted too.
            bool othersCount = 2 * names.Count(IsCountedAlike) >= Math.Max(1, names.Count);
            return !IsCounted(noun) && (IsNoun(noun) || ((noun.Length > 2 || noun is "v" or "p") && !othersCount));
        }

        return Opposites.Any(pair => pair[0].Length > 1 ? Leads(pair) || Stem(pair) is not null
            : Stem(pair) is not null && !names.Any(name => name.Length == one.Length));
    }

    private static bool IsNoun(string cell) => !cell.Any(char.IsDigit) && Words(cell).Any()
        && Words(cell).All(word => Common.Contains(word) || Nouns.Contains(word));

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
