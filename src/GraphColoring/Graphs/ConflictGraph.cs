using GraphColoring.Primitives;

namespace GraphColoring.Graphs;

/// <summary>Makes the graph in which the members of each group are all neighbors. Line graphs, squares and column graphs are such.</summary>
internal static class ConflictGraph
{
    private const long MostEdges = 500_000_000;

    /// <summary>Stores each edge once, however many groups share it.</summary>
    public static Graph Of(int vertexCount, IReadOnlyList<int[]> groups)
    {
        int[] members = [.. groups.SelectMany(group => group)], groupOf = [.. groups.SelectMany((group, index) => Enumerable.Repeat(index, group.Length))];
        RequireRoom(groups.Select(group => (long)group.Length * (group.Length - 1) / 2).DefaultIfEmpty().Max());
        var memberships = new Grouping(members, vertexCount);
        var builder = new GraphBuilder(vertexCount);
        int[] metBy = new int[vertexCount];
        long edges = 0;
        for (int vertex = 0; vertex < vertexCount; vertex++)
        {
            foreach (int membership in memberships[vertex])
            {
                foreach (int other in groups[groupOf[membership]])
                {
                    if (other > vertex && metBy[other] != vertex + 1)
                    {
                        metBy[other] = vertex + 1;
                        builder.AddEdge(vertex, other);
                        RequireRoom(++edges);
                    }
                }
            }
        }

        return builder.Build();
    }

    private static void RequireRoom(long edges)
    {
        if (edges > MostEdges)
        {
            throw new NotSupportedException($"The conflict graph would have more than {MostEdges} edges.");
        }
    }
}
