using GraphColoring.Graphs;
using GraphColoring.IO.Text;

namespace GraphColoring.IO.Formats;

/// <summary>A listing summed up for each edge and vertex of the finished graph. Immutable.</summary>
internal sealed class Tally
{
    private readonly Graph _graph;
    private readonly bool _isMirrored;

    // Counts and weights have a cell for each arc, in the order of the neighbor lists. A weight is at the lower end.
    private readonly int[] _firstArc = [], _counts = [];
    private readonly double[] _weights = [];

    /// <summary>
    /// Sums up. The listing's vertices go through <paramref name="merged"/>, if spellings were merged.
    /// </summary>
    public Tally(Graph graph, Listing listing, int[]? merged, LineReader lines)
    {
        int Vertex(int listed) => merged?[listed] ?? listed;

        (_graph, _isMirrored) = (graph, listing.IsMirrored);
        HasRepeats = listing.EdgeCount > (_isMirrored ? 2L : 1L) * graph.EdgeCount;
        if (listing.Edges is not null)
        {
            _firstArc = new int[graph.VertexCount];
            for (int vertex = 1; vertex < graph.VertexCount; vertex++)
            {
                _firstArc[vertex] = _firstArc[vertex - 1] + graph.Degree(vertex - 1);
            }

            (_counts, _weights) = (new int[2 * graph.EdgeCount], new double[2 * graph.EdgeCount]);
            AddEdges(listing.Edges.Select(edge => (Vertex(edge.First), Vertex(edge.Second), edge.Weight)), lines);
        }

        GroupCounts = listing.HasGroups ? new int[graph.VertexCount] : null;
        foreach (List<int> group in listing.Groups)
        {
            List<int> members = merged is null ? group : [.. group.Select(Vertex).Distinct()];
            members.ForEach(member => GroupCounts![member]++);
            if (listing.Edges is not null)
            {
                AddPairs(members);
            }
        }
    }

    public bool HasRepeats { get; }

    public int[]? GroupCounts { get; }

    public double Weight(int first, int second) =>
        Arc(Math.Min(first, second), Math.Max(first, second)) is >= 0 and var arc ? _weights[arc] : 0;

    public int Multiplicity(int first, int second)
    {
        if (Arc(first, second) < 0)
        {
            return 0;
        }

        (int forward, int backward) = (_counts[Arc(first, second)], _counts[Arc(second, first)]);
        return _isMirrored ? Math.Max(forward, backward) : forward + backward;
    }

    private int Arc(int from, int to) =>
        _graph.Neighbors(from).BinarySearch(to) is >= 0 and var place ? _firstArc[from] + place : -1;

    private void AddEdges(IEnumerable<(int First, int Second, double Weight)> edges, LineReader lines)
    {
        bool weightsDiffer = false;
        foreach ((int first, int second, double weight) in edges.Where(edge => edge.First != edge.Second))
        {
            (int forward, int backward) = (Arc(first, second), Arc(second, first));
            ref double kept = ref _weights[Math.Min(forward, backward)];
            weightsDiffer |= _counts[forward] + _counts[backward] > 0 && kept != weight;
            kept = Math.Max(kept, weight);
            _counts[forward]++;
        }

        if (weightsDiffer)
        {
            lines.Warn("some edges are listed with different weights. Each has its largest.");
        }
    }

    private void AddPairs(List<int> members)
    {
        members.Sort();
        for (int low = 0; low < members.Count; low++)
        {
            for (int high = low + 1; high < members.Count; high++)
            {
                int arc = Arc(members[low], members[high]);
                _weights[arc] = ++_counts[arc];
            }
        }
    }
}
