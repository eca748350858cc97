using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Proofs;

/// <summary>
/// A bound from vertex weights, for dense graphs: the colors number at least the total weight over that of the heaviest
/// independent set. It tries equal weights, and then those of the fractional coloring, which it finds by column
/// generation. The heaviest set is found by an exact search in whole numbers, so rounding cannot make a bound false
/// (Held, Cook and Sewell). It passes over graphs of more than 4,096 vertices.
/// </summary>
public sealed class FractionalBound : ILowerBound
{
    /// <summary>
    /// Whether it goes on beyond the weights, by branching on the sets that are heavy enough to be a color class. That
    /// refutes one k after another, and reports the optimal coloring when it meets one. The default is true.
    /// </summary>
    public bool Branches { get; init; } = true;

    /// <summary>
    /// The work after which it gives up on a bound that would settle the graph. A bound that would close a part of the
    /// gap gets this times the square of that part, and a graph with too many independent sets only a short trial. The
    /// default is no limit.
    /// </summary>
    public long Patience { get; init => field = Check.AtLeast(value, 1); } = long.MaxValue;

    /// <inheritdoc/>
    public Bound Find(Graph graph, SearchContext context)
    {
        using IDisposable scope = Check.NotNull(context).Pursue(graph);
        if (graph.VertexCount is 0 or > HeavySets.MostVertices)
        {
            return new Bound(0);
        }

        FractionalProof proof = context.Worker(this, graph, () => new FractionalProof(graph, this, context));
        bool isGoing = true;
        while (isGoing && !context.ShouldStop)
        {
            isGoing = proof.Advance();
        }

        return proof.Proven;
    }
}
