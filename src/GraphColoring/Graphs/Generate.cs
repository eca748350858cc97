using GraphColoring.Primitives;

namespace GraphColoring.Graphs;

/// <summary>Families of graphs for tests and experiments. A seed gives the same graph everywhere.</summary>
public static class Generate
{
    /// <summary>The Erdős–Rényi graph G(n, p), in which each pair is an edge with the given probability. O(n²).</summary>
    public static Graph Random(int vertices, double density, long seed)
    {
        Check.InRange(density, 0, 1, nameof(density));
        var random = new RandomSource(seed);
        return FromPairs(vertices, (_, _) => random.NextDouble() < density);
    }

    /// <summary>Random points in the unit square, joined where they lie within the radius of each other. O(n²).</summary>
    public static Graph Geometric(int vertices, double radius, long seed)
    {
        Check.AtLeast(radius, 0, nameof(radius));
        var random = new RandomSource(seed);
        (double X, double Y)[] points =
            [.. Enumerable.Range(0, Check.AtLeast(vertices, 0, nameof(vertices))).Select(_ => (random.NextDouble(), random.NextDouble()))];
        return FromPairs(vertices, (u, v) =>
        {
            double x = points[u].X - points[v].X, y = points[u].Y - points[v].Y;
            return (x * x) + (y * y) <= radius * radius;
        });
    }

    /// <summary>The squares of a chessboard, row by row, joined where a queen can move between them.</summary>
    public static Graph Queen(int rows, int columns)
    {
        Check.InRange(rows, 1, 1000, nameof(rows));
        Check.InRange(columns, 1, 1000, nameof(columns));
        return FromPairs(rows * columns, (u, v) =>
        {
            int down = Math.Abs((u / columns) - (v / columns)), across = Math.Abs((u % columns) - (v % columns));
            return down == 0 || across == 0 || down == across;
        });
    }

    /// <summary>Mycielski's graph without triangles that needs the given number of colors, from 2 to 16.</summary>
    public static Graph Mycielski(int colors)
    {
        Check.InRange(colors, 2, 16, nameof(colors));
        var builder = new GraphBuilder(2);
        builder.AddEdge(0, 1);
        for (int step = 2; step < colors; step++)
        {
            Graph before = builder.Build();
            int apex = 2 * before.VertexCount;
            while (builder.VertexCount <= apex)
            {
                builder.AddVertex();
            }

            for (int vertex = 0; vertex < before.VertexCount; vertex++)
            {
                builder.AddEdge(before.VertexCount + vertex, apex);
                foreach (int neighbor in before.Neighbors(vertex))
                {
                    builder.AddEdge(before.VertexCount + vertex, neighbor);
                }
            }
        }

        return builder.Build();
    }

    /// <summary>
    /// A graph with a hidden coloring of equal classes. Pairs from different classes are edges with the given
    /// probability. O(n²).
    /// </summary>
    public static Graph Planted(int vertices, int colors, double density, long seed)
    {
        Check.AtLeast(colors, 1, nameof(colors));
        Check.InRange(density, 0, 1, nameof(density));
        var random = new RandomSource(seed);
        int[] rank = random.Permutation(Check.AtLeast(vertices, 0, nameof(vertices)));
        return FromPairs(vertices, (u, v) => rank[u] % colors != rank[v] % colors && random.NextDouble() < density);
    }

    /// <summary>
    /// The Barabási–Albert graph: starting from a star, each new vertex joins that many distinct earlier ones, drawn in
    /// proportion to their degrees. O(n + m).
    /// </summary>
    public static Graph PreferentialAttachment(int vertices, int edgesPerVertex, long seed)
    {
        Check.InRange(edgesPerVertex, 1, vertices - 1, nameof(edgesPerVertex));
        var random = new RandomSource(seed);
        var builder = new GraphBuilder(vertices);
        var ends = new List<int>();
        var chosen = new IndexSet(vertices);
        for (int vertex = edgesPerVertex; vertex < vertices; vertex++)
        {
            chosen.Clear();
            while (chosen.Count < edgesPerVertex)
            {
                chosen.Add(ends.Count == 0 ? chosen.Count : ends[random.Next(ends.Count)]);
            }

            foreach (int earlier in chosen.Items)
            {
                builder.AddEdge(vertex, earlier);
                ends.AddRange(vertex, earlier);
            }
        }

        return builder.Build();
    }

    internal static Graph FromPairs(int vertices, Func<int, int, bool> areNeighbors)
    {
        var builder = new GraphBuilder(vertices);
        for (int first = 0; first < vertices; first++)
        {
            for (int second = first + 1; second < vertices; second++)
            {
                if (areNeighbors(first, second))
                {
                    builder.AddEdge(first, second);
                }
            }
        }

        return builder.Build();
    }
}
