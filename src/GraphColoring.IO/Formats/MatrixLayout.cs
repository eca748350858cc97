using GraphColoring.IO.Text;
using GraphColoring.IO.Text.Tables;

namespace GraphColoring.IO.Formats;

/// <summary>Where an adjacency matrix has its labels and its entries.</summary>
/// <param name="Title">The number of rows above the matrix and its labels.</param>
/// <param name="Labels">The labels above the columns, if there are any.</param>
/// <param name="Margin">1 if each row starts with a label, and else 0.</param>
/// <param name="Size">The number of vertices.</param>
internal sealed record MatrixLayout(int Title, string[]? Labels, int Margin, int Size)
{
    /// <summary>The first row of entries.</summary>
    public int First => Title + (Labels is null ? 0 : 1);

    /// <summary>
    /// Whether the rows bear the labels of the columns, in any order. Otherwise they follow the columns' order.
    /// </summary>
    public bool RowsAreLabeledAlike { get; private init; }

    /// <summary>The layout that the top of a table would have, if it is a matrix.</summary>
    public static MatrixLayout Of(List<Row> top, bool isWhole)
    {
        int title = Math.Max(0, top.FindIndex(row => row.Filled > 1 || row.Width > 1));
        Row head = top[title];
        List<Row> below = top[(title + 1)..];
        int width = below.Select(row => row.Width).DefaultIfEmpty().Max();

        // R leaves out the corner cell.
        string[] labels = head.Cells[(width == head.Width + 1 && head[0].Length > 0 ? 0 : 1)..head.Width];
        bool hasCorner = labels.Length < head.Width;
        HashSet<string> distinct = [.. labels.Select(UnicodeForms.Loose)];
        bool areAlike = below.Count > 0 && below.TrueForAll(row => distinct.Contains(UnicodeForms.Loose(row[0])));
        bool canBeLabels = !labels.Contains("") && labels.Distinct().Count() == labels.Length;
        if (areAlike && canBeLabels && (!hasCorner || !Numbers.IsNumber(head[0]) || NumberBinaryEntries(labels, below)))
        {
            return new(title, labels, 1, labels.Length) { RowsAreLabeledAlike = true };
        }

        bool hasText = head.Cells.Skip(1).Any(cell => Entry(cell) is null);
        if (hasText && (!hasCorner || head[0].Length == 0 || below.Exists(row => Entry(row[0]) is null)))
        {
            return new(title, labels, 1, labels.Length);
        }

        // A data frame numbers its columns.
        bool leavesSquare = isWhole ? below.Count == head.Width : below.Count > 0 && Entry(below[0][0]) == 0;
        bool isNumbered = head.Width > 2 && Counts(head.Cells[..head.Width]) && leavesSquare;
        if (hasText || isNumbered)
        {
            return new(title, head.Cells[..head.Width], 0, head.Width);
        }

        int margin = Entry(head[0]) is null ? 1 : 0;
        return new(title, null, margin, Math.Max(width, head.Width) - margin);
    }

    /// <summary>The value of a cell, or null if it has none that a matrix could mean.</summary>
    public static double? Entry(string cell) => cell switch
    {
        "0" or "" => 0,
        "1" => 1,
        _ when BrokenCells.Is(cell) => 0,
        _ => Numbers.Parse(cell) ?? cell.ToLowerInvariant() switch
        {
            "x" or "true" or "yes" => 1,
            "false" or "no" or "-" or "na" or "nan" or "inf" or "infinity" => 0,
            _ => null,
        },
    };

    /// <summary>Whether the cells count up from 0 or 1.</summary>
    public static bool Counts(IReadOnlyList<string> cells) =>
        cells is ["0" or "1", ..]
        && cells.Select((cell, place) => NameTable.PlainNumber(cell) - place).Distinct().Count() == 1;

    // Under a number in the corner, labels that count could be weights, but hardly around nothing but 0 and 1.
    private static bool NumberBinaryEntries(string[] labels, List<Row> below)
    {
        HashSet<double?> entries = [.. below.SelectMany(row => row.Cells.Skip(1)).Select(Entry)];
        return labels.Length > 3 && Counts(labels) && entries.SetEquals([0, 1]);
    }
}
