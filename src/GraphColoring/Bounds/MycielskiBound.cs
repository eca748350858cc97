using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Bounds;

/// <summary>
/// Hébrard and Katsirelos's bound (2019), which goes beyond cliques. Take a subgraph that needs b colors. If each of its
/// vertices has a stand-in that is joined to all of its neighbors there, and one apex is joined to all the stand-ins, then
/// together they need b + 1. It starts from random cliques, and repeats that step for as long as it can.
/// </summary>
public sealed class MycielskiBound : ILowerBound
{
    /// <summary>It gives up after this many starts in a row that raise nothing. The default is 1,000.</summary>
    public int Attempts { get; init => field = Check.AtLeast(value, 1); } = 1000;

    /// <inheritdoc/>
    public Bound Find(Graph graph, SearchContext context) =>
        new(Check.NotNull(context).WorkerFor(this, graph, () => new Worker(graph, context)).Find(Attempts));

    private sealed class Worker(Graph graph, SearchContext context)
    {
        private readonly int[] _byDegree = graph.ByFallingDegree();
        private readonly int[] _reach = new int[graph.VertexCount];
        private readonly IndexSet _apexes = new(graph.VertexCount);

        // The subgraph, which need not be induced: each vertex with its neighbors in it.
        private readonly OrderedDictionary<int, List<int>> _subgraph = [];
        private int _best, _failures;
        private bool _isGreedy;

        public int Find(int attempts)
        {
            while (_failures < attempts && graph.EdgeCount > 0 && context.TryIterate(500))
            {
                // High degrees leave the most room for further steps, and chance finds what they miss.
                _isGreedy = context.Random.Next(4) > 0;
                int colors = StartFromClique();
                while (Extend())
                {
                    colors++;
                }

                (_best, _failures) = colors > _best ? (colors, 0) : (_best, _failures + 1);
            }

            return _best;
        }

        private int StartFromClique()
        {
            _subgraph.Clear();
            double draw = context.Random.NextDouble();
            int start = _byDegree[(int)(draw * draw * draw * _byDegree.Length)];
            _subgraph[start] = [];
            for (List<int> common = [.. graph.Neighbors(start)]; common.Count > 0;)
            {
                int next = Choose(common);
                int[] members = [.. _subgraph.Keys];
                _subgraph[next] = [.. members];
                Array.ForEach(members, member => _subgraph[member].Add(next));
                context.Pacer.Tick(20L * (common.Count + members.Length));
                common.RemoveAll(vertex => !graph.HasEdge(next, vertex));
            }

            return _subgraph.Count;
        }

        private bool Extend()
        {
            (int Vertex, int[] Neighbors)[] members = [.. _subgraph.Select(pair => (pair.Key, pair.Value.ToArray()))];
            var standIns = new List<int>[members.Length];
            List<int> apexes = [];
            _apexes.Clear();
            for (int i = 0; i < members.Length; i++)
            {
                apexes = KeepApexesNextTo(standIns[i] = CommonNeighbors(members[i].Neighbors), i);
                if (apexes.Count == 0)
                {
                    return false;
                }
            }

            int apex = Choose(apexes);
            for (int i = 0; i < members.Length; i++)
            {
                int standIn = Choose(standIns[i].FindAll(vertex => graph.HasEdge(apex, vertex)));
                foreach (int neighbor in members[i].Neighbors.Append(apex))
                {
                    Join(standIn, neighbor);
                    Join(neighbor, standIn);
                }
            }

            return true;
        }

        private List<int> CommonNeighbors(int[] vertices)
        {
            List<int> common = vertices.Length == 0 ? [] : [.. graph.Neighbors(vertices.MinBy(graph.Degree))];
            foreach (int vertex in vertices)
            {
                context.Pacer.Tick(30 + (15L * common.Count));
                common.RemoveAll(other => !graph.HasEdge(vertex, other));
            }

            return common;
        }

        /// <summary>The vertices that are next to a stand-in of this member, and of every member before it.</summary>
        private List<int> KeepApexesNextTo(List<int> standIns, int member)
        {
            var kept = new List<int>();
            foreach (int standIn in standIns)
            {
                foreach (int neighbor in graph.Neighbors(standIn))
                {
                    if (_apexes.Contains(neighbor) ? _reach[neighbor] == member : member == 0)
                    {
                        _apexes.Add(neighbor);
                        _reach[neighbor] = member + 1;
                        kept.Add(neighbor);
                    }
                }

                context.Pacer.Tick(20 + (4L * graph.Degree(standIn)));
            }

            return kept;
        }

        private void Join(int vertex, int neighbor)
        {
            _subgraph.TryAdd(vertex, []);
            if (!_subgraph[vertex].Contains(neighbor))
            {
                _subgraph[vertex].Add(neighbor);
            }

            context.Pacer.Tick(50);
        }

        private int Choose(List<int> vertices)
        {
            var choice = new Lottery<int>(context.Random);
            foreach (int vertex in vertices)
            {
                choice.Offer(vertex, _isGreedy ? -graph.Degree(vertex) : 0);
            }

            return choice.Winner;
        }
    }
}
