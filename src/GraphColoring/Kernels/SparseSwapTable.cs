using GraphColoring.Graphs;
using GraphColoring.Primitives;

namespace GraphColoring.Kernels;

/// <summary>
/// The faults through adjacency lists, in O(degree) a swap. It counts each vertex's neighbors in the set, which for a
/// clique are the members that it does not clash with, so no complement is ever built.
/// </summary>
internal sealed class SparseSwapTable(SwapTable.Subset set) : SwapTable(set)
{
    private readonly Graph _graph = set.Graph;
    private readonly bool _isComplement = set.IsComplement;
    private readonly int[] _neighborsInside = new int[set.Graph.VertexCount];

    // Only vertices that are not tabu are filed, by their neighbors in the set.
    private readonly Buckets _members = new(set.Graph.VertexCount), _outsiders = new(set.Graph.VertexCount);

    public override int WorkToMove(int vertex) => 100 + (15 * _graph.Degree(vertex));

    public override int Faults(int vertex) =>
        _isComplement
            ? Members.Count - (Members.Contains(vertex) ? 1 : 0) - _neighborsInside[vertex]
            : _neighborsInside[vertex];

    public override bool Clash(int first, int second) => _graph.HasEdge(first, second) != _isComplement;

    public override void Spread(int vertex, int change)
    {
        foreach (int neighbor in _graph.Neighbors(vertex))
        {
            _neighborsInside[neighbor] += change;
            File(neighbor);
        }
    }

    public override void Refile(int vertex)
    {
        _members.Remove(vertex);
        _outsiders.Remove(vertex);
        File(vertex);
    }

    public override int BestOutsiders(Span<int> ties, RandomSource random) =>
        Sample(_isComplement ? _outsiders.Highest() : _outsiders.Lowest(), ties, random);

    public override int WorstMembers(Span<int> ties, RandomSource random) =>
        Sample(_isComplement ? _members.Lowest() : _members.Highest(), ties, random);

    private static int Sample(ReadOnlySpan<int> bucket, Span<int> ties, RandomSource random)
    {
        int count = Math.Min(bucket.Length, ties.Length / 4);
        for (int i = 0; i < count; i++)
        {
            ties[i] = bucket[count == bucket.Length ? i : random.Next(bucket.Length)];
        }

        return count;
    }

    private void File(int vertex)
    {
        if (!IsTabu[vertex])
        {
            (Members.Contains(vertex) ? _members : _outsiders).Set(vertex, _neighborsInside[vertex]);
        }
    }
}
