namespace GraphColoring.Derivatives.Structure;

/// <summary>A pattern in compressed rows. Each row lists its columns in ascending order, without repeats.</summary>
/// <param name="Starts">Row i has the entries from Starts[i] up to Starts[i + 1].</param>
/// <param name="Columns">The column of each entry.</param>
/// <param name="ColumnCount">The width of the matrix.</param>
internal sealed record SparseRows(int[] Starts, int[] Columns, int ColumnCount)
{
    public int RowCount => Starts.Length - 1;

    public int EntryCount => Columns.Length;

    public ReadOnlySpan<int> this[int row] => Columns.AsSpan(Starts[row], Starts[row + 1] - Starts[row]);

    /// <summary>Sorts entries that come in any order and may repeat, in linear time.</summary>
    /// <returns>The pattern, and for each of its entries the first of the given ones that names it.</returns>
    public static (SparseRows Rows, int[] Origins) Sort(
        int rowCount, int columnCount, ReadOnlySpan<int> rows, ReadOnlySpan<int> columns)
    {
        int[] byColumn = SortBy(columns, columnCount, [.. Enumerable.Range(0, rows.Length)]);
        int[] origins = SortBy(rows, rowCount, byColumn);
        int[] starts = new int[rowCount + 1];
        int[] sorted = new int[origins.Length];
        int count = 0;
        (int Row, int Column) previous = (-1, -1);
        foreach (int origin in origins)
        {
            if ((rows[origin], columns[origin]) != previous)
            {
                previous = (rows[origin], columns[origin]);
                starts[previous.Row + 1]++;
                sorted[count] = previous.Column;
                origins[count++] = origin;
            }
        }

        Accumulate(starts);
        Array.Resize(ref sorted, count);
        Array.Resize(ref origins, count);
        return (new SparseRows(starts, sorted, columnCount), origins);
    }

    /// <summary>
    /// Where each key's items start, if they are put in the order of their keys. The total comes last.
    /// </summary>
    public static int[] StartsOf(ReadOnlySpan<int> keys, int keyCount)
    {
        int[] starts = new int[keyCount + 1];
        foreach (int key in keys)
        {
            starts[key + 1]++;
        }

        Accumulate(starts);
        return starts;
    }

    /// <summary>The line of each entry, given where each line starts.</summary>
    public static int[] LinesOf(ReadOnlySpan<int> starts)
    {
        int[] lines = new int[starts[^1]];
        for (int line = 0; line + 1 < starts.Length; line++)
        {
            lines.AsSpan(starts[line]..starts[line + 1]).Fill(line);
        }

        return lines;
    }

    /// <summary>
    /// The first entry (i, j) of a square pattern that has no entry (j, i), or null if there is none.
    /// </summary>
    public (int Row, int Column)? FindUnmirrored()
    {
        for (int row = 0; row < RowCount; row++)
        {
            foreach (int column in this[row])
            {
                if (this[column].BinarySearch(row) < 0)
                {
                    return (row, column);
                }
            }
        }

        return null;
    }

    private static int[] SortBy(ReadOnlySpan<int> keys, int keyCount, int[] items)
    {
        int[] next = StartsOf(keys, keyCount);
        int[] sorted = new int[items.Length];
        foreach (int item in items)
        {
            sorted[next[keys[item]]++] = item;
        }

        return sorted;
    }

    private static void Accumulate(int[] counts)
    {
        for (int i = 1; i < counts.Length; i++)
        {
            counts[i] += counts[i - 1];
        }
    }
}
