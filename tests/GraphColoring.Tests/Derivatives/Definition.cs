using GraphColoring.Derivatives;

namespace GraphColoring.Tests.Derivatives;

/// <summary>
/// What it means that colors are valid, spelled out with sets, and the fewest products by brute force.
/// </summary>
internal sealed class Definition(CompressionProblem problem)
{
    private readonly (int Row, int Column)[] _entries = problem.Pattern.GetEntries();

    public HashSet<(int, int)> Unrecoverable(IReadOnlyList<int> columnColors, IReadOnlyList<int> rowColors)
    {
        (int, int) Unknown((int Row, int Column) entry) =>
            problem.Sides == Sides.Symmetric && entry.Row > entry.Column ? (entry.Column, entry.Row) : entry;
        (int, int)[][] equations =
        [
            .. _entries.Where(entry => columnColors[entry.Column] >= 0)
                .GroupBy(entry => (entry.Row, columnColors[entry.Column]), Unknown, (_, sum) => sum.ToArray()),
            .. _entries.Where(entry => rowColors[entry.Row] >= 0)
                .GroupBy(entry => (entry.Column, rowColors[entry.Row]), Unknown, (_, sum) => sum.ToArray()),
        ];
        HashSet<(int, int)> unknown = [.. _entries.Select(Unknown)];
        int before;
        do
        {
            before = unknown.Count;
            unknown.ExceptWith([.. equations.Where(sum => sum.Count(unknown.Contains) == 1).SelectMany(sum => sum)]);
        }
        while (problem.Recovery == Recovery.Substitution && unknown.Count < before);

        return [.. _entries.Where(entry => unknown.Contains(Unknown(entry)))];
    }

    public int FewestProducts()
    {
        (int rows, int columns) = (problem.Pattern.RowCount, problem.Pattern.ColumnCount);
        return (
            from columnColors in Colorings(columns, isUsed: problem.Sides != Sides.Rows)
            from rowColors in Colorings(rows, isUsed: problem.Sides is Sides.Rows or Sides.Both)
            let products = columnColors.Max() + rowColors.Max() + 2
            orderby products
            where Unrecoverable(columnColors, rowColors).Count == 0
            select products).First();
    }

    /// <summary>Every way to leave out some lines and split the others into classes.</summary>
    private static IEnumerable<int[]> Colorings(int lines, bool isUsed) => lines == 0
        ? [[]]
        : from start in Colorings(lines - 1, isUsed)
          from color in Enumerable.Range(-1, isUsed ? start.Append(-1).Max() + 3 : 1)
          select (int[])[.. start, color];
}
