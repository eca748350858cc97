using GraphColoring.Graphs;
using GraphColoring.Primitives;

namespace GraphColoring.Kernels;

/// <summary>
/// The faults through adjacency lists, in O(degree) a swap. It counts each vertex's neighbors in the set, which for a
/// clique are the members that it does not clash with, so no complement is ever built.
/// </summary>
internal sealed class SparseSwapTable : SwapTable
{
    private readonly int[] _neighborsInside;

    // Only vertices that are not tabu are filed, by their neighbors in the set.
    private readonly Buckets _members, _outsiders;

    public SparseSwapTable(Graph graph, bool clique, Pacer pacer)
        : base(graph, clique)
    {
        (_neighborsInside, _members, _outsiders) = (new int[graph.VertexCount], new(graph.VertexCount), new(graph.VertexCount));
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            Release(vertex);
            pacer.Tick(10);
        }
    }

    public override int WorkToMove(int vertex) => 100 + (15 * Graph.Degree(vertex));

    public override int Faults(int vertex) =>
        IsClique ? Members.Count - (Members.Contains(vertex) ? 1 : 0) - _neighborsInside[vertex] : _neighborsInside[vertex];

    public override bool Clash(int first, int second) => Graph.HasEdge(first, second) != IsClique;

    public override void Add(int vertex)
    {
        _outsiders.Remove(vertex);
        Members.Add(vertex);
        Spread(vertex, 1);
    }

    public override void Remove(int vertex)
    {
        _members.Remove(vertex);
        Members.Remove(vertex);
        Spread(vertex, -1);
    }

    public override void Release(int vertex) => Side(vertex).Set(vertex, _neighborsInside[vertex]);

    public override int BestOutsiders(Span<int> ties, RandomSource random) => Sample(IsClique ? _outsiders.Highest() : _outsiders.Lowest(), ties, random);

    public override int WorstMembers(Span<int> ties, RandomSource random) => Sample(IsClique ? _members.Lowest() : _members.Highest(), ties, random);

    private static int Sample(ReadOnlySpan<int> bucket, Span<int> ties, RandomSource random)
    {
        int count = Math.Min(bucket.Length, ties.Length / 4);
        for (int i = 0; i < count; i++)
        {
            ties[i] = bucket[count == bucket.Length ? i : random.Next(bucket.Length)];
        }

        return count;
    }

    private Buckets Side(int vertex) => Members.Contains(vertex) ? _members : _outsiders;

    private void Spread(int vertex, int change)
    {
        foreach (int neighbor in Graph.Neighbors(vertex))
        {
            _neighborsInside[neighbor] += change;
            if (Side(neighbor).Contains(neighbor))
            {
                Release(neighbor);
            }
        }
    }
}
