using System.Text;
using CsCheck;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Rules;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Questions;

/// <summary>
/// A random problem with any features, said twice: through the public API, and as plain tables for
/// <see cref="BruteForce"/>.
/// </summary>
internal sealed class Mix
{
    /// <summary>Pins, lists and prices name colors below this.</summary>
    public const int NamedColors = 5;

    public static readonly double[] Ordinary = [0, 1, 1, 2, 3, 5, 0.1, 0.2, 0.3, 2.5];
    public static readonly double[] Extreme = [0, 5e-324, 1e-300, 1e-9, 0.1, 1, 2, 50, 1e15, 1e20, 1e100];

    private readonly RandomSource _random;
    private readonly double[] _numbers;
    private readonly StringBuilder _text = new();

    public Mix(Graph graph, double[] numbers, RandomSource random, bool hasRuns = false)
    {
        (_random, _numbers) = (random, numbers);
        (Problem, Graph) = (ColoringProblem.From(graph), graph);
        Sometimes(4, UseEdges);
        Sometimes(8, UseDistanceTwo);
        if (hasRuns)
        {
            Sometimes(6, UseComplement);
        }

        Note("edges", Graph.Edges());
        Weights = Each(_ => 1.0);
        (Widths, Alignments) = (Each(_ => 1), Each(_ => 1));
        Allowed = Each(_ => (Predicate<int>)(_ => true));

        // Features may be stated in any order.
        Action[] features =
        [
            AddWeights, AddEdgeWeights, AddPins, AddLists, AddForbidden, AddCapacity, AddTogether, AddSeparation,
            AddWarmStart, AddBalance, AddClashCost, AddSpreadCost, AddColorCosts, AddChangeCost,
            .. hasRuns ? (Action[])[AddWidths, AddWidths, AddOrder, AddOrder, AddRanges, AddNeighborRule] : [],
        ];
        int odds = 2 + random.Next(3);
        foreach (int index in Count == 0 ? [] : random.Permutation(features.Length))
        {
            Sometimes(index < 2 ? 2 : odds, features[index]);
        }
    }

    public ColoringProblem<int> Problem { get; private set; }

    public Graph Graph { get; private set; }

    public int Count => Graph.VertexCount;

    public double[] Weights { get; private set; }

    public Func<int, int, double> EdgeWeight { get; private set; } = (_, _) => 1;

    public int[] Widths { get; private set; }

    public int[] Alignments { get; private set; }

    public List<(int First, int Second, int Lag)> Order { get; } = [];

    /// <summary>Whether neighbors may have two colors, under a rule of the user's own.</summary>
    public Func<int, int, bool>? MayMeet { get; private set; }

    public bool HasRuns { get; private set; }

    /// <summary>Whether each vertex may have a color as its first.</summary>
    public Predicate<int>[] Allowed { get; }

    public HashSet<int> Pinned { get; } = [];

    public bool HasLists { get; private set; }

    /// <summary>One limit for all colors, or several for as many colors.</summary>
    public double[]? Capacities { get; private set; }

    public List<int[]> Together { get; } = [];

    public bool IsSeparated { get; private set; }

    public bool IsBalanced { get; private set; }

    public double? ClashCost { get; private set; }

    public double[] Spread { get; private set; } = [];

    public Dictionary<(int Vertex, int Color), double> Prices { get; } = [];

    public Dictionary<int, int> Earlier { get; private set; } = [];

    public double ChangeCost { get; private set; }

    public bool HasOnlyAlikeColors => !HasLists && !HasRuns && !IsSeparated && Capacities is not { Length: > 1 };

    /// <summary>Checks a property on random mixes, and describes the first that fails.</summary>
    public static void ForAll(
        int count, Gen<Graph> graphs, double[] numbers, Action<Mix, RandomSource> property, bool hasRuns = false) =>
        graphs.ForAll(count, (graph, random) =>
        {
            var mix = new Mix(graph, numbers, random, hasRuns);
            Exception? failure = Record.Exception(() => property(mix, random));
            Assert.True(failure is null, $"{mix.Count} vertices, {mix._text}\n{failure}");
        });

