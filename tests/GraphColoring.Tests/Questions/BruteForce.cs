using System.Globalization;
using System.Numerics;

namespace GraphColoring.Tests.Questions;

/// <summary>
/// Answers a <see cref="Mix"/> by trying every coloring, as the manual words the rules. Color -1 is spilled.
/// </summary>
/// <param name="mix">The problem.</param>
/// <param name="countsCosts">Whether a clash cost lets neighbors share a color, as it does in an optimization.</param>
internal sealed class BruteForce(Mix mix, bool countsCosts = false)
{
    private const int Open = -2;

    private readonly (int First, int Second)[] _edges = [.. mix.Graph.Edges()];
    private readonly BigInteger[] _sizes = [.. mix.Weights.Select(AsDecimal)];
    private readonly BigInteger[]? _limits = mix.Capacities?.Select(AsDecimal).ToArray();
    private readonly BigInteger[] _weights = [.. mix.Weights.Select(AsBinary)];

    // Each vertex above the named colors can keep the widest gap, which is 3, and with runs a width and an alignment.
    private int EnoughColors => mix.HasRuns ? Mix.NamedColors + 3 + (7 * mix.Count) : Mix.NamedColors + 3 + (3 * 6);

    public bool Keeps(IReadOnlyList<int> colors) =>
        Enumerable.Range(0, mix.Count).All(vertex => Fits([.. colors], vertex, colors[vertex]));

    public int? FewestColors() => !HasCycle() && Colorings(EnoughColors).Any()
        ? Enumerable.Range(0, EnoughColors + 1).First(count => Colorings(count).Any())
        : null;

    /// <summary>Whether two neighbors must share a color, directly or through other sets.</summary>
    public bool JoinsNeighbors() =>
        Sets() is var set && Array.Exists(_edges, edge => set[edge.First] == set[edge.Second]);

    /// <summary>Whether the order leads from some vertex back to it, or to one that must share its color.</summary>
    public bool HasCycle()
    {
        int[] set = Sets();
        List<(int First, int Second)> pairs = mix.Order.ConvertAll(pair => (set[pair.First], set[pair.Second]));
        for (int round = 0; round < mix.Count; round++)
        {
            pairs = pairs.FindAll(pair => pairs.Exists(earlier => earlier.Second == pair.First));
        }

        return pairs.Count > 0;
    }

    public BigInteger Spilled(int[] colors) =>
        _weights.Where((_, vertex) => colors[vertex] < 0).Aggregate(BigInteger.Zero, BigInteger.Add);

    /// <summary>Whether some set that must share a color is spilled, though a color is free for it.</summary>
    public bool CouldColorMore(int[] colors, int colorCount) => Extend(
            [.. colors.Select(color => color < 0 ? Open : color)], colorCount, lowest: -1)
        .Any(more => more.Count(color => color < 0) < colors.Count(color => color < 0));

    public IEnumerable<int[]> Colorings(int colorCount, bool maySpill = false) =>
        Extend([.. Enumerable.Repeat(Open, mix.Count)], colorCount, maySpill ? -1 : 0);

    /// <summary>The cost, and by how much rounding may move it.</summary>
    public (double Cost, double Noise) Cost(int[] colors, int colorCount)
    {
        List<double> terms = [];
        foreach ((int first, int second) in _edges)
        {
            int apart = Apart(first, colors[first], second, colors[second]);
            double price = apart == 0 ? mix.ClashCost ?? 0 : mix.Spread.ElementAtOrDefault(apart - 1);
            terms.Add(price * mix.EdgeWeight(first, second));
        }

        double[] loads = new double[colorCount];
        foreach ((int vertex, int color) in colors.Index())
        {
            Run(vertex, color).ToList().ForEach(covered => loads[covered] += mix.Weights[vertex]);
            terms.Add(mix.Prices.GetValueOrDefault((vertex, color)));
            terms.Add(mix.Earlier.GetValueOrDefault(vertex, color) == color ? 0 : mix.ChangeCost * mix.Weights[vertex]);
        }

        double total = mix.IsBalanced ? loads.Sum() : 0;
        terms.Add(mix.IsBalanced ? loads.Sum(load => Math.Pow(load - (total / colorCount), 2)) : 0);
        return (terms.Sum(), (1e-11 * (terms.Sum(Math.Abs) + (total * total))) + 1e-310);
    }

