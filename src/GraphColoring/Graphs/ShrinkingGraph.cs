using GraphColoring.Primitives;

namespace GraphColoring.Graphs;

/// <summary>A view of a graph from which vertices are removed one by one, remembering their order.</summary>
internal sealed class ShrinkingGraph(Graph graph, Pacer pacer)
{
    private readonly bool[] _absent = new bool[graph.VertexCount];
    private readonly int[] _degrees = graph.Degrees();

    public Graph Graph => graph;

    public List<int> Removed { get; } = [];

    public ReadOnlySpan<bool> Absent => _absent;

    public int Degree(int vertex) => _degrees[vertex];

    public int[] Remaining() => [.. Enumerable.Range(0, graph.VertexCount).Where(vertex => !_absent[vertex])];

    public void Remove(int vertex)
    {
        _absent[vertex] = true;
        Removed.Add(vertex);
        foreach (int neighbor in graph.Neighbors(vertex))
        {
            _degrees[neighbor]--;
        }

        pacer.Tick(10 + (2L * graph.Degree(vertex)));
    }

    /// <summary>
    /// Removes vertices that have fewer neighbors than their number of choices, until none is left. In reverse order,
    /// each of them finds a free choice.
    /// </summary>
    public void Peel(Func<int, int> choices)
    {
        int next = Removed.Count;
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            RemoveIfEasy(vertex, choices);
        }

        for (; next < Removed.Count; next++)
        {
            foreach (int neighbor in graph.Neighbors(Removed[next]))
            {
                RemoveIfEasy(neighbor, choices);
            }

            pacer.Tick(10 + (3L * graph.Degree(Removed[next])));
        }
    }

    private void RemoveIfEasy(int vertex, Func<int, int> choices)
    {
        if (!_absent[vertex] && _degrees[vertex] < choices(vertex))
        {
            Remove(vertex);
        }
    }
}
