using System.Runtime.CompilerServices;

namespace GraphColoring.Proofs;

/// <summary>
/// The linear program that covers each vertex with fractions of sets, as few as possible in total. Its dual gives each
/// vertex a price, so that no set costs more than 1. Both are approached together by primal-dual hybrid gradient steps,
/// reflected and anchored in Halpern's way. A step is two passes over the sets, so there is no basis to store. Nothing
/// here is exact, and no proof relies on it.
/// </summary>
internal sealed class CoverProgram
{
    /// <summary>The whole-number weight that stands for a price of 1.</summary>
    public const int Unit = 1 << 20;

    private readonly int[][] _sets;

    // The number of sets that hold each vertex. A vertex in none is no part of the program.
    private readonly int[] _counts;

    /// <summary>Starts from a share for each set and a price for each vertex, and takes over those arrays.</summary>
    public CoverProgram(int[][] sets, double[] shares, double[] prices)
    {
        (_sets, Shares, Prices) = (sets, shares, prices);
        _counts = new int[prices.Length];
        foreach (int[] set in sets)
        {
            Size += set.Length;
            foreach (int vertex in set)
            {
                _counts[vertex]++;
            }
        }
    }

    public double[] Shares { get; }

    public double[] Prices { get; }

    /// <summary>The sum of the sets' sizes.</summary>
    public long Size { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Weigh(int[] set, int[] weights)
    {
        long sum = 0;
        foreach (int vertex in set)
        {
            sum += weights[vertex];
        }

        return sum;
    }

    public static int WeightOf(double price) => (int)(Math.Clamp(price, 0, 1) * Unit);

    /// <summary>The prices as whole numbers.</summary>
    public int[] Weights() => [.. Prices.Select((price, vertex) => _counts[vertex] > 0 ? WeightOf(price) : 0)];

    /// <summary>
    /// The size of a fractional cover: the shares, and what they leave uncovered. No weights can prove more.
    /// </summary>
    public double CoverSize()
    {
        double[] covered = new double[Prices.Length];
        for (int set = 0; set < _sets.Length; set++)
        {
            foreach (int vertex in Shares[set] > 0 ? _sets[set] : [])
            {
                covered[vertex] += Shares[set];
            }
        }

        double least = 1, missing = 0, total = Shares.Sum();
        foreach (double cover in covered.Where((_, vertex) => _counts[vertex] > 0))
        {
            least = Math.Min(least, cover);
            missing += Math.Max(0, 1 - cover);
        }

        return least > 0 ? Math.Min(total + missing, total / least) : total + missing;
    }

    /// <summary>Takes steps from the present point as the anchor, and yields the work of each.</summary>
    public IEnumerable<long> Improve(int steps)
    {
        var walk = new Walk(this);
        for (int step = 0; step < steps; step++)
        {
            walk.Step(pull: 1.0 / (step + 2));
            yield return Size + (6L * _sets.Length) + (4L * Prices.Length);
        }
    }

    /// <summary>
    /// The ratio of the dual step to the primal one, which makes both equally large for their variables.
    /// </summary>
    private double Balance()
    {
        double primal = 0, dual = 0;
        for (int set = 0; set < _sets.Length; set++)
        {
            primal += _sets[set].Length * Shares[set] * Shares[set];
        }

        for (int vertex = 0; vertex < Prices.Length; vertex++)
        {
            dual += _counts[vertex] * Prices[vertex] * Prices[vertex];
        }

        return primal > 0 && dual > 0 ? Math.Clamp(Math.Sqrt(dual / primal), 0.01, 100) : 1;
    }

    private sealed class Walk(CoverProgram program)
    {
        private readonly double[] _shares = [.. program.Shares], _shareAnchors = [.. program.Shares];
        private readonly double[] _prices = [.. program.Prices], _priceAnchors = [.. program.Prices];
        private readonly double[] _covered = new double[program.Prices.Length];
        private readonly double _balance = program.Balance();

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Step(double pull)
        {
            double[] prices = _prices, covered = _covered;
            int[][] sets = program._sets;
            Array.Clear(covered);
            for (int index = 0; index < sets.Length; index++)
            {
                double profit = -1;
                foreach (int vertex in sets[index])
                {
                    profit += prices[vertex];
                }

                double share = _shares[index] + (profit / (_balance * sets[index].Length));
                share = program.Shares[index] = share > 1e-12 ? share : 0;
                double reflected = (2 * share) - _shares[index];
                _shares[index] = reflected + (pull * (_shareAnchors[index] - reflected));
                if (reflected != 0)
                {
                    foreach (int vertex in sets[index])
                    {
                        covered[vertex] += reflected;
                    }
                }
            }

            for (int vertex = 0; vertex < prices.Length; vertex++)
            {
                int count = program._counts[vertex];
                double rise = _balance * (1 - covered[vertex]);
                double price = count == 0 ? 0 : Math.Max(0, prices[vertex] + (rise / count));
                double reflected = (2 * price) - prices[vertex];
                program.Prices[vertex] = price;
                prices[vertex] = reflected + (pull * (_priceAnchors[vertex] - reflected));
            }
        }
    }
}
