using GraphColoring.Graphs;
using GraphColoring.Search;

namespace GraphColoring.Benchmarks.Micro;

/// <summary>The textbook table, as the baseline: a row of counts for each vertex, updated through adjacency lists.</summary>
internal sealed class ScalarTable
{
    private readonly Graph _graph;
    private readonly int[] _counts;
    private readonly int _colorCount;

    public ScalarTable(Candidate candidate)
    {
        (_graph, _colorCount, Colors, Conflicts) = (candidate.Graph, candidate.ColorCount, candidate.Colors.ToArray(), candidate.Conflicts);
        _counts = new int[Colors.Length * _colorCount];
        for (int vertex = 0; vertex < Colors.Length; vertex++)
        {
            foreach (int neighbor in _graph.Neighbors(vertex))
            {
                Row(vertex)[Colors[neighbor]]++;
            }
        }
    }

    public int[] Colors { get; }

    public int Conflicts { get; private set; }

    public Span<int> Row(int vertex) => _counts.AsSpan(vertex * _colorCount, _colorCount);

    public int Delta(int vertex, int color) => _counts[(vertex * _colorCount) + color] - _counts[(vertex * _colorCount) + Colors[vertex]];

    public void Move(int vertex, int color)
    {
        Conflicts += Delta(vertex, color);
        (int from, Colors[vertex]) = (Colors[vertex], color);
        foreach (int neighbor in _graph.Neighbors(vertex))
        {
            _counts[(neighbor * _colorCount) + from]--;
            _counts[(neighbor * _colorCount) + color]++;
        }
    }
}
