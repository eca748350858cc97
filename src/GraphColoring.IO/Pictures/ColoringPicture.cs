using System.Numerics;
using GraphColoring.IO.Results;

namespace GraphColoring.IO.Pictures;

/// <summary>Draws a colored graph with a legend, or its class sizes if it is too large to read as a graph.</summary>
internal static class ColoringPicture
{
    private const int MostVertices = 200, MostEdges = 2000, MostClasses = 80;
    private const int LongestLabel = 16;
    private const float Top = 70, Radius = 11, LegendRow = 30, LegendColumn = 130;

    public static void Write(TextWriter writer, Drawing drawing)
    {
        KeyValuePair<int, int>[] classes = [.. drawing.Colors.CountBy(color => color).OrderBy(size => (uint)size.Key)];
        if (drawing.Graph.VertexCount <= MostVertices && drawing.Graph.EdgeCount <= MostEdges && classes.Length <= MostClasses)
        {
            DrawGraph(writer, drawing, classes);
        }
        else
        {
            DrawSizes(writer, drawing, classes);
        }
    }

    private static void DrawGraph(TextWriter writer, Drawing drawing, KeyValuePair<int, int>[] classes)
    {
        string[] labels = [.. Enumerable.Range(0, drawing.Graph.VertexCount).Select(vertex => Svg.Shorten(drawing.Name(vertex), LongestLabel))];
        var spacing = new Vector2(Math.Max(44, 7f * labels.Select(label => label.Length).DefaultIfEmpty().Max()), 50);
        float height = MathF.Round(Math.Max(260, MathF.Sqrt(1.5f * labels.Length * spacing.X * spacing.Y)));
        var box = new Vector2(MathF.Round(1.4f * height), height);
        var corner = new Vector2(10 + (spacing.X / 2), Top);
        int rows = (int)(height / LegendRow) + 1;
        float legend = box.X + (2 * corner.X) + 20;
        using var svg = new Svg(writer, legend + (LegendColumn * Math.Max(1, (classes.Length + rows - 1) / rows)), Top + height + 45, drawing.Caption);
        Vector2[] points = [.. Layout.Place(drawing.Graph, box, spacing).Select(point => point + corner)];
        (int First, int Second)[] edges = [.. drawing.Edges];
        foreach ((int edge, (int first, int second)) in edges.Index())
        {
            (string stroke, double width) = drawing.ColorsEdges ? (Swatch.Fill(drawing.Colors[edge]), 2.5) : ("#C8C8C8", 1);
            svg.Line(points[first].X, points[first].Y, points[second].X, points[second].Y, stroke, width);
        }

        foreach ((int edge, (int first, int second)) in edges.Index().Where(_ => drawing.ColorsEdges))
        {
            Vector2 spot = Vector2.Lerp(points[first], points[second], 0.42f);
            svg.Mark(spot.X, spot.Y, 8, drawing.Colors[edge]);
        }

        foreach ((int vertex, Vector2 point) in points.Index())
        {
            svg.Mark(point.X, point.Y, drawing.ColorsEdges ? 6 : Radius, drawing.ColorsEdges ? -1 : drawing.Colors[vertex]);
            svg.Text(point.X, point.Y + Radius + 13, labels[vertex]);
        }

        foreach ((int index, (int color, int size)) in classes.Index())
        {
            (float x, float y) = (legend + (LegendColumn * (index / rows)) + Radius, Top + (LegendRow * (index % rows)));
            svg.Mark(x, y, Radius, color);
            svg.Text(x + 20, y + 4, color < 0 ? $"{size} left out" : Count(size, drawing), 12, "start");
        }
    }

    private static void DrawSizes(TextWriter writer, Drawing drawing, KeyValuePair<int, int>[] classes)
    {
        const float Left = 80, Height = 300, Width = 800;
        using var svg = new Svg(writer, Left + Width + 30, Top + Height + 70, drawing.Caption);
        svg.Text(20, 50, $"The size of each class, of {Count(drawing.Colors.Length, drawing)} in all. The graph is too large to draw.", 12, "start");
        (int step, int top) = Axis.Steps(classes.Select(size => size.Value).DefaultIfEmpty().Max());
        for (long tick = 0; tick <= top; tick += step)
        {
            double y = Top + Height - (Height * tick / top);
            svg.Line(Left, y, Left + Width, y, "#DDDDDD");
            svg.Text(Left - 8, y + 4, $"{tick}", anchor: "end");
        }

        double slot = Width / Math.Max(1, classes.Length);
        int labelEvery = Axis.Steps(classes.Length, most: 25).Step;
        foreach ((int index, (int color, int size)) in classes.Index())
        {
            double tall = Height * size / top;
            svg.Box(Left + (slot * (index + 0.1)), Top + Height - tall, 0.8 * slot, tall, color < 0 ? "#AAAAAA" : Swatch.Fill(color));
            if ((index + 1) % labelEvery == 0 || color < 0)
            {
                svg.Text(Left + (slot * (index + 0.5)), Top + Height + (color < 0 ? 32 : 18), color < 0 ? "left out" : $"{color + 1}");
            }
        }

        svg.Text(Left + (Width / 2), Top + Height + 48, "Color", 13);
    }

    private static string Count(int size, Drawing drawing) => $"{size} {(drawing.ColorsEdges ? size == 1 ? "edge" : "edges" : size == 1 ? "vertex" : "vertices")}";
}
