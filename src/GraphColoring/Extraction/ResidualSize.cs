using GraphColoring.Graphs;
using GraphColoring.Primitives;

namespace GraphColoring.Extraction;

/// <summary>How small extraction makes a graph: q in the papers. Immutable.</summary>
public sealed class ResidualSize
{
    private readonly int _count;
    private readonly double _share;

    private ResidualSize(int count, double share) => (_count, _share) = (count, share);

    /// <summary>At most this many vertices are left.</summary>
    public static ResidualSize Count(int vertices) => new(Check.AtLeast(vertices, 0, nameof(vertices)), 0);

    /// <summary>At most this share of the vertices, from 0 to 1, is left.</summary>
    public static ResidualSize Share(double share) => new(0, Check.InRange(share, 0, 1, nameof(share)));

    internal int Of(Graph graph) => _count + (int)Math.Round(_share * graph.VertexCount);
}
