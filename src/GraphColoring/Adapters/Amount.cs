namespace GraphColoring.Adapters;

/// <summary>
/// Checks the caller's weights, capacities and prices. Within this range, their sums and products stay finite.
/// </summary>
internal static class Amount
{
    private const double Largest = 1e100;

    public static double Require(double value, Func<string> subject, string parameter, bool mayBeNegative = false) =>
        value <= Largest && value >= (mayBeNegative ? -Largest : 0)
            ? value + 0.0
            : throw new ArgumentOutOfRangeException(
                parameter, $"{subject()} must be from {(mayBeNegative ? "-10^100" : "0")} to 10^100, not {value}.");
}