    public T Note<T>(string name, T value)
    {
        _text.Append(name).Append(' ').Append(Show(value)).Append("; ");
        return value;
    }

    private static string Show(object? value) => value is System.Collections.IEnumerable items and not string
        ? $"[{string.Join(' ', items.Cast<object>().Select(Show))}]"
        : $"{value}";

    private void Sometimes(int odds, Action action)
    {
        if (_random.Next(odds) == 0)
        {
            action();
        }
    }

    private T[] Each<T>(Func<int, T> make) => [.. Enumerable.Range(0, Count).Select(make)];

    private T[] Several<T>(int least, int most, Func<T> make) =>
        [.. Enumerable.Range(0, least + _random.Next(most - least + 1)).Select(_ => make())];

    private double Number() => _numbers[_random.Next(_numbers.Length)];

    private int Color() => _random.Next(NamedColors);

    private Dictionary<int, T> ForSome<T>(int most, Func<T> make) =>
        _random.Permutation(Count).Take(1 + _random.Next(most)).ToDictionary(vertex => vertex, _ => make());

    private void UseEdges()
    {
        (int First, int Second)[] simple = [.. Graph.Edges()];
        (int First, int Second)[] ends =
            simple.Length == 0 ? [] : [.. Each(_ => simple[_random.Next(simple.Length)]).Order()];
        Problem = Problem.ToEdgeProblem(
            (first, second) => ends.Count(edge => edge == (first, second)),
            (first, second, copy) => Array.IndexOf(ends, (first, second)) + copy);
        int[] Ends(int edge) => [ends[edge].First, ends[edge].Second];
        Graph = Generate.FromPairs(ends.Length, (one, other) => Ends(one).Intersect(Ends(other)).Any());
        Note("the line graph of", ends);
    }

    private void UseDistanceTwo()
    {
        Graph near = Graph;
        Problem = Problem.WithDistanceTwo();
        Graph = Generate.FromPairs(
            Count, (u, v) => near.HasEdge(u, v) || near.Neighbors(u).ContainsAny(near.Neighbors(v)));
    }

    private void UseComplement()
    {
        Graph given = Graph;
        Problem = Problem.WithComplement();
        Graph = Generate.FromPairs(Count, (first, second) => !given.Neighbors(first).Contains(second));
    }

    private void AddWidths()
    {
        Widths = Note("widths", Each(_ => 1 + _random.Next(3)));
        Alignments = Note("alignments", Each(_ => _random.Next(4) == 0 ? 2 + _random.Next(2) : 1));
        (Problem, HasRuns) = (Problem.WithWidths(vertex => Widths[vertex], vertex => Alignments[vertex]), true);
    }

    private void AddOrder()
    {
        // Most pairs follow the vertices' numbers, since the others would mostly close a cycle.
        (int First, int Second, int Lag)[] pairs =
            [.. Several(1, 4, () => (_random.Next(Count), _random.Next(Count), _random.Next(3)))
            .Where(pair => pair.Item1 < pair.Item2 || _random.Next(8) == 0)];
        Order.AddRange(Note("order", pairs));
        (Problem, HasRuns) = (Problem.WithOrder(pairs), true);
    }

    private void AddRanges()
    {
        (int vertex, int first, int last, bool isAllowed) =
            Note("range", (_random.Next(Count), Color(), Color() + 3, _random.Next(2) == 0));
        KeyValuePair<int, ColorSet>[] list = [new(vertex, ColorSet.OfRanges((first, last)))];
        Problem = isAllowed ? Problem.WithAllowedColors(list) : Problem.WithForbiddenColors(list);
        RestrictRun(vertex, color => (color >= first && color <= last) == isAllowed);
    }

    private void AddNeighborRule()
    {
        MayMeet = Note("days", _random.Next(2) == 0) ? (a, b) => a / 2 != b / 2 : (a, b) => Math.Abs(a - b) != 2;
        (Problem, HasRuns) = (Problem.WithNeighborRule(MayMeet), true);
    }

