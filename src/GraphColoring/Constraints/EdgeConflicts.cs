using GraphColoring.Construction;
using GraphColoring.Graphs;
using GraphColoring.Primitives;

namespace GraphColoring.Constraints;

/// <summary>
/// Edges that meet must differ. Their line graph is quadratic around a hub, so it is built only on demand.
/// </summary>
internal sealed class EdgeConflicts(Multigraph graph) : Conflicts
{
    private const long MostMeetings = 20_000_000;

    private Graph? _lineGraph;

    public Multigraph Multigraph => graph;

    public override int Count => graph.Edges.Count;

    public override long Size { get; } = 2 * graph.Meetings;

    public override bool IsBulky => Size > 2 * MostMeetings;

    public override Graph Build(Pacer? pacer) =>
        LazyInitializer.EnsureInitialized(ref _lineGraph, () => graph.LineGraph(pacer));

    public override IEnumerable<(int First, int Second)> Clashes(int[] colors)
    {
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            int[] edges = graph.EdgesAt(vertex);
            long[] keys = Array.ConvertAll(edges, edge => ((long)colors[edge] << 32) + edge);
            Array.Sort(keys);
            for (int i = 1; i < keys.Length; i++)
            {
                (int first, int second) = ((int)keys[i - 1], (int)keys[i]);
                if (colors[first] >= 0 && colors[first] == colors[second])
                {
                    yield return (first, second);
                }
            }
        }
    }

    // An edge meets those at its two ends, of which its own parallels are at both.
    public override int[] CliqueAmong(IEnumerable<int> vertices)
    {
        var kept = new List<int>();
        var parallels = new Dictionary<(int, int), int>();
        int[] degrees = new int[graph.VertexCount];
        foreach (int edge in vertices.Distinct())
        {
            (int first, int second) = graph.Edges[edge];
            (int, int) ends = (Math.Min(first, second), Math.Max(first, second));
            if (degrees[first] + degrees[second] - parallels.GetValueOrDefault(ends) == kept.Count)
            {
                kept.Add(edge);
                parallels[ends] = parallels.GetValueOrDefault(ends) + 1;
                degrees[first]++;
                degrees[second]++;
            }
        }

        return [.. kept.Order()];
    }

    public override Neighborhood Watch(int[] colors, int[]? gaps) =>
        gaps is null
            ? new Watcher(graph, new EdgeSlots(graph, colors))
            : new VertexConflicts(Graph).Watch(colors, gaps);

    private sealed class Watcher(Multigraph graph, EdgeSlots slots) : Neighborhood
    {
        private readonly int[] _blockers = new int[2];

        public override void Paint(int vertex, int color) => slots.Paint(vertex, color);

        public override ReadOnlySpan<int> Blockers(int vertex, int color)
        {
            (int first, int second) = graph.Edges[vertex];
            int count = 0;
            foreach (int other in (ReadOnlySpan<int>)[slots.EdgeAt(first, color), slots.EdgeAt(second, color)])
            {
                if (other >= 0 && other != vertex && (count == 0 || _blockers[0] != other))
                {
                    _blockers[count++] = other;
                }
            }

            return _blockers.AsSpan(0, count);
        }

        public override int NextFree(int vertex, int from) => slots.NextFree(vertex, from);

        public override long Work(int vertex) => 100;
    }
}
