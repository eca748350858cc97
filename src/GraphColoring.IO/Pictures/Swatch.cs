namespace GraphColoring.IO.Pictures;

/// <summary>
/// Okabe and Ito's palette for color-blind readers. After its eight colors, the shape changes, and every mark shows its
/// number.
/// </summary>
internal static class Swatch
{
    /// <summary>Marks a clash or a capacity.</summary>
    public const string Alarm = "#B00020";

    private static readonly string[] Fills =
        ["#E69F00", "#56B4E9", "#009E73", "#0072B2", "#D55E00", "#CC79A7", "#333333", "#F0E442"];

    public static string Fill(int color) => color < 0 ? "#FFFFFF" : Fills[color % Fills.Length];

    public static string Ink(int color) =>
        color >= 0 && color % Fills.Length is 2 or 3 or 4 or 6 ? "#FFFFFF" : "#000000";

    /// <summary>How many times the palette has been used up before this color.</summary>
    public static int Round(int color) => Math.Max(0, color) / Fills.Length;
}
