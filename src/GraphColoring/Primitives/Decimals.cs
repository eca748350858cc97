using System.Globalization;
using System.Numerics;

namespace GraphColoring.Primitives;

/// <summary>Reads a number that is not negative as the shortest decimal that gives it, such as 0.1.</summary>
internal static class Decimals
{
    // Whole numbers below this are their own shortest decimals.
    private const double WholeUpTo = 1e15;

    /// <summary>The number of digits after the point.</summary>
    public static int Places(double value) => Math.Max(0, -Parse(value).Exponent);

    /// <summary>Each value times 10 to the power of the places, rounded down.</summary>
    public static BigInteger[] Scale(double[] values, int places)
    {
        Dictionary<double, BigInteger> known = [];
        return Array.ConvertAll(
            values, value => known.TryGetValue(value, out BigInteger scaled) ? scaled : known[value] = Scale(value));

        BigInteger Scale(double value)
        {
            (long digits, int exponent) = Parse(value);
            BigInteger power = BigInteger.Pow(10, Math.Abs(exponent + places));
            return exponent + places >= 0 ? digits * power : digits / power;
        }
    }

    /// <summary>The decimal as Digits × 10^Exponent.</summary>
    private static (long Digits, int Exponent) Parse(double value)
    {
        if (value < WholeUpTo && double.IsInteger(value))
        {
            return ((long)value, 0);
        }

        string[] parts = value.ToString("R", CultureInfo.InvariantCulture).Split('E');
        int point = parts[0].IndexOf('.', StringComparison.Ordinal);
        int exponent = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        string digits = parts[0].Replace(".", "", StringComparison.Ordinal);
        return (long.Parse(digits, CultureInfo.InvariantCulture), exponent - (point < 0 ? 0 : digits.Length - point));
    }
}
