using System.Runtime.CompilerServices;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Kernels;

/// <summary>
/// Wu and Hao's adaptive tabu search, as the worker behind both the independent-set finder and the clique bound. It keeps
/// one vertex more than its best set, and swaps until no two members clash.
/// </summary>
[SkipLocalsInit]
internal sealed class SetSearch(bool clique, int width, TablePath path = TablePath.Auto)
{
    private const long WorkPerBatch = 50_000;

    private readonly BitPlanes _planes = new();
    private readonly TabuList _tabu = new();
    private SwapTable? _table;
    private RandomSource _random = null!;
    private int[] _moves = [], _best = [];
    private int _pausedAtSize = -1;
    private long _gap, _leastGap, _sinceLarger, _sinceCloser, _work;

    private SwapTable Table => _table!;

    /// <summary>The largest set found, once it has the size, or no larger one has come for <paramref name="depth"/> iterations.</summary>
    public int[] Find(Graph graph, int size, long depth, SearchContext context)
    {
        if (_table?.Graph != graph || _pausedAtSize != size)
        {
            Begin(graph, context);
        }

        bool paused = false;
        while (Grow(size, context.Pacer) && _sinceLarger < depth && !(paused = context.ShouldStop))
        {
            context.Spend(Swap(Math.Min(depth - _sinceLarger, context.IterationsLeft)), _work);
            _work = 0;
            if (_gap > 0 && _sinceCloser > (long)graph.VertexCount * Table.Members.Count)
            {
                Restart(Array.IndexOf(_moves, _moves.Min()), Table.Members.Count, context.Pacer);
            }
        }

        _pausedAtSize = paused ? size : -1;
        return [.. _best.Order()];
    }

    private void Begin(Graph graph, SearchContext context)
    {
        (_random, _best, _sinceLarger, _pausedAtSize) = (context.Random, [], 0, -1);
        if (_table?.Graph != graph)
        {
            _table = null;
            _table = SwapTable.For(graph, clique, _planes, context.Pacer, width, path);
            _moves = new int[graph.VertexCount];
            _tabu.Reset(2 * TabuList.LongestTenure);
        }

        Restart(graph.VertexCount > 0 ? _random.Next(graph.VertexCount) : -1, Math.Min(1, graph.VertexCount), context.Pacer);
    }

    /// <summary>Builds a set of the size greedily around one vertex.</summary>
    private void Restart(int first, int size, Pacer pacer)
    {
        ReleaseAll();
        while (Table.Members.Count > 0)
        {
            int member = Table.Members.Items[^1];
            Table.Remove(member);
            Table.Release(member);
            pacer.Tick(Table.WorkToMove(member));
        }

        _gap = 0;
        while (Table.Members.Count < size)
        {
            Join(Table.Members.Count == 0 ? first : BestOutsider(), pacer);
        }
    }

    /// <summary>Makes a set without clashes maximal and keeps it, then adds a vertex that clashes. False if the search is over.</summary>
    private bool Grow(int size, Pacer pacer)
    {
        if (_gap > 0)
        {
            return true;
        }

        ReleaseAll();
        int outsider;
        while ((outsider = BestOutsider()) >= 0 && Table.Faults(outsider) == 0)
        {
            Join(outsider, pacer);
        }

        (_best, _sinceLarger) = (Table.Members.Items.ToArray(), 0);
        pacer.Tick(_best.Length);

        // The last vertex clashes, so nothing is larger than a set that lacks only it.
        if (_best.Length < Math.Min(size, Table.Graph.VertexCount - 1))
        {
            Join(outsider, pacer);
        }

        return _gap > 0;
    }

    private int BestOutsider()
    {
        Span<int> ties = stackalloc int[SwapTable.MostTies];
        int count = Table.BestOutsiders(ties, _random);
        return count == 0 ? -1 : ties[_random.Next(count)];
    }

    private void Join(int vertex, Pacer pacer)
    {
        if (Table.IsFull)
        {
            var wide = new SparseSwapTable(Table.Graph, clique, pacer);
            foreach (int member in Table.Members.Items)
            {
                wide.Add(member);
                wide.Release(member);
            }

            _table = wide;
        }

        (_leastGap, _sinceCloser) = (_gap += Table.Faults(vertex), 0);
        Table.Add(vertex);
        Table.Release(vertex);
        pacer.Tick(Table.WorkToMove(vertex));
    }

    private void ReleaseAll()
    {
        while (_tabu.Recent(out _) is { IsEmpty: false } entries)
        {
            Table.Release(entries[0].Vertex);
            entries[0].Cancel();
        }
    }

    [MethodImpl(Hardware.Hot)]
    private long Swap(long most)
    {
        SwapTable table = Table;
        Span<int> members = stackalloc int[SwapTable.MostTies], outsiders = stackalloc int[SwapTable.MostTies];
        int spread = Math.Max(table.Members.Count / 40, 6);
        long done = 0;
        for (; done < most && _gap > 0 && _work < WorkPerBatch; done++)
        {
            (int leaving, int coming) = Choose(table, members[..table.WorstMembers(members, _random)], outsiders[..table.BestOutsiders(outsiders, _random)]);
            for (int chain = _tabu.Tick(); _tabu.TryExpire(ref chain, out int vertex, out _);)
            {
                table.Release(vertex);
            }

            _gap += table.Faults(coming) - table.Faults(leaving) - (table.Clash(leaving, coming) ? 1 : 0);
            table.Remove(leaving);
            table.Add(coming);
            int tenure = (int)Math.Min(_gap, 10);
            _tabu.Add(leaving, 0, tenure + _random.Next(spread));
            _tabu.Add(coming, 0, ((6 * tenure) + _random.Next(6 * spread)) / 10);
            _moves[leaving]++;
            _moves[coming]++;
            _work += table.WorkToMove(leaving) + table.WorkToMove(coming);
            (_leastGap, _sinceCloser) = _gap < _leastGap ? (_gap, 0) : (_leastGap, _sinceCloser + 1);
        }

        _sinceLarger += done;
        return done;
    }

    // A pair that clashes with each other saves one more fault.
    [MethodImpl(Hardware.Hot)]
    private (int Leaving, int Coming) Choose(SwapTable table, ReadOnlySpan<int> members, ReadOnlySpan<int> outsiders)
    {
        if (members.IsEmpty || outsiders.IsEmpty)
        {
            return RandomPair(table);
        }

        int member = _random.Next(members.Length), outsider = _random.Next(outsiders.Length);
        int delta = table.Faults(outsiders[0]) - table.Faults(members[0]);
        for (int i = 0; i < outsiders.Length; i++, outsider = outsider + 1 == outsiders.Length ? 0 : outsider + 1)
        {
            for (int j = 0; j < members.Length; j++, member = member + 1 == members.Length ? 0 : member + 1)
            {
                if (table.Clash(members[member], outsiders[outsider]))
                {
                    return delta > 0 && Wanders(table) ? RandomPair(table) : (members[member], outsiders[outsider]);
                }
            }
        }

        return delta >= 0 && Wanders(table) ? RandomPair(table) : (members[member], outsiders[outsider]);
    }

    /// <summary>True with probability min((gap + 2) / n, 0.1).</summary>
    private bool Wanders(SwapTable table) => _random.Next(table.Graph.VertexCount) < Math.Min(_gap + 2, table.Graph.VertexCount / 10);

    private (int Leaving, int Coming) RandomPair(SwapTable table)
    {
        int outsider;
        do
        {
            outsider = _random.Next(table.Graph.VertexCount);
            _work += 5;
        }
        while (table.Members.Contains(outsider));
        return (table.Members.Draw(_random), outsider);
    }
}
