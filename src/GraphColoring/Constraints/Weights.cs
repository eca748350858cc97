using System.Numerics;

namespace GraphColoring.Constraints;

/// <summary>
/// What the vertices weigh: as given for ordering, as integers for searching, and exactly for proofs.
/// </summary>
/// <param name="count">The number of vertices.</param>
/// <param name="given">The weights of the caller's vertices, unless all are 1.</param>
/// <param name="mergedInto">The vertex here of each of the caller's, if they were merged.</param>
internal sealed class Weights(int count, double[]? given, int[]? mergedInto = null)
{
    private const double Total = 1L << 50;

    /// <summary>A vertex that outweighs all lighter ones this many times is as good as infinitely heavier.</summary>
    private const double WidestGap = 4096;

    public double[] Values => field ??= Gather(weight => weight);

    public Weights Merge(int[] setOf, int setCount) => new(setCount, given, setOf);

    /// <summary>Whole numbers stay as they are. Others are scaled, to about 15 digits of their sum.</summary>
    public static long[] ToIntegers(double[] weights)
    {
        double sum = weights.Sum();
        return sum <= Total && Array.TrueForAll(weights, double.IsInteger)
            ? Array.ConvertAll(weights, weight => (long)weight)
            : Array.ConvertAll(
                weights, weight => weight == 0 ? 0 : Math.Max(1, (long)Math.Round(weight / sum * Total)));
    }

    /// <summary>
    /// Integers for choosing the lightest set. Vast gaps are narrowed first, so that light weights stay apart.
    /// </summary>
    public static long[] ToPriorities(double[] weights)
    {
        double[] narrowed = [.. weights];
        if (weights.Sum() > Total / WidestGap * weights.Where(weight => weight > 0).DefaultIfEmpty().Min())
        {
            // A tier starts at each gap. Within it, weights keep their proportions to its first.
            (double lighter, double first, double firstNarrowed) = (0, 0, 0);
            IEnumerable<int> positive = Enumerable.Range(0, weights.Length).Where(index => weights[index] > 0);
            foreach (int index in positive.OrderBy(index => weights[index]))
            {
                if (lighter == 0 || weights[index] / first * firstNarrowed > WidestGap * lighter)
                {
                    (first, firstNarrowed) = (weights[index], Math.Max(1, WidestGap * lighter));
                }

                narrowed[index] = weights[index] / first * firstNarrowed;
                lighter += narrowed[index];
            }
        }

        return ToIntegers(narrowed);
    }

    /// <summary>The weights without any rounding, all times one power of two.</summary>
    public BigInteger[] Exact()
    {
        int lowest =
            (given ?? []).Where(weight => weight > 0).Select(weight => Split(weight).Exponent).DefaultIfEmpty().Min();
        return Gather(weight =>
        {
            (long digits, int exponent) = Split(weight);
            return new BigInteger(digits) << (exponent - lowest);
        });
    }

    private static (long Digits, int Exponent) Split(double weight)
    {
        int exponent = weight == 0 ? 0 : Math.ILogB(weight) - 52;
        long digits = (long)Math.ScaleB(weight, -exponent);
        int zeros = digits == 0 ? 0 : BitOperations.TrailingZeroCount(digits);
        return (digits >> zeros, exponent + zeros);
    }

    private T[] Gather<T>(Func<double, T> convert)
        where T : struct, INumber<T>
    {
        var sums = new T[count];
        for (int vertex = 0; vertex < (mergedInto?.Length ?? count); vertex++)
        {
            sums[mergedInto?[vertex] ?? vertex] += convert(given?[vertex] ?? 1);
        }

        return sums;
    }
}
