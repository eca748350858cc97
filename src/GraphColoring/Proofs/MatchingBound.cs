using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Proofs;

/// <summary>
/// A bound for coloring edges. A color's edges form a matching, and among s vertices a matching has at most s / 2
/// edges, rounded down. Where s is odd, that can ask for more colors than the largest star does.
/// </summary>
internal static class MatchingBound
{
    /// <summary>
    /// The bound in edge numbers, with the largest star as its clique and the crowded edges as its core. It removes
    /// vertices of least degree one by one, and tries every component that is left on the way. O(m log n).
    /// </summary>
    public static Bound Of(Multigraph graph)
    {
        int[] star = graph.LargestStar(), order = RemovalOrder(graph);
        var bound = new Bound(star.Length, star);
        var best = (ColorCount: star.Length, Position: -1);
        var regrown = new Components(graph);
        for (int position = order.Length - 1; position >= 0; position--)
        {
            int colorCount = regrown.Add(order[position]);
            best = colorCount > best.ColorCount ? (colorCount, position) : best;
        }

        if (best.Position < 0)
        {
            return bound;
        }

        regrown = new Components(graph);
        for (int position = order.Length - 1; position >= best.Position; position--)
        {
            regrown.Add(order[position]);
        }

        IEnumerable<int> core = regrown.EdgesAround(order[best.Position]);
        return bound.Join(Bound.FromCore(graph.Edges.Count, core, best.ColorCount));
    }

    private static int[] RemovalOrder(Multigraph graph)
    {
        int[] order = new int[graph.VertexCount], degrees = new int[graph.VertexCount];
        var lowest = new MaxHeap(graph.VertexCount);
        for (int vertex = 0; vertex < degrees.Length; vertex++)
        {
            degrees[vertex] = graph.EdgesAt(vertex).Length;
            lowest.Set(vertex, -degrees[vertex]);
        }

        for (int position = 0; position < order.Length; position++)
        {
            int vertex = order[position] = lowest.Top;
            lowest.Remove(vertex);
            foreach (int neighbor in Neighbors(graph, vertex).Where(lowest.Contains))
            {
                degrees[neighbor]--;
                lowest.Set(neighbor, -degrees[neighbor]);
            }
        }

        return order;
    }

    private static IEnumerable<int> Neighbors(Multigraph graph, int vertex) =>
        graph.EdgesAt(vertex).Select(edge => graph.Edges[edge].First + graph.Edges[edge].Second - vertex);

    /// <summary>The components of a growing set of vertices, with their numbers of vertices and edges.</summary>
    private sealed class Components(Multigraph graph)
    {
        private readonly DisjointSets _sets = new(graph.VertexCount);
        private readonly (int Vertices, int Edges)[] _sizes = new (int, int)[graph.VertexCount];

        /// <summary>Adds a vertex, and returns the colors that the edges of its component need.</summary>
        public int Add(int vertex)
        {
            int root = vertex;
            _sizes[root] = (1, 0);
            foreach (int neighbor in Neighbors(graph, vertex).Where(neighbor => _sizes[neighbor].Vertices > 0))
            {
                int other = _sets.Find(neighbor);
                if (other != root)
                {
                    int vertexSum = _sizes[root].Vertices + _sizes[other].Vertices;
                    int edgeSum = _sizes[root].Edges + _sizes[other].Edges;
                    root = _sets.Merge(root, other);
                    _sizes[root] = (vertexSum, edgeSum);
                }

                _sizes[root].Edges++;
            }

            (int vertices, int edges) = _sizes[root];
            return edges == 0 ? 0 : 1 + ((edges - 1) / (vertices / 2));
        }

        public IEnumerable<int> EdgesAround(int vertex) => Enumerable.Range(0, graph.Edges.Count).Where(edge =>
            _sets.Find(graph.Edges[edge].First) == _sets.Find(vertex)
            && _sets.Find(graph.Edges[edge].Second) == _sets.Find(vertex));
    }
}
