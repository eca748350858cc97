using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Bounds;

/// <summary>
/// A bound beyond cliques, from Mycielski's construction. Choose an apex, and a subgraph in which every vertex has a
/// stand-in: a neighbor of the apex that is joined to all of the vertex's neighbors in the subgraph. The graph then needs a
/// color more than the subgraph, since the vertices of the apex's color could take their stand-ins' colors. It repeats that
/// step inside the subgraph, and ends with a clique. It passes over graphs of more than half a million edges, on which a
/// single step takes too long.
/// </summary>
public sealed class MycielskiBound : ILowerBound
{
    private const int MostEdges = 500_000;

    /// <summary>It gives up after this many random descents in a row that raise nothing.</summary>
    private const int Attempts = 100;

    /// <inheritdoc/>
    public Bound Find(Graph graph, SearchContext context) =>
        new(Check.NotNull(context).Worker(this, graph, () => new Worker(graph, context)).Find());

    private sealed class Worker(Graph whole, SearchContext context)
    {
        private readonly List<int> _standIns = [];
        private Graph? _subgraph;
        private int _depth, _best, _failures;

        public int Find()
        {
            while (whole.EdgeCount <= MostEdges && _failures < Attempts && context.TryIterate(2000))
            {
                Graph graph = _subgraph ?? whole;
                int colors = _depth + new GreedyClique().Find(graph, context).ColorCount;
                (_best, _failures) = colors > _best ? (colors, 0) : (_best, _failures);
                if (graph.EdgeCount > 0 && _depth + graph.MaxDegree + 1 > _best)
                {
                    (_subgraph, _depth) = (Descend(graph), _depth + 1);
                }
                else
                {
                    (_subgraph, _depth, _failures) = (null, 0, _failures + 1);
                }
            }

            return _best;
        }

        // Mycielski's own apex has the highest degree and no neighbor in the subgraph. That is tried first, and chance does the rest.
        private Graph Descend(Graph graph)
        {
            bool StraysNow() => _failures > 0 && context.Random.Next(4) == 0;
            int[] byDegree = [.. graph.ByFallingDegree().TakeWhile(vertex => graph.Degree(vertex) > 0)];
            int apex = byDegree[context.Random.Next(StraysNow() ? byDegree.Length : byDegree.Count(vertex => graph.Degree(vertex) == graph.MaxDegree))];
            bool keepsNeighbors = StraysNow();
            bool[] isOut = new bool[graph.VertexCount];
            isOut[apex] = true;
            foreach (int neighbor in graph.Neighbors(apex))
            {
                isOut[neighbor] = !keepsNeighbors;
            }

            // Dropping a vertex only asks less of the others' stand-ins, so one pass is enough.
            foreach (int vertex in Enumerable.Reverse(byDegree))
            {
                isOut[vertex] = isOut[vertex] || !(graph.HasEdge(apex, vertex) || HasStandIn(graph, vertex, apex, isOut));
            }

            return graph.Subgraph([.. byDegree.Where(vertex => !isOut[vertex]).Order()], context.Pacer);
        }

        private bool HasStandIn(Graph graph, int vertex, int apex, bool[] isOut)
        {
            int[] needed = [apex, .. graph.Neighbors(vertex).ToArray().Where(neighbor => !isOut[neighbor])];
            _standIns.Clear();
            _standIns.AddRange(graph.Neighbors(needed.MinBy(graph.Degree)));
            context.Pacer.Tick(100 + (8L * graph.Degree(vertex)));
            for (int i = 0; i < needed.Length && _standIns.Count > 0; i++)
            {
                context.Pacer.Tick(20 + (8L * graph.WorkPerArc * _standIns.Count));
                _standIns.RemoveAll(other => !graph.HasEdge(needed[i], other));
            }

            return _standIns.Count > 0;
        }
    }
}
