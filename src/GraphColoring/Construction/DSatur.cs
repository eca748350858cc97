using System.Collections;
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
        var states = new (int Saturation, int Degree)[graph.VertexCount];
        var queue = new MaxHeap(graph.VertexCount);
        for (int vertex = 0; vertex < states.Length; vertex++)
        {
            queue.Set(vertex, MaxHeap.Key(0, states[vertex].Degree = graph.Degree(vertex)));
            pacer.Tick(15);
        }

        // For each color, the vertices that have a neighbor of that color.
        var sees = new List<BitArray>();
        while (queue.Count > 0)
        {
            int vertex = queue.Top;
            long key = MaxHeap.Key(states[vertex].Saturation, states[vertex].Degree);
            pacer.Tick(80);
            if (key != queue.TopKey)
            {
                // A fallen degree is filed only when its vertex comes to the top.
                queue.Set(vertex, key);
                continue;
            }

            queue.Remove(vertex);
            BitArray seeing = sees[colors[vertex] = FirstFree(sees, vertex, graph.VertexCount)];
            states[vertex].Saturation = -1;
            foreach (int neighbor in graph.Neighbors(vertex))
            {
                ref (int Saturation, int Degree) state = ref states[neighbor];
                state.Degree--;
                if (state.Saturation >= 0 && !seeing[neighbor])
                {
                    seeing[neighbor] = true;
                    queue.Set(neighbor, MaxHeap.Key(++state.Saturation, state.Degree));
                }
            }

            pacer.Tick(8L * graph.Degree(vertex));
        }

        return new Coloring(graph, colors);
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
