namespace GraphColoring.Rules;

/// <summary>
/// The temperatures of one round of annealing, which fall by a steady factor. At temperature T, a move that raises the cost by T
/// is taken half of the time.
/// </summary>
internal readonly record struct Cooling(double Hottest, double Coldest)
{
    private const long One = 0x3FF0_0000_0000_0000;
    private const double Octave = 1L << 52;

    /// <summary>Takes the range from the rises in cost that moves have met, so the costs' scale does not matter.</summary>
    /// <param name="rises">A sample of them. Without any, the round only descends.</param>
    /// <param name="stepsPerVertex">The length of the round. A short one starts cooler, as it could not mend what heat breaks.</param>
    public static Cooling For(IEnumerable<double> rises, double stepsPerVertex)
    {
        double[] sorted = [.. rises.Where(double.IsFinite).Order()];
        if (sorted.Length == 0)
        {
            return default;
        }

        double hottest = sorted[sorted.Length / 2] * 0.3;
        double coldest = Math.Min(sorted[(int)(sorted.Length * 0.02)] * 0.05, hottest / 8);
        double depth = Math.Clamp(Log2(stepsPerVertex / 8) / 8, 0, 1);
        return new(new Cooling(hottest, coldest).At(1 - depth), coldest);
    }

    /// <summary>A rough logarithm, read off the bits. Unlike the system's, it is the same on every processor.</summary>
    public static double Log2(double value) => (BitConverter.DoubleToInt64Bits(value) - One) / Octave;

    /// <summary>The temperature when this share of the round has passed.</summary>
    public double At(double progress)
    {
        long hottest = BitConverter.DoubleToInt64Bits(Hottest), coldest = BitConverter.DoubleToInt64Bits(Coldest);
        return BitConverter.Int64BitsToDouble(hottest + (long)((coldest - hottest) * Math.Clamp(progress, 0, 1)));
    }
}
