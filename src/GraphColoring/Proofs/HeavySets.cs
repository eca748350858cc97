using System.Numerics;
using System.Runtime.CompilerServices;
using GraphColoring.Graphs;

namespace GraphColoring.Proofs;

/// <summary>
/// Lists the maximal independent sets that weigh more than a threshold, by branch and bound in whole numbers. The bound
/// covers the candidates' weights with cliques, since a set has one vertex of each at most. The threshold may be raised on
/// the way, which makes it a search for the heaviest set.
/// </summary>
internal sealed class HeavySets
{
    /// <summary>The most vertices for which the matrix of bits is built.</summary>
    public const int MostVertices = 4096;

    // Vertices are renumbered by _order. Row v of _rows holds the neighbors of v.
    private readonly int[] _order, _weights, _uncovered;
    private readonly ulong[] _rows;
    private readonly int _words;
    private readonly List<Level> _levels = [];
    private readonly int[] _chosen, _clique;
    private readonly ulong[] _common;
    private int _depth;
    private long _work;

    public HeavySets(Graph graph, int[] weights, long threshold)
    {
        int count = graph.VertexCount;
        Threshold = threshold;
        _order = [.. Enumerable.Range(0, count).OrderBy(vertex => (weights[vertex], graph.Degree(vertex)))];
        _weights = Array.ConvertAll(_order, vertex => weights[vertex]);
        _words = (count + 63) / 64;
        (_uncovered, _chosen, _clique) = (new int[count], new int[count], new int[count]);
        (_rows, _common) = (new ulong[count * _words], new ulong[_words]);
        int[] places = new int[count];
        for (int place = 0; place < count; place++)
        {
            places[_order[place]] = place;
        }

        Level root = LevelAt(0);
        for (int place = 0; place < count; place++)
        {
            root.Candidates[place >> 6] |= 1UL << place;
            foreach (int neighbor in graph.Neighbors(_order[place]))
            {
                _rows[(place * _words) + (places[neighbor] >> 6)] |= 1UL << places[neighbor];
            }
        }

        _work = (200L * count) + (2 * graph.Size);
        FindBranches(root);
    }

    /// <summary>Only heavier sets are listed. It must never be lowered.</summary>
    public long Threshold { get; set; }

    /// <summary>Whether every set that is heavier than the threshold has been listed.</summary>
    public bool IsComplete => _depth < 0;

    /// <summary>Searches for a short while, and returns the work.</summary>
    /// <param name="found">The next set, if the search came upon one.</param>
    /// <param name="onlyMaximal">Whether to pass over a set that some vertex could join.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Advance(bool onlyMaximal, out int[]? found)
    {
        found = null;
        while (found is null && !IsComplete && _work < 2000)
        {
            if (Branch() && (!onlyMaximal || IsMaximal()))
            {
                found = new int[_depth];
                for (int i = 0; i < found.Length; i++)
                {
                    found[i] = _order[_chosen[i]];
                }

                _work += 100;
            }
        }

        long work = _work;
        _work = 0;
        return work;
    }

    private Level LevelAt(int depth)
    {
        if (depth == _levels.Count)
        {
            _levels.Add(new Level(_words));
        }

        return _levels[depth];
    }

    /// <summary>Takes the next branch or goes back, and returns whether that led to a heavy set without candidates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Branch()
    {
        Level level = _levels[_depth];
        int word = level.Branches.AsSpan().LastIndexOfAnyExcept(0UL);
        _work += 15 + _words;
        if (word < 0)
        {
            _depth--;
            return false;
        }

        int vertex = _chosen[_depth] = (word << 6) + BitOperations.Log2(level.Branches[word]);
        level.Branches[word] &= ~(1UL << vertex);
        level.Candidates[word] &= ~(1UL << vertex);
        Level next = LevelAt(++_depth);
        ReadOnlySpan<ulong> row = _rows.AsSpan(vertex * _words, _words);
        ulong any = 0;
        for (int i = 0; i < row.Length; i++)
        {
            any |= next.Candidates[i] = level.Candidates[i] & ~row[i];
        }

        next.Weight = level.Weight + _weights[vertex];
        FindBranches(next);
        return any == 0 && next.Weight > Threshold;
    }

    // Cliques cover weight for as long as their total keeps the set within the threshold. A heavier set must then hold a
    // candidate that is not fully covered, and those are the branches.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindBranches(Level level)
    {
        Span<ulong> open = level.Branches;
        level.Candidates.CopyTo(open);
        long room = Threshold - level.Weight, steps = 0;
        if (room < 0)
        {
            return;
        }

        for (int word = 0; word < open.Length; word++)
        {
            for (ulong bits = open[word]; bits != 0; bits &= bits - 1, steps++)
            {
                int vertex = (word << 6) + BitOperations.TrailingZeroCount(bits);
                _uncovered[vertex] = _weights[vertex];
            }
        }

        _work += 2 * steps;
        for (int first = 0; first < open.Length && room > 0;)
        {
            if (open[first] == 0)
            {
                first++;
                continue;
            }

            ReadOnlySpan<int> clique = GrowClique(open, first);
            int share = (int)Math.Min(room, int.MaxValue);
            foreach (int vertex in clique)
            {
                share = Math.Min(share, _uncovered[vertex]);
            }

            room -= share;
            foreach (int vertex in clique)
            {
                _uncovered[vertex] -= share;
                open[vertex >> 6] &= ~((_uncovered[vertex] == 0 ? 1UL : 0) << vertex);
            }

            _work += 15 + (clique.Length * (8 + _words));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> GrowClique(ReadOnlySpan<ulong> open, int firstWord)
    {
        Span<ulong> common = _common;
        open.CopyTo(common);
        int size = 0;
        for (int word = firstWord; word < common.Length; word++)
        {
            while (common[word] != 0)
            {
                int vertex = _clique[size++] = (word << 6) + BitOperations.TrailingZeroCount(common[word]);
                ReadOnlySpan<ulong> row = _rows.AsSpan(vertex * common.Length, common.Length);
                for (int later = word; later < common.Length; later++)
                {
                    common[later] &= row[later];
                }
            }
        }

        return _clique.AsSpan(0, size);
    }

    private bool IsMaximal()
    {
        int blocked = _depth;
        for (int word = 0; word < _words; word++)
        {
            ulong neighbors = 0;
            foreach (int vertex in _chosen.AsSpan(0, _depth))
            {
                neighbors |= _rows[(vertex * _words) + word];
            }

            blocked += BitOperations.PopCount(neighbors);
        }

        _work += 2L * _depth * _words;
        return blocked == _order.Length;
    }

    private sealed class Level(int words)
    {
        public ulong[] Candidates { get; } = new ulong[words];

        public ulong[] Branches { get; } = new ulong[words];

        public long Weight { get; set; }
    }
}
