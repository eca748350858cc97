using System.Globalization;
using System.Numerics;

namespace GraphColoring.Constraints;

/// <summary>
/// What each vertex weighs and each color holds, in whole units of a power of ten. Sums are exact, and numbers mean
/// what they say in decimals: 0.1 and 0.2 fit into 0.3. Immutable.
/// </summary>
internal sealed class Capacity
{
    // Units stay below 10^Digits, so that sums over all vertices or colors fit into 128 bits.
    private const int Digits = 28;

    private readonly Int128[] _weights, _limits;
    private readonly double[] _roughWeights;
    private readonly int[] _roundings;

    private Capacity(Int128[] weights, int[] roundings, Int128[] limits, bool isUniform)
    {
        (_weights, _roundings, _limits, IsUniform) = (weights, roundings, limits, isUniform);
        _roughWeights = Array.ConvertAll(weights, weight => (double)weight);
    }

    public bool IsUniform { get; }

    /// <summary>The number of colors that exist.</summary>
    public int ColorCount => IsUniform ? int.MaxValue : _limits.Length;

    /// <summary>
    /// If the numbers span more digits than the units have, weights are rounded up and limits down. What fits is then
    /// still right, but proofs that nothing fits must come from <see cref="Relaxed"/>.
    /// </summary>
    public bool IsExact { get; private init; }

    public static Capacity Uniform(double limit, double[]? weights, int vertexCount) =>
        Scale([limit], weights, vertexCount, isUniform: true);

    public static Capacity PerColor(double[] limits, double[]? weights, int vertexCount) =>
        Scale(limits, weights, vertexCount, isUniform: false);

    public Int128 Weight(int vertex) => _weights[vertex];

    /// <summary>The weight in the same units, for choices that need not be exact.</summary>
    public double RoughWeight(int vertex) => _roughWeights[vertex];

    public Int128 Limit(int color) => _limits[IsUniform ? 0 : color];

    /// <summary>The capacity for vertices that each stand for a group of these.</summary>
    public Capacity Merge(int[] groupOf, int groupCount)
    {
        var weights = new Int128[groupCount];
        int[] roundings = new int[groupCount];
        for (int vertex = 0; vertex < groupOf.Length; vertex++)
        {
            weights[groupOf[vertex]] += _weights[vertex];
            roundings[groupOf[vertex]] += _roundings[vertex];
        }

        return new(weights, roundings, _limits, IsUniform) { IsExact = IsExact };
    }

    /// <summary>The capacity with its weights rounded down. All that truly fits does fit here.</summary>
    public Capacity Relaxed() => IsExact
        ? this
        : new([.. _weights.Zip(_roundings, (weight, up) => weight - up)], new int[_weights.Length], _limits, IsUniform);

    private static Capacity Scale(double[] limits, double[]? weights, int vertexCount, bool isUniform)
    {
        weights ??= [.. Enumerable.Repeat(1.0, vertexCount)];

        // A limit beyond all weights together binds nothing, and a weight beyond all limits fits nowhere: neither needs
        // its digits.
        double ample = Math.Min(2 * weights.Sum(), double.MaxValue);
        limits = [.. limits.Select(limit => Math.Min(limit, ample))];
        double largest = limits.DefaultIfEmpty().Max();
        int unit = largest > 0 ? Parse(largest).Magnitude - Digits + 1 : 0;
        Int128 tooHeavy = ToUnits(largest, unit).Floor + 1;

        var known = new Dictionary<double, (Int128 Floor, bool IsExact)>();
        var units = new Int128[vertexCount];
        int[] roundings = new int[vertexCount];
        for (int vertex = 0; vertex < vertexCount; vertex++)
        {
            double weight = weights[vertex];
            if (!known.TryGetValue(weight, out (Int128 Floor, bool IsExact) scaled))
            {
                known[weight] = scaled = weight > largest ? (tooHeavy, true) : ToUnits(weight, unit);
            }

            roundings[vertex] = scaled.IsExact ? 0 : 1;
            units[vertex] = scaled.Floor + roundings[vertex];
        }

        Int128[] rooms = Array.ConvertAll(limits, limit => ToUnits(limit, unit).Floor);
        return new(units, roundings, rooms, isUniform) { IsExact = !roundings.Contains(1) };
    }

    private static (Int128 Floor, bool IsExact) ToUnits(double value, int unit)
    {
        (long digits, int exponent, _) = Parse(value);
        BigInteger scaled = digits * BigInteger.Pow(10, Math.Max(0, exponent - unit));
        (BigInteger floor, BigInteger rest) =
            BigInteger.DivRem(scaled, BigInteger.Pow(10, Math.Max(0, unit - exponent)));
        return ((Int128)floor, rest.IsZero);
    }

    /// <summary>
    /// The shortest decimal that gives the value, as Digits × 10^Exponent. It lies below 10^Magnitude.
    /// </summary>
    private static (long Digits, int Exponent, int Magnitude) Parse(double value)
    {
        string[] parts = Math.Abs(value).ToString("R", CultureInfo.InvariantCulture).Split('E');
        int point = parts[0].IndexOf('.', StringComparison.Ordinal);
        int exponent = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        exponent -= point < 0 ? 0 : parts[0].Length - point - 1;
        string digits = parts[0].Replace(".", "", StringComparison.Ordinal);
        return (long.Parse(digits, CultureInfo.InvariantCulture), exponent, exponent + digits.TrimStart('0').Length);
    }
}
