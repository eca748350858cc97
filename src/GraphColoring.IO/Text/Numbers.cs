using System.Globalization;
using System.Text.RegularExpressions;

namespace GraphColoring.IO.Text;

/// <summary>Numbers as they stand in cells.</summary>
internal static partial class Numbers
{
    public const double Largest = 1e100;

    /// <summary>The value, with a point or a comma for decimals, or null if the text is no number.</summary>
    public static double? Parse(string text) =>
        text.AsSpan().ContainsAnyInRange('0', '9')
        && double.TryParse(WithPlainSigns(text), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : null;

    /// <summary>The value of a word with a point for decimals. Anything else gives NaN.</summary>
    public static double Unambiguous(ReadOnlySpan<byte> word) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;

    public static bool IsNumber(string text) => Parse(text) is not null;

    public static bool MayHaveThousands(string text) => Thousands().IsMatch(text);

    public static bool IsInteger(string text) => !text.AsSpan().ContainsAnyExceptInRange('0', '9');

    /// <summary>
    /// A value that will be used, and so must be beyond doubt. A comma before three digits may part thousands. Where
    /// the comma is known to be the decimal sign, a point may.
    /// </summary>
    public static double Require(
        string text, string what, double least, bool hasDecimalCommas, Func<string, InputException> error)
    {
        if (text.Contains(hasDecimalCommas ? '.' : ',') && MayHaveThousands(text))
        {
            (string doubtful, string safe) = hasDecimalCommas ? ("point", "comma") : ("comma", "point");
            throw error($"the {doubtful} in the {what} {Words.Quote(text)} may part thousands or decimals. "
                + $"Drop it, or use a {safe}.");
        }

        return Parse(text) is double value and <= Largest && value >= least
            ? value
            : throw error($"a {what} must be a number from {(least == 0 ? "0" : "-1e100")} up to 1e100, "
                + $"not {Words.Quote(text)}.");
    }

    private static string WithPlainSigns(string text) => text.Replace(',', '.').Replace('\u2212', '-');

    [GeneratedRegex(@"^[-+]?[1-9]\d{0,2}[,.]\d{3}$")]
    private static partial Regex Thousands();
}
