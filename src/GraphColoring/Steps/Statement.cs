using GraphColoring.Constraints;
using GraphColoring.Costs;
using GraphColoring.Graphs;
using GraphColoring.Search;

namespace GraphColoring.Steps;

/// <summary>
/// All that the caller has said of a problem, with vertices as numbers. The checker reads this, and the steps an
/// <see cref="Instance"/>.
/// </summary>
internal sealed record Statement(Conflicts Conflicts)
{
    public Statement(Graph graph)
        : this(new VertexConflicts(graph))
    {
    }

    public Restrictions Rules { get; init; } = Restrictions.None;

    public CostSet Costs { get; init; } = CostSet.None;

    /// <summary>What each vertex weighs, unless that is always 1.</summary>
    public double[]? Weights { get; init; }

    /// <summary>What each arc of the graph weighs, unless that is always 1.</summary>
    public Lazy<double[]>? EdgeWeights { get; init; }

    public int[]? Start { get; init; }

    public Bound Known { get; init; } = Bound.None;

    public Graph Graph => Conflicts.Graph;

    /// <summary>Weighs every edge. One that is listed several times takes its largest weight.</summary>
    public Statement WithEdgeWeights(IEnumerable<(int First, int Second, double Weight)> edges)
    {
        Graph graph = Graph;
        double[] weights = new double[2 * graph.EdgeCount];
        foreach ((int first, int second, double weight) in edges)
        {
            int arc = graph.Arc(first, second);
            weights[arc] = weights[graph.Arc(second, first)] = Math.Max(weights[arc], weight);
        }

        return this with { EdgeWeights = new(weights) };
    }

    public Statement WithEdgeWeights(Func<int, int, double> weigh) =>
        WithEdgeWeights(Graph.Edges().Select(edge => (edge.First, edge.Second, weigh(edge.First, edge.Second))));

    public double EdgeWeight(int first, int second) => EdgeWeights?.Value[Graph.Arc(first, second)] ?? 1;

    /// <summary>The same on a graph that has further edges, which weigh 1.</summary>
    public Statement On(Graph larger)
    {
        Statement wider = this with { Conflicts = new VertexConflicts(larger), EdgeWeights = null };
        double Weigh(int first, int second) => Graph.HasEdge(first, second) ? EdgeWeight(first, second) : 1;
        return EdgeWeights is null ? wider : wider.WithEdgeWeights(Weigh);
    }

    /// <summary>
    /// Where neighbors may clash at a cost, only the edges that a separation gives a weight remain rules.
    /// </summary>
    public Statement WithoutSoftEdges()
    {
        if (!Costs.MayClash)
        {
            return this;
        }

        var builder = new GraphBuilder(Conflicts.Count);
        foreach ((int first, int second) in Rules.IsSeparated ? Graph.Edges() : [])
        {
            if (EdgeWeight(first, second) > 0)
            {
                builder.AddEdge(first, second);
            }
        }

        Statement hard = this with { Conflicts = new VertexConflicts(builder.Build()), Known = Bound.None };
        return hard.WithEdgeWeights(EdgeWeight);
    }

    public Instance ToInstance() => new(Conflicts, new Weights(Conflicts.Count, Weights))
    {
        Palettes = Rules.Palettes,
        Together = Rules.Together,
        Gaps = Rules.IsSeparated ? Gaps() : null,
        Capacity = Rules.Capacities?.For(Weights, Conflicts.Count),
        IsBalanced = Costs.IsBalanced,
        Start = Start,
        Known = Known,
    };

    public CostModel ToCostModel(int colorCount) =>
        new(Graph, EdgeWeights?.Value, Weights, colorCount, Costs.All, Costs.MayClash);

    private int[]? Gaps() => EdgeWeights?.Value is { Length: > 0 } weights && weights.Max() > 1
        ? Array.ConvertAll(weights, weight => (int)Math.Max(1, Math.Ceiling(weight)))
        : null;
}