    private int[] Sets()
    {
        int[] labels = [.. Enumerable.Range(0, mix.Count)];
        foreach (int[] set in mix.Together)
        {
            Array.ForEach(set, vertex => labels.AsSpan().Replace(labels[vertex], labels[set[0]]));
        }

        return labels;
    }

    private IEnumerable<int> Run(int vertex, int color) => Enumerable.Range(color, mix.Widths[vertex]);

    /// <summary>The least difference between a color of one run and a color of the other.</summary>
    private int Apart(int first, int color, int second, int other) =>
        Run(first, color).Min(own => Run(second, other).Min(covered => Math.Abs(own - covered)));

    private static BigInteger AsDecimal(double number)
    {
        string[] parts = number.ToString(CultureInfo.InvariantCulture).Split('E');
        decimal digits = decimal.Parse(parts[0], CultureInfo.InvariantCulture);
        int exponent = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        return new BigInteger(digits * 1000) * BigInteger.Pow(10, 330 + exponent);
    }

    private static BigInteger AsBinary(double number)
    {
        long bits = BitConverter.DoubleToInt64Bits(number), fraction = bits & ((1L << 52) - 1);
        int exponent = (int)(bits >> 52);
        return exponent == 0 ? fraction : new BigInteger(fraction + (1L << 52)) << (exponent - 1);
    }

    // The vertex with the fewest choices goes first, so that a dead end shows early.
    private IEnumerable<int[]> Extend(int[] colors, int colorCount, int lowest)
    {
        bool IsUntied(int vertex) => !mix.Together.Exists(set => set.Contains(vertex));
        (int vertex, int[]? choices) = Enumerable.Range(0, colors.Length)
            .Where(vertex => colors[vertex] == Open)
            .Select(vertex => (Vertex: vertex, Choices: Choices(colors, vertex, colorCount, lowest)))
            .OrderBy(open => (open.Choices.Length > 1 && IsUntied(open.Vertex), open.Choices.Length))
            .FirstOrDefault();
        return choices is null
            ? [colors]
            : choices.SelectMany(
                color => Extend([.. colors[..vertex], color, .. colors[(vertex + 1)..]], colorCount, lowest));
    }

    private int[] Choices(int[] colors, int vertex, int colorCount, int lowest) =>
        [.. Enumerable.Range(lowest, colorCount - lowest)
            .Where(color => (color < 0 || color + mix.Widths[vertex] <= colorCount) && Fits(colors, vertex, color))];

    private bool Fits(int[] colors, int vertex, int color)
    {
        foreach (int[] set in mix.Together)
        {
            if (set.Contains(vertex) && Array.Exists(set, other => colors[other] != Open && colors[other] != color))
            {
                return false;
            }
        }

        if (color < 0)
        {
            return !mix.Pinned.Contains(vertex);
        }

        foreach (int other in mix.Graph.Neighbors(vertex))
        {
            double least = countsCosts && mix.ClashCost is not null ? 0 : 1;
            double gap = Math.Max(least, mix.IsSeparated ? mix.EdgeWeight(vertex, other) : 0);
            if (colors[other] >= 0
                && (Apart(vertex, color, other, colors[other]) < gap
                    || mix.MayMeet?.Invoke(color, colors[other]) == false))
            {
                return false;
            }
        }

        int ColorOf(int other) => other == vertex ? color : colors[other];
        bool IsOutOfOrder((int First, int Second, int Lag) pair) =>
            (pair.First == vertex || pair.Second == vertex) && ColorOf(pair.First) >= 0 && ColorOf(pair.Second) >= 0
            && ColorOf(pair.Second) <= Run(pair.First, ColorOf(pair.First)).Last() + pair.Lag;
        return mix.Allowed[vertex](color) && color % mix.Alignments[vertex] == 0 && !mix.Order.Exists(IsOutOfOrder)
            && (_limits is null || Run(vertex, color).All(covered => HasRoom(colors, vertex, covered)));
    }

    private bool HasRoom(int[] colors, int vertex, int color)
    {
        BigInteger load = 0;
        for (int other = 0; other < colors.Length; other++)
        {
            load += other == vertex || (colors[other] >= 0 && Run(other, colors[other]).Contains(color))
                ? _sizes[other] : 0;
        }

        return _limits!.Length == 1 ? load <= _limits[0] : color < _limits.Length && load <= _limits[color];
    }
}
