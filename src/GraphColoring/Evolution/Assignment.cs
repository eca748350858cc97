using GraphColoring.Primitives;

namespace GraphColoring.Evolution;

/// <summary>The Hungarian method with potentials and shortest augmenting paths, in O(k³).</summary>
internal static class Assignment
{
    /// <summary>The column for each row of a square matrix, stored by rows, that makes the sum least.</summary>
    public static int[] Solve(ReadOnlySpan<int> costs, int size, Pacer pacer)
    {
        // The extra column is where each new row starts its search.
        long[] rowPotential = new long[size], columnPotential = new long[size + 1], slack = new long[size];
        int[] rowOf = new int[size + 1], cameFrom = new int[size];
        bool[] reached = new bool[size + 1];
        Array.Fill(rowOf, -1);
        for (int newRow = 0; newRow < size; newRow++)
        {
            Array.Fill(slack, long.MaxValue);
            Array.Clear(reached);
            int column = size;
            rowOf[size] = newRow;
            while (rowOf[column] >= 0)
            {
                reached[column] = true;
                int row = rowOf[column], nearest = -1;
                for (int other = 0; other < size; other++)
                {
                    if (!reached[other])
                    {
                        long reduced = costs[(row * size) + other] - rowPotential[row] - columnPotential[other];
                        if (reduced < slack[other])
                        {
                            (slack[other], cameFrom[other]) = (reduced, column);
                        }

                        // Of equally near columns a free one ends the search at once, which matters in a matrix of
                        // zeros.
                        if (nearest < 0
                            || slack[other] < slack[nearest]
                            || (slack[other] == slack[nearest] && rowOf[other] < 0))
                        {
                            nearest = other;
                        }
                    }
                }

                long step = slack[nearest];
                for (int other = 0; step != 0 && other <= size; other++)
                {
                    if (reached[other])
                    {
                        rowPotential[rowOf[other]] += step;
                        columnPotential[other] -= step;
                    }
                    else
                    {
                        slack[other] -= step;
                    }
                }

                column = nearest;
                pacer.Tick(10 + (3L * size));
            }

            for (; column != size; column = cameFrom[column])
            {
                rowOf[column] = rowOf[cameFrom[column]];
            }
        }

        int[] columnOf = new int[size];
        for (int column = 0; column < size; column++)
        {
            columnOf[rowOf[column]] = column;
        }

        return columnOf;
    }
}
