namespace GraphColoring.Primitives;

/// <summary>Lets workers keep their arrays between calls.</summary>
internal static class Buffers
{
    /// <summary>Makes the array at least this long, with zeros up to that length.</summary>
    public static void Reset<T>(ref T[] array, int length)
    {
        if (array.Length < length)
        {
            array = new T[length];
        }
        else
        {
            Array.Clear(array, 0, length);
        }
    }

    /// <summary>The size of a table with a cell for each vertex and color.</summary>
    public static int Cells(int vertices, int colors) =>
        (long)vertices * colors <= Array.MaxLength
            ? vertices * colors
            : throw new NotSupportedException(
                $"A table of {vertices} vertices by {colors} colors is too large. Wrap the algorithm in a Reduction.");
}
