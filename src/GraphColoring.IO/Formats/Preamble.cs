using System.Text.RegularExpressions;
using GraphColoring.IO.Text;
using GraphColoring.IO.Text.Tables;

namespace GraphColoring.IO.Formats;

/// <summary>
/// Finds the titles, counts and headings above a list of edges. Such a line shares no name with the edges below it, and
/// also differs from them in form. Either sign alone is true of many a real edge.
/// </summary>
internal static partial class Preamble
{
    /// <summary>The number of rows above the first edge.</summary>
    public static int Length(string[][] rows)
    {
        int header = Array.FindIndex([.. rows.Take(ColumnLayout.TitleRows)], IsHeader);
        if (header == 0)
        {
            return 1;
        }

        for (int length = Math.Min(ColumnLayout.TitleRows, rows.Length - 1); length > 0; length--)
        {
            if (rows[..length].Any(row => row.Length > 1 && row[..2].All(Numbers.IsNumber)))
            {
                continue;
            }

            // Where files were joined, the header stands again among the edges.
            string[][] body = [.. rows.Skip(length).Take(Table.TopRows).Where(row => !row.SequenceEqual(rows[0]))];
            HashSet<string> names = [.. body.SelectMany(row => row.Take(2))];
            bool isAmple = body.Length > length;
            if (body.Length > 0 && rows[..length].All(row => SharesNoName(row, names)
                && (header == length - 1 || IsKnown(row, names) || (isAmple && DiffersInForm(row, body, names)))))
            {
                return length;
            }
        }

        return 0;
    }

    /// <summary>
    /// The number of rows above the first group or list of neighbors. Those have any width, so a title shows only by
    /// being a count, or text above numbers.
    /// </summary>
    public static int Titles(IEnumerable<string[]> rows)
    {
        string[][] top = [.. rows.Take(Table.TopRows)];
        bool IsText(string[] row) => row.Count(cell => cell.Any(char.IsLetter)) is var words && 2 * words >= row.Length;

        int texts = top.Take(ColumnLayout.TitleRows).TakeWhile(IsText).Count();
        bool isAboveNumbers = top.Length > 2 * texts && top.Skip(texts).All(row => row.All(Numbers.IsInteger))
            && !top.Take(texts).Any(row => row.Length > 1 && top.Skip(texts).Any(below => below.Intersect(row).Any()));
        return isAboveNumbers ? texts : top.SkipLast(1).TakeWhile(row => DeclaredCount().IsMatch(Join(row))).Count();
    }

    public static bool IsHeader(string[] row) => row.Length > 1 && Headings.HaveEnds(row[..2]);

    private static bool SharesNoName(string[] row, HashSet<string> names) =>
        row.Take(2).All(cell => !names.Contains(cell) || Numbers.IsNumber(cell));

    private static bool IsKnown(string[] row, HashSet<string> names) =>
        DeclaredCount().IsMatch(Join(row))
        || (row.Length > 1 && Headings.AreOfEnds(row[0], row[1], names))
        || (row is ["n" or "N" or "m" or "M" or [_, .., ':'], _] && names.All(Numbers.IsNumber));

    private static string Join(string[] row) => string.Join(' ', row);

    private static bool DiffersInForm(string[] row, string[][] body, HashSet<string> names)
    {
        // An edge may have a weight, a dictionary or a comment that others lack.
        bool isWider = row.Length > 2 && body.All(edge => edge.Length != row.Length && edge.Length == body[0].Length)
            && row[2] is not ['{' or '#' or '%', ..] && !Numbers.IsNumber(row[2]);
        return row.Length == 1
            ? body.All(edge => edge.Length > 1)
            : isWider || (!row[..2].Any(Numbers.IsNumber) && names.All(Numbers.IsNumber));
    }

    // As in "VERTICES = 3", "n=3 m=2" and "3 nodes".
    [GeneratedRegex(
        """
        ^[\p{L}|_\ ]+=\s*\d
        | ^(\p{L}+[\ _])*(vertices|nodes|edges|arcs)\W+\d | ^\d+\ (vertices|nodes|edges|arcs)\b
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex DeclaredCount();
}
