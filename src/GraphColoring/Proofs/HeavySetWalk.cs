using System.Runtime.CompilerServices;
using GraphColoring.Graphs;
using GraphColoring.Primitives;

namespace GraphColoring.Proofs;

/// <summary>
/// A tabu search for heavy independent sets. A move brings in the vertex that gains most, and drops its neighbors,
/// which must then stay out for a few moves.
/// </summary>
internal sealed class HeavySetWalk(Graph graph, int[] weights, RandomSource random)
{
    private const long Inside = long.MaxValue;

    // A vertex's gain is its weight less that of its neighbors in the set.
    private readonly long[] _gains = Array.ConvertAll(weights, weight => (long)weight);
    private readonly long[] _freeAt = new long[graph.VertexCount];
    private readonly List<int> _members = [];
    private long _moves;

    public long Weight { get; private set; }

    /// <summary>The present set, in ascending order.</summary>
    public int[] Set => [.. _members.Order()];

    /// <summary>Goes to an independent set, and returns the work.</summary>
    public long JumpTo(int[] set) => set.Where(vertex => _freeAt[vertex] != Inside).Sum(Bring);

    /// <summary>Makes the best move, and returns the work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Move()
    {
        long[] gains = _gains, freeAt = _freeAt;
        long most = long.MinValue, now = ++_moves;
        int best = -1, ties = 0;
        for (int vertex = 0; vertex < gains.Length; vertex++)
        {
            if (gains[vertex] >= most && freeAt[vertex] <= now)
            {
                ties = gains[vertex] > most ? 1 : ties + 1;
                best = ties == 1 || random.Next(ties) == 0 ? vertex : best;
                most = gains[vertex];
            }
        }

        return 100 + gains.Length + (best < 0 ? 0 : Bring(best));
    }

    private long Bring(int vertex)
    {
        long work = 5L * _members.Count;
        for (int i = _members.Count - 1; i >= 0; i--)
        {
            int member = _members[i];
            if (graph.HasEdge(vertex, member))
            {
                _members.RemoveAt(i);
                _freeAt[member] = _moves + 3 + random.Next(8);
                work += Shift(member, -weights[member]);
            }
        }

        _members.Add(vertex);
        _freeAt[vertex] = Inside;
        return work + Shift(vertex, weights[vertex]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Shift(int vertex, long change)
    {
        long[] gains = _gains;
        Weight += change;
        foreach (int neighbor in graph.Neighbors(vertex))
        {
            gains[neighbor] -= change;
        }

        return 20 + (2 * graph.Degree(vertex) / 3);
    }
}
