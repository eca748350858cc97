using System.Collections;
using System.Runtime.CompilerServices;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Construction;

/// <summary>
/// Brélaz's method (1979): always color the vertex that sees the most colors, and among those the one with the most
/// uncolored neighbors. It is exact on bipartite graphs. O((n + m) log n).
/// </summary>
public sealed class DSatur : IColoringAlgorithm
{
    /// <inheritdoc/>
    public Coloring Color(Graph graph, SearchContext context)
    {
        Pacer pacer = Check.NotNull(context).Pacer;
        int[] colors = Greedy.Blank(Check.NotNull(graph));
        var queue = new SaturationQueue(graph, pacer);

        // For each color, the vertices that have a neighbor of that color.
        var sees = new List<BitArray>();
        for (int left = graph.VertexCount; left > 0; left--)
        {
            int vertex = queue.Take();
            colors[vertex] = FirstFree(sees, vertex, graph.VertexCount);
            TellNeighbors(graph.Neighbors(vertex), sees[colors[vertex]], queue);
            pacer.Tick((80 + (4L * graph.Degree(vertex))) * graph.WorkPerArc);
        }

        return new Coloring(graph, colors);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void TellNeighbors(ReadOnlySpan<int> neighbors, BitArray seeing, SaturationQueue queue)
    {
        // A loop without branches goes first, so that its cache misses overlap.
        foreach (int neighbor in neighbors)
        {
            queue.LowerDegree(neighbor);
        }

        foreach (int neighbor in neighbors)
        {
            if (queue.Contains(neighbor) && !seeing[neighbor])
            {
                seeing[neighbor] = true;
                queue.RaiseSaturation(neighbor);
            }
        }
    }

    private static int FirstFree(List<BitArray> sees, int vertex, int vertexCount)
    {
        int color = 0;
        while (color < sees.Count && sees[color][vertex])
        {
            color++;
        }

        if (color == sees.Count)
        {
            sees.Add(new BitArray(vertexCount));
        }

        return color;
    }
}
