using System.Text.RegularExpressions;
using GraphColoring.IO.Text.Tables;

namespace GraphColoring.IO.Formats;

/// <summary>Reads rows of a vertex and its neighbors. An edge may stand at one of its ends or at both.</summary>
internal static partial class NeighborsReader
{
    public static FileFormat Format { get; } = new(GraphFormat.Neighbors, "neighbors", [".adjlist"], Read)
    {
        Fits = sample => sample.Hint == GraphFormat.Neighbors
            || (sample.Hint is null or GraphFormat.Csv && sample.Evidence.ProvesNeighbors),
        IsTable = true,
    };

    private static ColoringProblem<string> Read(Input input)
    {
        var names = new NameTable(input);
        Func<Row, string[]> namesOf = ChooseSplitting(input.Table.Top, input.Table.HasWords);
        foreach (Row row in NameRows.Read(input))
        {
            string[] cells = namesOf(row);
            int vertex = cells[0].Length > 0
                ? names.Number(cells[0])
                : throw row.Error("the vertex's name is missing.");
            foreach (string neighbor in cells.Skip(1).Where(cell => cell.Length > 0))
            {
                input.Edges.Add(vertex, neighbor is ['{', '\'' or '}', ..]
                    ? throw row.Error($"a dictionary of attributes is no name.{input.Suggest(GraphFormat.EdgeList)}")
                    : names.Number(neighbor));
            }
        }

        Spellings.WarnOfListsInCells(names, input);
        input.Edges.Listing.IsMirrored = true;
        return names.Count == 0 ? throw input.Lines.FileError("it holds no vertices.") : names.For(input.Edges.Build());
    }

    /// <summary>How to get a vertex and its neighbors from each row, judging by those at the top.</summary>
    public static Func<Row, string[]> ChooseSplitting(List<Row> top, bool hasWords)
    {
        // Some programs end each list with a mark. A 0 may as well be a vertex, and so stays.
        Func<Row, string[]> split = ChooseSeparators(top, hasWords);
        string? mark = ShapeEvidence.EndMark([.. top.Select(row => row.Cells[..row.Width])]);
        return mark is null or "0" || top.Exists(row => row[0] == mark)
            ? split
            : row => [.. split(row).Where((cell, column) => column == 0 || cell != mark)];
    }

    private static Func<Row, string[]> ChooseSeparators(List<Row> top, bool hasWords)
    {
        Match Match(Row row) => VertexAndList().Match(string.Join(hasWords ? ' ' : ',', row.Cells));

        // People write "a: b, c" and "a -> b c" too.
        if (top.Exists(row => row.Width > 1) && top.TrueForAll(row => row.Width == 1 || Match(row).Success))
        {
            return row => Match(row) is { Success: true, Groups: var parts }
                ? [parts[1].Value.Trim(), .. SplitList(parts[2].Value, hasWords)]
                : row.Cells;
        }

        if (HasListsInCells(top))
        {
            return row => [row[0], .. row.Cells.Skip(1).SelectMany(cell => SplitList(cell, atBlanks: false))];
        }

        // In NetworkX's files, a comment may end a line.
        return hasWords ? row => [row[0], .. row.Cells.Skip(1).TakeWhile(word => word != "#")] : row => row.Cells;
    }

    // A name may have a comma too, but it is then likely to have a row of its own, and its parts are not.
    private static bool HasListsInCells(List<Row> top)
    {
        HashSet<string> vertices = [.. top.Select(row => row[0])];
        string[] lists = [.. top.Select(row => row[1]).Where(cell => cell.AsSpan().ContainsAny(",;|"))];
        return top.TrueForAll(row => row.Width <= 2)
            && !vertices.Overlaps(lists)
            && lists.Any(list => vertices.Overlaps(SplitList(list, atBlanks: false)));
    }

    // A data frame writes a list as Python does, in brackets and with quoted items.
    private static IEnumerable<string> SplitList(string list, bool atBlanks)
    {
        bool isPython = list.Trim() is ['[', .., ']'];
        string items = isPython ? list.Trim()[1..^1] : list;
        return items.Split(atBlanks ? [',', ';', '|', ' '] : [',', ';', '|'], StringSplitOptions.TrimEntries)
            .Select(item => isPython ? item.Trim('\'', '"') : item);
    }

    [GeneratedRegex("^([^:,>]+)(?::|->)([^:>]*)$")]
    private static partial Regex VertexAndList();
}
