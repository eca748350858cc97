namespace GraphColoring.Costs;

/// <summary>The costs of a problem: what is to be made small.</summary>
internal sealed record CostSet
{
    public static CostSet None { get; } = new();

    /// <summary>The terms of the sum, each under a name of its own.</summary>
    public IReadOnlyList<ICost> All { get; private init; } = [];

    /// <summary>Whether a clash has a price, and so breaks no rule.</summary>
    public bool MayClash { get; init; }

    /// <summary>Whether even classes are wanted also where no costs are counted.</summary>
    public bool IsBalanced { get; init; }

    /// <summary>The plan from which changes are counted, which is also a good start.</summary>
    public int[]? Earlier { get; init; }

    /// <summary>Adds a cost, in place of one of its name.</summary>
    public CostSet With(ICost cost) => this with { All = [.. All.Where(other => other.Name != cost.Name), cost] };
}
