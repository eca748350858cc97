using GraphColoring.Adapters;
using GraphColoring.Constraints;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring;

/// <summary>
/// What to color: a graph, your own names for its vertices, and whatever else is said about them. Immutable and
/// thread-safe: each <c>With</c> method returns a new problem, and one problem can be solved many times.
/// </summary>
/// <typeparam name="TVertex">The type of the things that are colored, compared by its default equality.</typeparam>
public sealed partial class ColoringProblem<TVertex>
    where TVertex : notnull
{
    private readonly VertexMap<TVertex> _map;
    private Lazy<Graph> _graph;

    // Set only on a fresh copy, before anyone else sees it.
    private Multigraph? _edgesOf;
    private Palette[]? _palettes;
    private double[]? _weights;
    private int[]? _warmStart;
    private Bound _knownBound = Bound.None;
    private bool _isBalanced;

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

    internal ColoringProblem(Graph graph, VertexMap<TVertex> map) => (_graph, _map) = (new(graph), map);

    // The line graph is quadratic around a hub, so it is made only when something needs it.
    internal ColoringProblem(Multigraph graph, List<TVertex> edges) =>
        (_graph, _edgesOf, _map) = (new(graph.LineGraph), graph, VertexMap<TVertex>.WithRepeats(edges));

    /// <summary>The compact graph that the strategies see.</summary>
    public Graph Graph => _graph.Value;

    /// <summary>Your vertex for each vertex of <see cref="Graph"/>.</summary>
    public IReadOnlyList<TVertex> Vertices => _map.Vertices;

    /// <summary>
    /// Starts from an earlier coloring, which is repaired if the graph has changed. Vertices that are gone are passed over,
    /// and new ones get a color. The result is never worse than the repaired start.
    /// </summary>
    /// <param name="colors">The earlier colors, such as a result's <see cref="ColoringResult{TVertex}.Colors"/>.</param>
    /// <param name="clique">The earlier evidence for the lower bound. It counts as far as it still is a clique.</param>
    public ColoringProblem<TVertex> WithWarmStart(IEnumerable<KeyValuePair<TVertex, int>> colors, IEnumerable<TVertex>? clique = null)
    {
        int[] start = [.. Enumerable.Repeat(Candidate.Uncolored, Vertices.Count)];
        foreach ((TVertex vertex, int color) in Check.NotNull(colors))
        {
            if (_map.Find(vertex) is >= 0 and var index)
            {
                start[index] = RequireColor(vertex, color, nameof(colors));
            }
        }

        // An edge problem brings its own clique, the largest star, and should not build its line graph to check another.
        var kept = new List<int>();
        foreach (int index in (_edgesOf is null ? clique ?? [] : []).Select(_map.Find).Where(index => index >= 0 && kept.TrueForAll(other => Graph.HasEdge(index, other))))
        {
            kept.Add(index);
        }

        return Copy(copy => (copy._warmStart, copy._knownBound) = (start, new Bound(kept.Count, [.. kept.Order()])));
    }

    /// <summary>Fixes the colors of some vertices. The result keeps these color numbers.</summary>
    public ColoringProblem<TVertex> WithPins(IEnumerable<KeyValuePair<TVertex, int>> pins) =>
        Restrict(Check.NotNull(pins).Select(pin => (pin.Key, Palette.Pin(RequireColor(pin.Key, pin.Value, nameof(pins))))), nameof(pins));

    /// <summary>Lets some vertices take only the listed colors. Several lists for one vertex must all be met.</summary>
    public ColoringProblem<TVertex> WithAllowedColors<TColors>(IEnumerable<KeyValuePair<TVertex, TColors>> lists)
        where TColors : IEnumerable<int> => Restrict(lists, Palette.Only);

    /// <summary>Keeps some vertices from taking the listed colors.</summary>
    public ColoringProblem<TVertex> WithForbiddenColors<TColors>(IEnumerable<KeyValuePair<TVertex, TColors>> lists)
        where TColors : IEnumerable<int> => Restrict(lists, Palette.Except);

    /// <summary>Weighs each vertex, for <see cref="WithBalance"/> and <see cref="Spill(int, ColoringOptions?, CancellationToken)"/>. The default weight is 1.</summary>
    /// <param name="weight">Gives a number from 0 to 10^100. It is asked once for each vertex, at once.</param>
    public ColoringProblem<TVertex> WithWeights(Func<TVertex, double> weight)
    {
        ArgumentNullException.ThrowIfNull(weight);
        return Copy(copy => copy._weights = [.. Vertices.Select(vertex => weight(vertex) is var value && value is >= 0 and <= 1e100
            ? value
            : throw new ArgumentOutOfRangeException(nameof(weight), $"The weight of '{vertex}' must be from 0 to 10^100, not {value}."))]);
    }

    /// <summary>Evens out the classes' weights at the end of a run, without adding a color or breaking a constraint.</summary>
    public ColoringProblem<TVertex> WithBalance() => Copy(copy => copy._isBalanced = true);

    /// <summary>Makes vertices conflict also when they have a common neighbor: distance-2 coloring.</summary>
    public ColoringProblem<TVertex> WithDistanceTwo()
    {
        Graph square = ConflictGraph.Of(Vertices.Count, [.. Enumerable.Range(0, Vertices.Count).Select(vertex => (int[])[vertex, .. Graph.Neighbors(vertex)])]);
        return Copy(copy => (copy._graph, copy._edgesOf) = (new(square), null));
    }

    /// <summary>The problem of coloring this graph's edges, which come in the order of <see cref="Graph.Edges"/>.</summary>
    /// <param name="name">Makes an edge's name from its ends.</param>
    public ColoringProblem<TEdge> ToEdgeProblem<TEdge>(Func<TVertex, TVertex, TEdge> name)
        where TEdge : notnull
    {
        ArgumentNullException.ThrowIfNull(name);
        (int First, int Second)[] ends = [.. Graph.Edges()];
        return new ColoringProblem<TEdge>(new Multigraph(Vertices.Count, ends), [.. ends.Select(edge => name(Vertices[edge.First], Vertices[edge.Second]))]);
    }

    /// <summary>Checks colors from anywhere against the graph and the constraints, and describes each fault. A proper coloring has none.</summary>
    /// <param name="colors">A color for each vertex, counted from 0.</param>
    /// <param name="spilled">Vertices that are meant to have no color.</param>
    public IEnumerable<string> FindFaults(IReadOnlyDictionary<TVertex, int> colors, IEnumerable<TVertex>? spilled = null)
    {
        HashSet<TVertex> excused = [.. spilled ?? []];
        int[] byIndex = [.. Vertices.Select(vertex => Math.Max(Candidate.Uncolored, Check.NotNull(colors).GetValueOrDefault(vertex, Candidate.Uncolored)))];
        IEnumerable<(int First, int Second)> clashes = _edgesOf is null
            ? Graph.Edges().Where(edge => byIndex[edge.First] == byIndex[edge.Second])
            : Enumerable.Range(0, _edgesOf.VertexCount)
                .SelectMany(vertex => _edgesOf.EdgesAt(vertex).GroupBy(edge => byIndex[edge]))
                .SelectMany(alike => alike.Zip(alike.Skip(1)));
        return Enumerable.Range(0, byIndex.Length)
            .Select(index => byIndex[index] == Candidate.Uncolored
                ? excused.Contains(Vertices[index]) && _palettes?[index].IsPin != true ? null : $"'{Vertices[index]}' has no color."
                : _palettes?[index].Allows(byIndex[index]) == false ? $"'{Vertices[index]}' has a color that it may not take." : null)
            .OfType<string>()
            .Concat(colors.Keys.Concat(excused).Where(vertex => _map.Find(vertex) < 0).Select(vertex => $"'{vertex}' is not in the graph."))
            .Concat(clashes.Where(edge => byIndex[edge.First] >= 0).Select(edge => $"The neighbors '{Vertices[edge.First]}' and '{Vertices[edge.Second]}' share a color."));
    }

    private static int RequireColor(TVertex vertex, int color, string parameter) => color is >= 0 and <= Palette.HighestColor
        ? color
        : throw new ArgumentOutOfRangeException(parameter, $"The color of '{vertex}' must be from 0 to {Palette.HighestColor}, not {color}.");

    private ColoringProblem<TVertex> Restrict<TColors>(IEnumerable<KeyValuePair<TVertex, TColors>> lists, Func<IEnumerable<int>, Palette> make)
        where TColors : IEnumerable<int> =>
        Restrict(Check.NotNull(lists).Select(list => (list.Key, make(list.Value.Select(color => RequireColor(list.Key, color, nameof(lists)))))), nameof(lists));

    private ColoringProblem<TVertex> Restrict(IEnumerable<(TVertex Vertex, Palette Palette)> restrictions, string parameter)
    {
        Palette[] palettes = _palettes is null ? new Palette[Vertices.Count] : [.. _palettes];
        foreach ((TVertex vertex, Palette palette) in restrictions)
        {
            ref Palette own = ref palettes[_map.Require(vertex, parameter)];
            own = own.Intersect(palette);
        }

        return Copy(copy => copy._palettes = Array.TrueForAll(palettes, palette => palette.IsFree) ? null : palettes);
    }

    private ColoringProblem<TVertex> Copy(Action<ColoringProblem<TVertex>> change)
    {
        var copy = (ColoringProblem<TVertex>)MemberwiseClone();
        change(copy);
        return copy;
    }
}
