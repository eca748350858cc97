using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Constraints;

/// <summary>
/// Palettes as plain edges. A graph gets a clique with a vertex, its anchor, for each of some colors, and each vertex
/// is joined to the anchors of the colors that it may not take. A class takes the name of the anchor in it.
/// </summary>
internal sealed class AnchoredGraph
{
    // The anchors may add this many edges, and so many more for each neighbor and allowed color.
    private const long FreeEdges = 20_000, Growth = 16;

    private readonly int[] _vertices, _anchors;

    /// <param name="part">The subgraph that the vertices induce.</param>
    /// <param name="vertices">Each vertex's number in the whole graph.</param>
    /// <param name="palettes">The palettes of the whole graph.</param>
    /// <param name="anchors">The colors that get an anchor, in ascending order.</param>
    /// <param name="pacer">Counts the work.</param>
    public AnchoredGraph(Graph part, int[] vertices, Palette[] palettes, int[] anchors, Pacer pacer)
    {
        (_vertices, _anchors) = (vertices, anchors);
        var builder = new GraphBuilder(vertices.Length + anchors.Length);
        foreach ((int first, int second) in part.Edges())
        {
            builder.AddEdge(first, second);
            pacer.Tick(20);
        }

        for (int anchor = 0; anchor < anchors.Length; anchor++)
        {
            for (int other = 0; other < vertices.Length + anchor; other++)
            {
                if (other >= vertices.Length || !palettes[vertices[other]].Allows(anchors[anchor]))
                {
                    builder.AddEdge(other, vertices.Length + anchor);
                }

                pacer.Tick(10);
            }
        }

        Graph = builder.Build();
    }

    public Graph Graph { get; }

    /// <summary>The anchors, which are a clique.</summary>
    public Bound Anchors => new(_anchors.Length, [.. Enumerable.Range(_vertices.Length, _anchors.Length)]);

    /// <summary>
    /// Whether the anchors would keep the graph in proportion to its own size and that of its palettes.
    /// </summary>
    public static bool IsAffordable(Graph part, IEnumerable<Palette> palettes, int[] anchors)
    {
        long allowed = palettes.Sum(palette => (long)palette.CountBelow(anchors.LastOrDefault(-1) + 1));
        long added = (anchors.Length * (part.VertexCount + (anchors.Length / 2L))) - allowed;
        return added <= FreeEdges + (Growth * (part.Size + allowed));
    }

    /// <summary>A proper coloring of the whole graph as one of this graph.</summary>
    public Coloring Encode(int[] colors) => new(Graph, [.. _vertices.Select(vertex => colors[vertex]), .. _anchors]);

    /// <summary>
    /// Writes a coloring of this graph into one of the whole. Classes without an anchor follow the highest.
    /// </summary>
    public void Decode(Coloring coloring, int[] colors)
    {
        int[] names = [.. Enumerable.Repeat(Candidate.Uncolored, coloring.ColorCount)];
        for (int anchor = 0; anchor < _anchors.Length; anchor++)
        {
            names[coloring.Colors[_vertices.Length + anchor]] = _anchors[anchor];
        }

        int next = _anchors.LastOrDefault(-1) + 1;
        foreach (ref int name in names.AsSpan())
        {
            name = name == Candidate.Uncolored ? next++ : name;
        }

        for (int i = 0; i < _vertices.Length; i++)
        {
            colors[_vertices[i]] = names[coloring.Colors[i]];
        }
    }

    /// <summary>
    /// What a bound's clique proves of the whole graph. Other evidence may rest on the anchors, and is dropped.
    /// </summary>
    public Bound CliqueOf(Bound bound)
    {
        int[] clique = [.. bound.Clique.Where(vertex => vertex < _vertices.Length)];
        return new Bound(clique.Length, clique).Lift(_vertices);
    }
}
