using GraphColoring.Constraints;
using GraphColoring.Costs;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Rules;
using GraphColoring.Search;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Rules;

/// <summary>A random mix of rules and costs, with an oracle that reads them straight from their definitions.</summary>
internal sealed class Case
{
    private readonly (int First, int Second, double Weight)[] _edges;
    private readonly int[] _groupOf;
    private readonly decimal[] _weights;
    private readonly decimal[]? _limits;
    private readonly Palette[]? _palettes;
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
            0 when !isLoose => Palette.Pin(random.Next(colors)),
            1 => Palette.Only(Draw(4, () => random.Next(colors))),
            2 => Palette.Except(Draw(2, () => random.Next(colors))),
            _ => default,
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

    private double[] Weights => [.. _weights.Select(weight => (double)weight)];

    public RuleOutcome Solve(SearchContext context) =>
        FewestColors.Run(Rules(), Presets.Auto(), null, Bound.None, null, context, null);

    public CostOutcome Optimize(SearchContext context, Action<int[], double>? report = null, params ICost[] more)
    {
        int[]? groupOf = GroupCount < _groupOf.Length ? _groupOf : null;
        return Optimizer.Run(Rules(), Model(more), groupOf, Presets.Auto(), _earlier?[..GroupCount], context, report);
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
            vertex => vertex.Item >= 0 && _palettes?[vertex.Index].Allows(vertex.Item) != false && Holds(vertex.Item));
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

    private static T[] ByArc<T>(Graph graph, Func<int, int, T> value) =>
        [.. Enumerable.Range(0, graph.VertexCount)
            .SelectMany(from => graph.Neighbors(from).ToArray().Select(to => value(from, to)))];

    private decimal Load(int[] colors, int color) =>
        _weights.Where((_, vertex) => colors[_groupOf[vertex]] == color).Sum();

    private RuleSet Rules()
    {
        ILookup<(int, int), double> hard = _edges
            .Where(edge => _clash is null || (_separates && edge.Weight > 0))
            .ToLookup(edge => (_groupOf[edge.First], _groupOf[edge.Second]), edge => edge.Weight);
        Graph graph = Make.Graph(GroupCount, hard.Select(edge => edge.Key));
        int Gap(int from, int to) => (int)Math.Ceiling(hard[(from, to)].Concat(hard[(to, from)]).Append(1).Max());
        Capacity? capacity = _limits switch
        {
            null => null,
            [decimal limit] => Capacity.Uniform((double)limit, Weights, _weights.Length),
            _ => Capacity.PerColor([.. _limits.Select(limit => (double)limit)], Weights, _weights.Length),
        };
        return new RuleSet(
            graph, _separates ? ByArc(graph, Gap) : null, _palettes, capacity?.Merge(_groupOf, GroupCount));
    }

    private CostModel Model(ICost[] more)
    {
        ICost?[] costs =
        [
            _clash is { } clash ? DistanceCost.Clash(clash) : null,
            _spread is null ? null : DistanceCost.Spread(_spread),
            _prices is null
                ? null
                : new ColorCost(_prices.Cast<double>()
                    .Select((price, cell) => (cell / ColorCount, cell % ColorCount, price))),
            _earlier is null ? null : new ChangeCost(_earlier, 3),
            _balances ? new BalanceCost() : null,
            .. more,
        ];
        Dictionary<(int, int), double> weights = _edges.ToDictionary(
            edge => (edge.First, edge.Second), edge => edge.Weight);
        Graph graph = Make.Graph(_groupOf.Length, weights.Keys);
        double[] byArc = ByArc(graph, (from, to) => weights[(Math.Min(from, to), Math.Max(from, to))]);
        return new CostModel(
            graph, byArc, Weights, ColorCount, [.. costs.OfType<ICost>()], mayClash: _clash is not null);
    }
}