    // The width may be stated later, so it is looked up when it is needed.
    private void RestrictRun(int vertex, Func<int, bool> allows) =>
        Restrict(vertex, color => Enumerable.Range(color, Widths[vertex]).All(allows));

    private void AddWeights()
    {
        Weights = Note("weights", Each(_ => Number()));
        Problem = Problem.WithWeights(vertex => Weights[vertex]);
    }

    private void AddEdgeWeights()
    {
        double[] choices = [0, 0.5, 1, 1, 1.5, 2, 2, 3];
        var weights = Graph.Edges().ToDictionary(edge => edge, _ => choices[_random.Next(choices.Length)]);
        Note("edge weights", weights.Values);
        EdgeWeight = (first, second) => weights[(Math.Min(first, second), Math.Max(first, second))];
        Problem = Problem.WithEdgeWeights(EdgeWeight);
    }

    private void Restrict(int vertex, Predicate<int> allows)
    {
        Predicate<int> before = Allowed[vertex];
        Allowed[vertex] = color => before(color) && allows(color);
        HasLists = true;
    }

    private void AddPins()
    {
        Dictionary<int, int> pins = Note("pins", ForSome(2, Color));
        Problem = Problem.WithPins(pins);
        foreach ((int vertex, int pin) in pins)
        {
            Pinned.Add(vertex);
            Restrict(vertex, color => color == pin);
        }
    }

    private void AddLists() => Problem = Problem.WithAllowedColors(Lists("lists", isAllowed: true));

    private void AddForbidden() => Problem = Problem.WithForbiddenColors(Lists("forbidden", isAllowed: false));

    private Dictionary<int, int[]> Lists(string name, bool isAllowed)
    {
        Dictionary<int, int[]> lists = ForSome(Count, () => Several(1, 4, Color));
        Note(name, lists.Select(list => $"{list.Key}:{Show(list.Value)}"));
        foreach ((int vertex, int[] list) in lists)
        {
            RestrictRun(vertex, color => list.Contains(color) == isAllowed);
        }

        return lists;
    }

    private void AddCapacity()
    {
        int count = _random.Next(2) == 0 ? 1 : 2 + _random.Next(4);
        Capacities = Note("capacities", Several(count, count, () => Math.Max(Number(), Number())));
        Problem = count == 1 ? Problem.WithCapacity(Capacities[0]) : Problem.WithCapacities(Capacities);
    }

    private void AddTogether()
    {
        // Most sets avoid neighbors, which would only be a contradiction.
        IEnumerable<int[]> sets = Several(1, 3, () => Several(2, 3, () => _random.Next(Count)));
        Together.AddRange(sets.Where(set => Oracle.IsIndependent(Graph, [.. set.Distinct()]) || _random.Next(8) == 0));
        Problem = Problem.WithTogether(Note("together", Together));
    }

    private void AddSeparation() => (Problem, IsSeparated) = (Problem.WithSeparation(), Note("separated", true));

    private void AddWarmStart() => Problem = Problem.WithWarmStart(
        Note("start", ForSome(2 * Count, Color)), Note("clique", _random.Permutation(Count)));

    private void AddBalance() => (Problem, IsBalanced) = (Problem.WithBalance(), Note("balanced", true));

    private void AddClashCost() => Problem = Problem.WithClashCost((ClashCost = Note("clash", Number())).Value);

    private void AddSpreadCost() => Problem = Problem.WithSpreadCost(Spread = Note("spread", Several(1, 3, Number)));

    private void AddColorCosts()
    {
        foreach ((int, int) pair in Several(1, 10, () => (_random.Next(Count), Color())))
        {
            Prices[pair] = _random.Next(4) == 0 ? -Number() : Number();
        }

        Problem =
            Problem.WithColorCosts(Note("prices", Prices).Select(row => (row.Key.Vertex, row.Key.Color, row.Value)));
    }

    private void AddChangeCost()
    {
        (Earlier, ChangeCost) = (Note("earlier", ForSome(2 * Count, Color)), Note("change", Number()));
        Problem = Problem.WithChangeCost(Earlier, ChangeCost);
    }
}
