using GraphColoring.Adapters;
using GraphColoring.Constraints;
using GraphColoring.Primitives;
using GraphColoring.Search;
using GraphColoring.Steps;

namespace GraphColoring;

// What must hold.
public sealed partial class ColoringProblem<TVertex>
{
    private Restrictions Rules => _statement.Rules;

    /// <summary>Fixes the colors of some vertices. The result keeps these color numbers.</summary>
    public ColoringProblem<TVertex> WithPins(IEnumerable<KeyValuePair<TVertex, int>> pins) =>
        Restrict(pins, (vertex, color) => Palette.Pin(RequireColor(vertex, color, nameof(pins))), nameof(pins));

    /// <summary>Lets some vertices take only the listed colors. Several lists for one vertex must all be met.</summary>
    public ColoringProblem<TVertex> WithAllowedColors<TColors>(IEnumerable<KeyValuePair<TVertex, TColors>> lists)
        where TColors : IEnumerable<int> => Restrict(lists, Palette.Only);

    /// <summary>Keeps some vertices from taking the listed colors.</summary>
    public ColoringProblem<TVertex> WithForbiddenColors<TColors>(IEnumerable<KeyValuePair<TVertex, TColors>> lists)
        where TColors : IEnumerable<int> => Restrict(lists, Palette.Except);

    /// <summary>Lets the vertices of each color weigh at most this much. It replaces earlier capacities.</summary>
    public ColoringProblem<TVertex> WithCapacity(double capacity) =>
        With(Rules with { Capacities = new([RequireCapacity(capacity, nameof(capacity))], IsUniform: true) });

    /// <summary>
    /// Gives each color in turn a capacity of its own. There are no further colors. It replaces earlier capacities.
    /// </summary>
    public ColoringProblem<TVertex> WithCapacities(IEnumerable<double> capacities)
    {
        double[] limits = [.. Check.NotNull(capacities).Select(limit => RequireCapacity(limit, nameof(capacities)))];
        return limits.Length is > 0 and <= Palette.HighestColor + 1
            ? With(Rules with { Capacities = new(limits, IsUniform: false) })
            : throw new ArgumentException(
                $"There must be from 1 to {Palette.HighestColor + 1} capacities.", nameof(capacities));
    }

    /// <summary>
    /// Gives the vertices of each set one color. Sets may overlap, and are spilled as a whole or not at all.
    /// </summary>
    public ColoringProblem<TVertex> WithTogether(IEnumerable<IEnumerable<TVertex>> sets)
    {
        int[] Number(IEnumerable<TVertex> set) =>
            [.. Check.NotNull(set, nameof(sets)).Select(vertex => _map.Require(vertex, nameof(sets))).Distinct()];
        IEnumerable<int[]> added = Check.NotNull(sets).Select(Number).Where(set => set.Length > 1);
        return With(Rules with { Together = [.. Rules.Together, .. added] });
    }

    /// <summary>
    /// Makes the colors of each edge's ends differ by at least the edge's weight, as radio channels must.
    /// </summary>
    /// <exception cref="ArgumentException">An edge weighs more than the highest color, 9,999,999.</exception>
    public ColoringProblem<TVertex> WithSeparation() => With(Rules with { IsSeparated = true });

    /// <summary>What a color may hold, which is 0 beyond the last, or null if the problem has no capacities.</summary>
    public double? CapacityOf(int color) => Rules.Capacities?.Of(Check.AtLeast(color, 0, nameof(color)));

    /// <summary>
    /// The weight of each color's vertices, up to the highest color used. Vertices without a color are left out.
    /// </summary>
    public IReadOnlyList<double> Loads(IReadOnlyDictionary<TVertex, int> colors)
    {
        int[] byIndex = ReadColors(colors, nameof(colors));
        double[] loads = new double[byIndex.DefaultIfEmpty(-1).Max() + 1];
        foreach ((int vertex, int color) in byIndex.Index().Where(entry => entry.Item != Candidate.Uncolored))
        {
            loads[color] += _statement.Weights?[vertex] ?? 1;
        }

        return loads;
    }

    /// <summary>
    /// Checks colors from anywhere against the graph and every rule, and describes each fault. A clash that has a cost
    /// is none.
    /// </summary>
    /// <param name="colors">A color for each vertex, counted from 0.</param>
    /// <param name="spilled">Vertices that are meant to have no color.</param>
    public IEnumerable<string> FindFaults(
        IReadOnlyDictionary<TVertex, int> colors, IEnumerable<TVertex>? spilled = null)
    {
        TVertex[] leftOut = [.. spilled ?? []];
        Func<TVertex, int> find = _map.FindInTurn();
        int[] byIndex = _map.Read(Check.NotNull(colors), (_, color) => Math.Max(Candidate.Uncolored, color), find);
        HashSet<int> excused = [.. leftOut.Select(find)];
        var checker = new Checker(_statement.WithoutSoftEdges(), byIndex) { IsSpilled = excused.Contains };
        IEnumerable<string> strangers =
            from vertex in colors.Keys.Concat(leftOut.Distinct())
            where _map.Find(vertex) < 0
            select $"'{vertex}' is not in the graph.";
        return checker.Faults().Select(fault => fault(Name)).Concat(strangers);
    }

    private static double RequireCapacity(double capacity, string parameter) =>
        Amount.Require(capacity, () => "A capacity", parameter);

    private ColoringProblem<TVertex> Restrict<TColors>(
        IEnumerable<KeyValuePair<TVertex, TColors>> lists, Func<IEnumerable<int>, Palette> make)
        where TColors : IEnumerable<int>
    {
        Palette Read(TVertex vertex, IEnumerable<int> colors) =>
            make(Check.NotNull(colors, nameof(lists)).Select(color => RequireColor(vertex, color, nameof(lists))));
        return Restrict(lists, (vertex, colors) => Read(vertex, colors), nameof(lists));
    }

    private ColoringProblem<TVertex> Restrict<TRow>(
        IEnumerable<KeyValuePair<TVertex, TRow>> rows, Func<TVertex, TRow, Palette> read, string parameter)
    {
        Palette[] palettes = Rules.Palettes is null ? new Palette[Vertices.Count] : [.. Rules.Palettes];
        Func<TVertex, int> find = _map.FindInTurn();
        foreach ((TVertex vertex, TRow row) in Check.NotNull(rows, parameter))
        {
            ref Palette own = ref palettes[_map.Require(vertex, parameter, find)];
            own = own.Intersect(read(vertex, row));
        }

        return With(Rules with { Palettes = Array.TrueForAll(palettes, palette => palette.IsFree) ? null : palettes });
    }

    private ColoringProblem<TVertex> With(Restrictions rules) => With(_statement with { Rules = rules });
}
