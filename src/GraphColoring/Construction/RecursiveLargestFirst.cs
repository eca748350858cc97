using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Construction;

/// <summary>
/// Leighton's RLF (1979). It fills one class at a time, always adding the vertex with the most neighbors that the class
/// already excludes, and among those the one with the fewest other neighbors. O(k (n + m) log n).
/// </summary>
public sealed class RecursiveLargestFirst : IColoringAlgorithm
{
    /// <inheritdoc/>
    public Coloring Color(Graph graph, SearchContext context)
    {
        var builder = new ClassBuilder(Check.NotNull(graph), Check.NotNull(context).Pacer);
        var uncolored = new List<int>(Enumerable.Range(0, graph.VertexCount));
        for (int color = 0; uncolored.Count > 0; color++)
        {
            builder.Fill(color, uncolored);
            uncolored.RemoveAll(vertex => builder.Colors[vertex] != Candidate.Uncolored);
        }

        return new Coloring(graph, builder.Colors);
    }

    private sealed class ClassBuilder(Graph graph, Pacer pacer)
    {
        private readonly MaxHeap _eligible = new(graph.VertexCount);
        private readonly int[] _uncoloredNeighbors = graph.Degrees();
        private readonly int[] _excludedNeighbors = new int[graph.VertexCount];
        private readonly IndexSet _touched = new(graph.VertexCount);
        private readonly List<int> _excluded = [];

        public int[] Colors { get; } = Greedy.Blank(graph);

        public void Fill(int color, List<int> uncolored)
        {
            foreach (int vertex in uncolored)
            {
                _excludedNeighbors[vertex] = 0;
                File(vertex);
            }

            Add(uncolored.MaxBy(vertex => _uncoloredNeighbors[vertex]), color);
            while (_eligible.Count > 0)
            {
                Add(_eligible.Top, color);
            }
        }

        private void File(int vertex)
        {
            _eligible.Set(vertex, MaxHeap.Key(_excludedNeighbors[vertex], -_uncoloredNeighbors[vertex]));
            pacer.Tick(20);
        }

        private void Add(int vertex, int color)
        {
            Colors[vertex] = color;
            _eligible.Remove(vertex);
            _excluded.Clear();
            foreach (int neighbor in graph.Neighbors(vertex))
            {
                _uncoloredNeighbors[neighbor]--;
                if (_eligible.Contains(neighbor))
                {
                    _eligible.Remove(neighbor);
                    _excluded.Add(neighbor);
                }
            }

            _touched.Clear();
            foreach (int excluded in _excluded)
            {
                foreach (int neighbor in graph.Neighbors(excluded))
                {
                    if (_eligible.Contains(neighbor))
                    {
                        _excludedNeighbors[neighbor]++;
                        _touched.Add(neighbor);
                    }
                }

                pacer.Tick(50 + (3L * graph.Degree(excluded)));
            }

            foreach (int touched in _touched.Items)
            {
                File(touched);
            }

            pacer.Tick(50 + graph.Degree(vertex));
        }
    }
}
