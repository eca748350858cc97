using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Rules;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Questions;

/// <summary>A random mix of rules and costs, with an oracle that reads them straight from their definitions.</summary>
internal sealed class Case
{
    private readonly (int First, int Second, double Weight)[] _edges;
    private readonly int[] _groupOf;
    private readonly decimal[] _weights;
    private readonly decimal[]? _limits;
    private readonly ColorSet?[]? _palettes;
    private readonly bool _separates, _balances;
    private readonly double? _clash;
    private readonly double[]? _spread;
    private readonly double[,]? _prices;
    private readonly int[]? _earlier;

    /// <summary>Draws a case. Loose rules nearly always leave a coloring.</summary>
    public Case(int seed, int vertices, int colors, double density, bool isLoose = false, bool hasClashes = true)
    {
        var random = new RandomSource(seed);
        bool Coin() => random.Next(2) == 0;
        T[] Draw<T>(int count, Func<T> draw) => [.. Enumerable.Range(0, count).Select(_ => draw())];

        ColorCount = colors;
        _groupOf = [.. Enumerable.Range(0, vertices)];
        _groupOf[^1] = Coin() ? random.Next(vertices) : vertices - 1;
        _clash = hasClashes && Coin() ? random.Next(40) / 4.0 : null;
        _separates = random.Next(3) == 0;
        _edges = [.. Generate.Random(vertices, density, seed).Edges()
            .Where(edge => _groupOf[edge.First] != _groupOf[edge.Second] || (_clash is not null && !_separates))
            .Select(edge => (edge.First, edge.Second, random.Next(isLoose ? 5 : 7) / 2.0))];
        _weights = Draw(vertices, () => random.Next(8) / (seed % 2 == 0 ? 1m : 10m));
        decimal Limit() =>
            isLoose ? _weights.Max() + (_weights.Sum() * 2 / colors) : _weights.Max() + _weights[random.Next(vertices)];
        _limits = Coin() ? null : Draw(Coin() ? 1 : colors, () => Math.Round(Limit(), 1));
        _palettes = Coin() ? null : Draw(GroupCount, () => random.Next(isLoose ? 30 : 8) switch
        {
            0 when !isLoose => ColorSet.Of(random.Next(colors)),
            1 => ColorSet.Of(Draw(4, () => random.Next(colors))),
            2 => ColorSet.Of(Draw(2, () => random.Next(colors))).Complement(),
            _ => null,
        });
        _spread = Coin() ? null : Draw(1 + random.Next(5), () => (double)random.Next(17));
        _earlier = Coin() ? null : Draw(vertices, () => random.Next(colors + 2) - 1);
        _balances = Coin();
        _prices = Coin() ? null : new double[vertices, colors];
        for (int cell = 0; cell < _prices?.Length; cell++)
        {
            _prices[cell / colors, cell % colors] = random.Next(4) == 0 ? 0 : random.Next(100) / 10.0;
        }
    }

    public int ColorCount { get; }

    private int GroupCount => _groupOf.Max() + 1;

    /// <summary>The case as the public API takes it.</summary>
    public ColoringProblem<int> Problem => WithCosts(WithRules());

    /// <summary>A result's colors as the oracle takes them: one for each set of vertices that share it.</summary>
    public int[] ByGroup(IReadOnlyDictionary<int, int> colors)
    {
        Assert.Equal(colors[_groupOf[^1]], colors[_groupOf.Length - 1]);
        return [.. colors.Values.Take(GroupCount)];
    }

    /// <summary>All colorings within the colors that keep the rules. The array is reused.</summary>
    public IEnumerable<int[]> Colorings()
    {
        int[] colors = new int[GroupCount];
        for (int place = 0; place < colors.Length;)
        {
            if (Keeps(colors))
            {
                yield return colors;
            }

            for (place = 0; place < colors.Length && ++colors[place] == ColorCount; place++)
            {
                colors[place] = 0;
            }
        }
    }

    public bool Keeps(int[] colors)
    {
        foreach ((int first, int second, double weight) in _edges)
        {
            int distance = Math.Abs(colors[_groupOf[first]] - colors[_groupOf[second]]);
            if ((distance == 0 && _clash is null) || (_separates && distance < weight))
            {
                return false;
            }
        }

        bool Holds(int color) => _limits is null
            || (_limits.Length == 1 ? Load(colors, color) <= _limits[0]
                : color < _limits.Length && Load(colors, color) <= _limits[color]);
        return colors.Index().All(
            vertex => vertex.Item >= 0 && _palettes?[vertex.Index]?.Contains(vertex.Item) != false
                && Holds(vertex.Item));
    }

    public double Cost(int[] colors)
    {
        double cost = 0;
        foreach ((int first, int second, double weight) in _edges)
        {
            int distance = Math.Abs(colors[_groupOf[first]] - colors[_groupOf[second]]);
            cost += weight * (distance == 0 ? _clash ?? 0 : _spread?.ElementAtOrDefault(distance - 1) ?? 0);
        }

        for (int vertex = 0; vertex < _groupOf.Length; vertex++)
        {
            int color = colors[_groupOf[vertex]];
            cost += _prices?[vertex, color] ?? 0;
            cost += _earlier?[vertex] >= 0 && _earlier[vertex] != color ? 3 * (double)_weights[vertex] : 0;
        }

        double mean = _balances ? (double)_weights.Sum() / ColorCount : 0;
        return cost + (_balances ? Enumerable.Range(0, ColorCount)
            .Sum(color => Math.Pow((double)Load(colors, color) - mean, 2)) : 0);
    }

    private decimal Load(int[] colors, int color) =>
        _weights.Where((_, vertex) => colors[_groupOf[vertex]] == color).Sum();

    private ColoringProblem<int> WithRules()
    {
        var weights = _edges.ToDictionary(edge => (edge.First, edge.Second), edge => edge.Weight);
        ColoringProblem<int> problem = ColoringProblem.From(Make.Graph(_groupOf.Length, weights.Keys))
            .WithEdgeWeights((first, second) => weights[(first, second)])
            .WithWeights(vertex => (double)_weights[vertex])
            .WithTogether([[_groupOf[^1], _groupOf.Length - 1]])
            .WithAllowedColors((_palettes ?? []).Index().Where(row => row.Item is not null)
                .ToDictionary(row => row.Index, row => row.Item!));
        problem = _separates ? problem.WithSeparation() : problem;
        return _limits switch
        {
            null => problem,
            [decimal limit] => problem.WithCapacity((double)limit),
            _ => problem.WithCapacities(_limits.Select(limit => (double)limit)),
        };
    }

    private ColoringProblem<int> WithCosts(ColoringProblem<int> problem)
    {
        problem = _clash is { } clash ? problem.WithClashCost(clash) : problem;
        problem = _spread is null ? problem : problem.WithSpreadCost(_spread);
        problem = _prices is null
            ? problem
            : problem.WithColorCosts(
                _prices.Cast<double>().Select((price, cell) => (cell / ColorCount, cell % ColorCount, price)));
        problem = _earlier is null
            ? problem
            : problem.WithChangeCost(_earlier.Index().Where(row => row.Item >= 0).ToDictionary(), 3);
        return _balances ? problem.WithBalance() : problem;
    }
}
