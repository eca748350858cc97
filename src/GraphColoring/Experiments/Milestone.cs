namespace GraphColoring.Experiments;

/// <summary>The moment when a run first had a coloring with this many colors.</summary>
/// <param name="Seconds">The time since the run began.</param>
/// <param name="ColorCount">The number of colors.</param>
public readonly record struct Milestone(double Seconds, int ColorCount);
