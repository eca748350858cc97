using System.Runtime.InteropServices;

namespace GraphColoring.Graphs;

/// <summary>Grows a clique from a vertex, always adding the common neighbor of highest degree.</summary>
internal sealed class CliqueGrower
{
    private readonly List<int> _clique = [], _common = [];

    /// <summary>
    /// The clique, valid until the next call. Growth stops once it cannot pass <paramref name="toBeat"/> vertices.
    /// </summary>
    public ReadOnlySpan<int> Grow(Graph graph, int start, int toBeat, out long work)
    {
        _clique.Clear();
        _clique.Add(start);
        _common.Clear();
        _common.AddRange(graph.Neighbors(start));
        for (work = 50; _common.Count > 0 && _clique.Count + _common.Count > toBeat;)
        {
            work += 12L * graph.WorkPerArc * graph.WorkPerArc * _common.Count;
            int next = _common.MaxBy(graph.Degree);
            _clique.Add(next);
            _common.RemoveAll(vertex => !graph.HasEdge(next, vertex));
        }

        return CollectionsMarshal.AsSpan(_clique);
    }
}
