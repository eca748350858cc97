namespace GraphColoring.Constraints;

/// <summary>Turns weights into integers, so that sums are exact and searches repeatable.</summary>
internal static class Weights
{
    private const double Total = 1L << 50;

    /// <summary>Whole numbers stay as they are. Others are scaled, to about 15 digits of their sum.</summary>
    public static long[] ToIntegers(double[]? weights, int count)
    {
        if (weights is null)
        {
            return [.. Enumerable.Repeat(1L, count)];
        }

        double sum = weights.Sum();
        return Array.ConvertAll<double, long>(weights, sum <= Total && Array.TrueForAll(weights, double.IsInteger)
            ? weight => (long)weight
            : weight => (long)Math.Round(weight / sum * Total));
    }
}
