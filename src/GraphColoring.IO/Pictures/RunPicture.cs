using GraphColoring.IO.Results;

namespace GraphColoring.IO.Pictures;

/// <summary>
/// Draws a coloring with widths as a chart: a row for each vertex, with a bar over the colors that it covers.
/// </summary>
internal static class RunPicture
{
    // Rows have names up to the first number. Beyond the second, evenly spaced ones stand for all.
    private const int MostNamed = 80, MostRows = 600, LongestName = 22;
    private const double Left = 160, Top = 80, Width = 800, NamedRow = 18, ThinRowsHeight = 600;

    public static void Write(TextWriter writer, ResultData result)
    {
        (string Name, int First, int Width)[] all = [.. result.Colors!
            .Select(entry => (entry.Key, entry.Value, result.WidthOf!(entry.Key)))
            .OrderBy(run => (run.Value, run.Item3))];
        int count = Math.Min(all.Length, MostRows);
        double row = count <= MostNamed ? NamedRow : ThinRowsHeight / count, bottom = Top + (row * count);
        using var svg = new Svg(writer, Left + Width + 50, bottom + 60, result.Caption);
        string shown = count < all.Length ? $", for {count} of the {all.Length}" : "";
        svg.Text(20, 52, $"The colors that each vertex covers, in the order of their first{shown}.", 12, "start");
        double scale = DrawColors(svg, result.ColorCount, bottom);
        for (int i = 0; i < count; i++)
        {
            (string name, int first, int width) = all[(int)((long)i * all.Length / count)];
            double y = Top + (row * i);
            svg.Box(Left + (scale * first), y + (0.1 * row), Math.Max(1, scale * width), 0.8 * row, Swatch.Fill(first));
            if (count <= MostNamed)
            {
                svg.Text(Left - 8, y + (0.72 * row), Svg.Shorten(name, LongestName), anchor: "end");
            }
        }
    }

    /// <summary>Draws the axis of colors with its grid lines, and returns the length of one color.</summary>
    private static double DrawColors(Svg svg, int colorCount, double bottom)
    {
        // Where each color has a line, its number stands in the middle of it, and otherwise at its end.
        (int step, int top) = Axis.Steps(colorCount, most: colorCount <= 30 ? 30 : 10);
        double scale = Width / top;
        for (long color = 0; color <= top; color += step)
        {
            double x = Left + (scale * color);
            svg.Line(x, Top, x, bottom, "#DDDDDD");
            if (color > 0)
            {
                svg.Text(step == 1 ? x - (scale / 2) : x, bottom + 18, Names.Of(color));
            }
        }

        svg.Text(Left + (Width / 2), bottom + 44, "Color", 13);
        return scale;
    }
}
