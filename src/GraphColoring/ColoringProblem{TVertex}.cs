using GraphColoring.Adapters;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;
using GraphColoring.Solvers;

namespace GraphColoring;

/// <summary>
/// What to color: a graph, your own names for its vertices, and whatever else is said about them. Immutable and
/// thread-safe, so one problem can be solved many times.
/// </summary>
/// <typeparam name="TVertex">The type of the things that are colored, compared by its default equality.</typeparam>
public sealed partial class ColoringProblem<TVertex>
    where TVertex : notnull
{
    private readonly VertexMap<TVertex> _map;

    /// <summary>Names the vertices of a compact graph.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="vertices">A distinct name for each vertex, in order.</param>
    /// <param name="indexOf">
    /// Gives a name's position, or -1. With it the list is neither copied nor indexed, which saves memory on a huge graph,
    /// and the list must then never change.
    /// </param>
    public ColoringProblem(Graph graph, IReadOnlyList<TVertex> vertices, Func<TVertex, int>? indexOf = null)
        : this(Check.NotNull(graph), indexOf is null ? VertexMap<TVertex>.Of(vertices) : new(Check.NotNull(vertices), indexOf))
    {
        if (vertices.Count != graph.VertexCount)
        {
            throw new ArgumentException($"There are {vertices.Count} names for {graph.VertexCount} vertices.", nameof(vertices));
        }
    }

    internal ColoringProblem(Graph graph, VertexMap<TVertex> map) => (Graph, _map) = (graph, map);

    /// <summary>The compact graph that the strategies see.</summary>
    public Graph Graph { get; }

    /// <summary>Your vertex for each vertex of <see cref="Graph"/>.</summary>
    public IReadOnlyList<TVertex> Vertices => _map.Vertices;

    /// <summary>Colors the graph with <see cref="Presets.Auto"/>.</summary>
    public ColoringResult<TVertex> Solve(ColoringOptions? options = null, CancellationToken cancellationToken = default) =>
        Solve(Presets.Auto(), options, cancellationToken);

    /// <summary>Colors the graph. A time limit or a cancellation returns the best coloring so far, and does not throw.</summary>
    /// <exception cref="InvalidOperationException">A strategy is faulty. The message names it.</exception>
    public ColoringResult<TVertex> Solve(IColoringAlgorithm algorithm, ColoringOptions? options = null, CancellationToken cancellationToken = default)
    {
        using var run = new Run(options, cancellationToken);
        return Solve(Check.NotNull(algorithm), run);
    }

    /// <summary>The result that the run would have given, had it been cancelled at this report.</summary>
    public ColoringResult<TVertex> ToResult(ColoringProgress progress) =>
        Check.NotNull(progress).Source == _map
            ? new(_map, progress, progress.LowerBound == progress.ColorCount ? StopReason.Optimal : StopReason.Cancelled, null)
            : throw new ArgumentException("The report comes from another problem.", nameof(progress));

    internal ColoringResult<TVertex> Solve(IColoringAlgorithm algorithm, Run run)
    {
        run.Begin(Graph.Size, _map);
        Goal goal = Minimize.Run(algorithm, Graph, run.Options.TargetColors, run.Context, run.Report);
        ColoringProgress state = run.Snapshot(goal.Best!.Array, goal.Bound);
        return new(_map, state, run.Reason(state), goal.IsReached ? null : goal.FewestConflicts);
    }
}
