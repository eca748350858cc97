namespace GraphColoring.Tool.Problems;

/// <summary>The costs of a <see cref="Setup"/>.</summary>
internal sealed record CostSetup
{
    public double? ClashCost { get; init; }

    public double[]? Spread { get; init; }

    public ColorPrice[]? ColorCosts { get; init; }

    /// <summary>Each vertex's earlier color.</summary>
    public IReadOnlyDictionary<string, int>? Keep { get; init; }

    public double? ChangeCost { get; init; }

    public bool? Balance { get; init; }

    public ColoringProblem<string> Apply(ColoringProblem<string> problem)
    {
        problem = ClashCost is { } price ? problem.WithClashCost(price) : problem;
        problem = Spread is null ? problem : problem.WithSpreadCost(Spread);
        problem = ColorCosts is null
            ? problem
            : problem.WithColorCosts(ColorCosts.Select(row => (row.Vertex, row.Color - 1, row.Cost)));
        problem = Keep is null
            ? problem
            : problem.WithChangeCost(Keep.Select(row => KeyValuePair.Create(row.Key, row.Value - 1)), ChangeCost ?? 1);
        return Balance is true ? problem.WithBalance() : problem;
    }
}

/// <summary>What a vertex costs in a color, counted from 1.</summary>
internal sealed record ColorPrice(string Vertex, int Color, double Cost);
