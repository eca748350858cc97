using GraphColoring.Primitives;

namespace GraphColoring.Graphs;

/// <summary>Makes induced subgraphs of one graph, each in time linear in its own vertices' degrees.</summary>
internal sealed class SubgraphMaker(Graph graph)
{
    private readonly int[] _indexPlusOne = new int[graph.VertexCount];

    public Graph Induce(ReadOnlySpan<int> vertices, Pacer pacer, int[]? room = null)
    {
        bool ascending = Number(vertices);
        int[] starts = new int[vertices.Length + 1];
        for (int i = 0; i < vertices.Length; i++)
        {
            int degree = 0;
            foreach (int neighbor in graph.Neighbors(vertices[i]))
            {
                degree += _indexPlusOne[neighbor] != 0 ? 1 : 0;
            }

            starts[i + 1] = starts[i] + degree;
            pacer.Tick(10 + (2L * graph.Degree(vertices[i])));
        }

        // One spare cell lets the loop write every neighbor and keep some, without a branch.
        int[] neighbors = room?.Length > starts[^1] ? room : GC.AllocateUninitializedArray<int>(starts[^1] + 1);
        for (int i = 0, arc = 0; i < vertices.Length; i++)
        {
            foreach (int neighbor in graph.Neighbors(vertices[i]))
            {
                int index = _indexPlusOne[neighbor];
                neighbors[arc] = index - 1;
                arc += index != 0 ? 1 : 0;
            }

            if (!ascending)
            {
                neighbors.AsSpan(starts[i]..arc).Sort();
            }

            pacer.Tick(10 + (2L * graph.Degree(vertices[i])));
        }

        foreach (int vertex in vertices)
        {
            _indexPlusOne[vertex] = 0;
        }

        return new Graph(starts, neighbors);
    }

    private bool Number(ReadOnlySpan<int> vertices)
    {
        bool ascending = true;
        for (int i = 0; i < vertices.Length; i++)
        {
            Check.Index(vertices[i], graph.VertexCount, nameof(vertices));
            if (_indexPlusOne[vertices[i]] != 0)
            {
                throw new ArgumentException($"Vertex {vertices[i]} is listed twice.", nameof(vertices));
            }

            _indexPlusOne[vertices[i]] = i + 1;
            ascending &= i == 0 || vertices[i - 1] < vertices[i];
        }

        return ascending;
    }
}
