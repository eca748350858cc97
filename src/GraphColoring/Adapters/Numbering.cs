using System.Runtime.InteropServices;
using GraphColoring.Graphs;

namespace GraphColoring.Adapters;

/// <summary>
/// Adds vertices to a builder in the order in which they first appear, which no hash code can change.
/// </summary>
internal sealed class Numbering<TVertex>(GraphBuilder builder, IEqualityComparer<TVertex>? comparer = null)
    where TVertex : notnull
{
    private readonly Dictionary<TVertex, int> _indices = new(comparer);

    public int Number(TVertex vertex)
    {
        ref int index = ref CollectionsMarshal.GetValueRefOrAddDefault(_indices, vertex, out bool known);
        return known ? index : index = builder.AddVertex();
    }

    public VertexMap<TVertex> ToMap() => VertexMap<TVertex>.Of(_indices);
}
