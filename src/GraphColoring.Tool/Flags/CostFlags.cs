using System.CommandLine;
using GraphColoring.IO;
using GraphColoring.Tool.Problems;

namespace GraphColoring.Tool.Flags;

/// <summary>The flags that say what a coloring costs.</summary>
internal sealed class CostFlags(Terminal terminal)
{
    private readonly Option<double?> _clashCost = Flag.Number(
        "--clash-cost", "X", 0, Flag.LargestAmount, "Lets neighbors share a color, for X times the edge's weight.");
    private readonly Option<double[]?> _spread = Flag.Amounts(
        "--spread", "X,Y", "Neighbors 1, 2 and more colors apart cost these amounts times the edge's weight.");
    private readonly Option<string?> _colorCosts = Flag.Text(
        "--color-costs", "FILE", "A table with a vertex, a color and its cost in each row. Other pairs cost nothing.");
    private readonly Option<string?> _keep = Flag.Text(
        "--keep", "FILE", "An earlier plan to change little: a saved result, or a table of vertices and colors.");
    private readonly Option<double?> _changeCost = Flag.Number(
        "--change-cost",
        "X",
        0,
        Flag.LargestAmount,
        "A vertex that leaves its color in that plan costs X times its weight. The default is 1.");
    private readonly Option<bool> _balance =
        Flag.Switch("--balance", "Costs the sum over all colors of (the color's weight - the mean) squared.");

    public Option[] All => [_clashCost, _spread, _colorCosts, _keep, _changeCost, _balance];

    public IEnumerable<string?> Files(ParseResult given) => [given.GetValue(_colorCosts), given.GetValue(_keep)];

    public bool UsesEdgeWeights(ParseResult given) =>
        given.GetValue(_clashCost) is not null || given.GetAmounts(_spread) is not null;

    /// <summary>The costs, or null if no flag names one.</summary>
    public CostSetup? Read(ParseResult given, Subject subject)
    {
        var costs = new CostSetup
        {
            ClashCost = given.GetValue(_clashCost),
            Spread = given.GetAmounts(_spread),
            ColorCosts = given.GetValue(_colorCosts) is { } table ? Prices(table, subject) : null,
            Keep = given.GetValue(_keep) is { } plan ? Plan(plan, subject) : null,
            ChangeCost = given.GetValue(_changeCost),
            Balance = given.GetValue(_balance) ? true : null,
        };
        return costs is { ChangeCost: not null, Keep: null } ? throw new UsageException("--change-cost needs --keep.")
            : costs == new CostSetup() ? null
            : costs;
    }

    private static ColorPrice[] Prices(string path, Subject subject) =>
    [
        .. subject.Read(path, VertexTable.ReadColorCosts)
            .Select(row => new ColorPrice(subject.Require(row.Key.Vertex, path), row.Key.Color + 1, row.Value)),
    ];

    private static IReadOnlyDictionary<string, int> ReadPlan(string path, Subject subject)
    {
        if (!ResultFiles.IsJson(path))
        {
            return VertexTable.ReadPlan(path, subject.File);
        }

        var saved = SavedResult.Read(path);
        return (saved.Kind == ColoringKind.Edges) == (subject.Kind == ColoringKind.Edges)
            ? saved.Colors
            : throw new UsageException($"{path}: the result is of another --kind.");
    }

    private Dictionary<string, int> Plan(string path, Subject subject)
    {
        var plan = new Dictionary<string, int>();
        foreach ((string name, int color) in ReadPlan(path, subject))
        {
            if (subject.Find(name) is { } vertex)
            {
                plan.TryAdd(vertex, color + 1);
            }
        }

        if (plan.Count == 0)
        {
            terminal.Warn($"{path}: it names no vertex of the graph, so there is nothing to keep.");
        }

        return plan;
    }
}
