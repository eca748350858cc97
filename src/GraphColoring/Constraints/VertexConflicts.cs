using System.Runtime.InteropServices;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Constraints;

/// <summary>The neighbors of a graph must differ.</summary>
internal sealed class VertexConflicts(Graph graph) : Conflicts
{
    public override int Count => graph.VertexCount;

    public override long Size => graph.Size;

    public override bool IsBulky => false;

    public override Graph Build(Pacer? pacer) => graph;

    public override IEnumerable<(int First, int Second)> Clashes(int[] colors) =>
        graph.Edges().Where(edge => colors[edge.First] == colors[edge.Second] && colors[edge.First] >= 0);

    public override int[] CliqueAmong(IEnumerable<int> vertices)
    {
        var kept = new List<int>();
        foreach (int vertex in vertices)
        {
            if (kept.TrueForAll(other => graph.HasEdge(vertex, other)))
            {
                kept.Add(vertex);
            }
        }

        return [.. kept.Order()];
    }

    public override Neighborhood Watch(int[] colors, int[]? gaps) => new Watcher(graph, colors, gaps);

    private sealed class Watcher(Graph graph, int[] colors, int[]? gaps) : Neighborhood
    {
        private readonly List<int> _blockers = [];

        // The ranges of colors that are blocked for one vertex: apart and ascending, each as its start and its end.
        private readonly List<int> _starts = [], _ends = [];
        private int _listed = -1;

        public override void Paint(int vertex, int color) => (colors[vertex], _listed) = (color, -1);

        public override ReadOnlySpan<int> Blockers(int vertex, int color)
        {
            _blockers.Clear();
            int arc = graph.FirstArc(vertex);
            foreach (int neighbor in graph.Neighbors(vertex))
            {
                if (Math.Abs((long)colors[neighbor] - color) < Gap(arc++) && colors[neighbor] != Candidate.Uncolored)
                {
                    _blockers.Add(neighbor);
                }
            }

            return CollectionsMarshal.AsSpan(_blockers);
        }

        public override int NextFree(int vertex, int from)
        {
            if (_listed != vertex)
            {
                ListRanges(_listed = vertex);
            }

            int found = _starts.BinarySearch(from), range = found >= 0 ? found : ~found - 1;
            return range < 0 ? from : Math.Max(from, _ends[range]);
        }

        public override long Work(int vertex) => 30 + (3L * graph.WorkPerArc * graph.Degree(vertex));

        private int Gap(int arc) => gaps?[arc] ?? 1;

        private void ListRanges(int vertex)
        {
            _starts.Clear();
            _ends.Clear();
            int arc = graph.FirstArc(vertex);
            foreach (int neighbor in graph.Neighbors(vertex))
            {
                int gap = Gap(arc++);
                if (colors[neighbor] != Candidate.Uncolored)
                {
                    _starts.Add(colors[neighbor] - gap + 1);
                    _ends.Add(int.CreateSaturating((long)colors[neighbor] + gap));
                }
            }

            CollectionsMarshal.AsSpan(_starts).Sort(CollectionsMarshal.AsSpan(_ends));
            int count = 0;
            for (int i = 0; i < _starts.Count; i++)
            {
                if (count > 0 && _starts[i] <= _ends[count - 1])
                {
                    _ends[count - 1] = Math.Max(_ends[count - 1], _ends[i]);
                }
                else
                {
                    (_starts[count], _ends[count]) = (_starts[i], _ends[i]);
                    count++;
                }
            }

            CollectionsMarshal.SetCount(_starts, count);
        }
    }
}
