namespace GraphColoring.Graphs;

/// <summary>Checks a coloring of edges without their line graph.</summary>
internal static class EdgeClashes
{
    /// <summary>Edges that meet and share a color. Of many that all do, enough pairs to name each.</summary>
    public static IEnumerable<(int First, int Second)> Clashes(this Multigraph graph, int[] colors)
    {
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            long[] keys = Array.ConvertAll(graph.EdgesAt(vertex), edge => ((long)colors[edge] << 32) + edge);
            Array.Sort(keys);
            for (int i = 1; i < keys.Length; i++)
            {
                (int first, int second) = ((int)keys[i - 1], (int)keys[i]);
                if (colors[first] >= 0 && colors[first] == colors[second])
                {
                    yield return (first, second);
                }
            }
        }
    }
}
