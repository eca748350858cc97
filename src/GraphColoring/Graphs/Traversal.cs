using GraphColoring.Primitives;

namespace GraphColoring.Graphs;

/// <summary>A breadth-first forest over the vertices that are present, and what follows from it.</summary>
internal sealed class Traversal
{
    /// <summary>
    /// Searches the graph without the vertices marked in <paramref name="absent"/>, which may be empty.
    /// </summary>
    public Traversal(Graph graph, ReadOnlySpan<bool> absent, Pacer pacer)
    {
        Component = new int[graph.VertexCount];
        Side = new int[graph.VertexCount];
        Array.Fill(Component, -1);
        int[] queue = new int[graph.VertexCount];
        for (int root = 0; root < graph.VertexCount; root++)
        {
            if (Component[root] < 0 && (absent.IsEmpty || !absent[root]))
            {
                Explore(graph, root, absent, queue, pacer);
            }
        }
    }

    /// <summary>Each vertex's component, or -1 where it is absent.</summary>
    public int[] Component { get; }

    /// <summary>The parity of each vertex's depth: a coloring, if the graph is bipartite.</summary>
    public int[] Side { get; }

    public int ComponentCount { get; private set; }

    public bool IsBipartite { get; private set; } = true;

    private void Explore(Graph graph, int root, ReadOnlySpan<bool> absent, int[] queue, Pacer pacer)
    {
        Component[queue[0] = root] = ComponentCount;
        for (int head = 0, tail = 1; head < tail; head++)
        {
            graph.ReadAhead(queue.AsSpan(0, tail), head);
            int vertex = queue[head];
            foreach (int neighbor in graph.Neighbors(vertex))
            {
                if (Component[neighbor] >= 0)
                {
                    IsBipartite = IsBipartite && Side[neighbor] != Side[vertex];
                }
                else if (absent.IsEmpty || !absent[neighbor])
                {
                    Component[queue[tail++] = neighbor] = ComponentCount;
                    Side[neighbor] = 1 - Side[vertex];
                }
            }

            pacer.Tick((20 + (2L * graph.Degree(vertex))) * graph.WorkPerArc);
        }

        ComponentCount++;
    }
}
