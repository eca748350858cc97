namespace GraphColoring.Experiments;

/// <summary>One problem of an <see cref="Experiment{TVertex}"/>.</summary>
/// <typeparam name="TVertex">The type of the problem's vertices.</typeparam>
/// <param name="Name">Its name in the results, unique within the experiment.</param>
/// <param name="Problem">What to color.</param>
/// <param name="TargetColors">The count that ends a run as a hit. Without one, the options' target is used.</param>
public sealed record ExperimentGraph<TVertex>(string Name, ColoringProblem<TVertex> Problem, int? TargetColors = null)
    where TVertex : notnull;
