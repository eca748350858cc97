using GraphColoring.Constraints;

namespace GraphColoring.Steps;

/// <summary>The rules of a problem: what must hold, beyond that neighbors differ.</summary>
internal sealed record Restrictions
{
    public static Restrictions None { get; } = new();

    /// <summary>The colors that each vertex may take, unless all may take any.</summary>
    public Palette[]? Palettes { get; init; }

    /// <summary>Sets of vertices that get one color each.</summary>
    public IReadOnlyList<int[]> Together { get; init; } = [];

    public Capacities? Capacities { get; init; }

    /// <summary>Whether the colors of an edge's ends differ by at least its weight.</summary>
    public bool IsSeparated { get; init; }
}

/// <summary>What the colors hold: one limit for any number of them, or one for each that there is.</summary>
internal sealed record Capacities(double[] Limits, bool IsUniform)
{
    public bool Has(int color) => IsUniform || color < Limits.Length;

    public double Of(int color) => Has(color) ? Limits[IsUniform ? 0 : color] : 0;

    public Capacity For(double[]? weights, int vertexCount) =>
        IsUniform ? Capacity.Uniform(Limits[0], weights, vertexCount) : Capacity.PerColor(Limits, weights, vertexCount);
}
