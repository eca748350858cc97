using System.Runtime.CompilerServices;

namespace GraphColoring.Derivatives.Structure;

/// <summary>A color for each vertex of an <see cref="EntryGraph"/>, with no gaps in the colors. Immutable.</summary>
internal sealed class Assignment
{
    /// <summary>Takes over the array, and renumbers its colors.</summary>
    public Assignment(EntryGraph graph, int[] colors)
    {
        Colors = colors;
        Palette = new Palette(Renumber(graph, 0, graph.RowVertices), Renumber(graph, graph.RowVertices, colors.Length));
    }

    /// <summary>
    /// On each side, the colors are in falling order of the entries that they carry, so the last is the easiest to do
    /// without.
    /// </summary>
    public int[] Colors { get; }

    public Palette Palette { get; }

    public int Products => Palette.Products;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Renumber(EntryGraph graph, int first, int end)
    {
        int highest = 0;
        foreach (int color in Colors.AsSpan(first..end))
        {
            highest = Math.Max(highest, color);
        }

        int[] entries = new int[highest + 1];
        for (int vertex = first; vertex < end; vertex++)
        {
            entries[Colors[vertex]] += graph.Degree(vertex);
        }

        int[] renamed = new int[highest + 1];
        int count = 0;
        foreach (int color in Enumerable.Range(1, highest).OrderByDescending(color => entries[color]))
        {
            renamed[color] = entries[color] > 0 ? ++count : Palette.LeftOut;
        }

        foreach (ref int color in Colors.AsSpan(first..end))
        {
            color = renamed[color];
        }

        return count;
    }
}
