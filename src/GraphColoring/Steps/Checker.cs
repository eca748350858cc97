using System.Globalization;
using System.Numerics;
using GraphColoring.Constraints;
using GraphColoring.Search;

namespace GraphColoring.Steps;

/// <summary>
/// Recounts every rule from the caller's own statement. It shares nothing with the steps and searches.
/// </summary>
/// <param name="problem">What must hold.</param>
/// <param name="colors">A color or none for each vertex.</param>
internal sealed class Checker(Statement problem, int[] colors)
{
    /// <summary>Whether a vertex is meant to have no color.</summary>
    public Func<int, bool> IsSpilled { get; init; } = _ => false;

    /// <summary>Every color must be below this.</summary>
    public int Limit { get; init; } = Instance.NoLimit;

    /// <summary>
    /// A coloring that these colors may be. It has checked itself against its graph, which need not be done twice.
    /// </summary>
    public Coloring? Source { get; init; }

    public IEnumerable<Fault> Faults() =>
        OwnColors().Concat(Clashes()).Concat(Separation()).Concat(Together()).Concat(Capacities());

    private static Fault Say(string format, params int[] vertices) =>
        name => string.Format(CultureInfo.InvariantCulture, format, [.. vertices.Select(name)]);

    private static string Text(double number) => number.ToString(CultureInfo.InvariantCulture);

    private IEnumerable<Fault> OwnColors()
    {
        for (int vertex = 0; vertex < colors.Length; vertex++)
        {
            Palette palette = problem.Rules.Palettes?[vertex] ?? default;
            if (colors[vertex] < 0 && (!IsSpilled(vertex) || palette.IsPin))
            {
                yield return Say("{0} has no color.", vertex);
            }
            else if (colors[vertex] >= Limit || (colors[vertex] >= 0 && !palette.Allows(colors[vertex])))
            {
                yield return Say("{0} has a color that it may not take.", vertex);
            }
        }
    }

    private IEnumerable<Fault> Clashes()
    {
        bool isChecked =
            Source?.Array == colors && problem.Conflicts is VertexConflicts && Source.Graph == problem.Graph;
        return
            from edge in isChecked ? [] : problem.Conflicts.Clashes(colors)
            select Say("The neighbors {0} and {1} share a color.", edge.First, edge.Second);
    }

    private IEnumerable<Fault> Separation() =>
        from edge in problem is { Rules.IsSeparated: true, EdgeWeights: not null } ? problem.Graph.Edges() : []
        let apart = Math.Abs((long)colors[edge.First] - colors[edge.Second])
        let weight = problem.EdgeWeight(edge.First, edge.Second)
        where colors[edge.First] >= 0 && colors[edge.Second] >= 0 && apart > 0 && apart < weight
        select Say(
            $"The colors of the neighbors {{0}} and {{1}} are {apart} apart, and must be {Text(weight)}.",
            edge.First,
            edge.Second);

    private IEnumerable<Fault> Together() =>
        from set in problem.Rules.Together
        from vertex in set
        where colors[vertex] != colors[set[0]]
        select Say("{0} and {1} must share a color, and do not.", set[0], vertex);

    private IEnumerable<Fault> Capacities()
    {
        if (problem.Rules.Capacities is not { } capacities)
        {
            yield break;
        }

        IEnumerable<int> colored = Enumerable.Range(0, colors.Length).Where(vertex => colors[vertex] >= 0);
        foreach (IGrouping<int, int> members in colored.GroupBy(vertex => colors[vertex]))
        {
            double[] weights = [.. members.Select(vertex => problem.Weights?[vertex] ?? 1)];
            double limit = capacities.Of(members.Key);
            if (!capacities.Has(members.Key))
            {
                yield return Say("{0} has a color beyond the last that has a capacity.", members.First());
            }
            else if (Exceeds(weights, limit))
            {
                string excess = $"a weight of {Text(weights.Sum())}, above its capacity of {Text(limit)}";
                yield return Say($"The color of {{0}} holds {excess}.", members.First());
            }
        }
    }

    /// <summary>
    /// Numbers mean what they say in decimals, so a close call is settled in those: 0.1 and 0.2 fit into 0.3.
    /// </summary>
    private static bool Exceeds(double[] weights, double limit)
    {
        const double Margin = 1e-6, WholeUpTo = 1e15;
        double sum = weights.Sum();
        bool isExact = sum < WholeUpTo && Array.TrueForAll(weights, double.IsInteger);
        return isExact || Math.Abs(sum - limit) > (Margin * limit) + 1e-300
            ? sum > limit
            : weights.Select(InFinestUnits).Aggregate(BigInteger.Add) > InFinestUnits(limit);
    }

    private static BigInteger InFinestUnits(double number)
    {
        const int MostDecimals = 350;
        string[] parts = Text(number).Split('E');
        int exponent = MostDecimals + (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0);
        return BigInteger.Parse($"{parts[0]}E{exponent}", NumberStyles.Float, CultureInfo.InvariantCulture);
    }
}
