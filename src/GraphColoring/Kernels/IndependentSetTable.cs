using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using GraphColoring.Graphs;
using GraphColoring.Primitives;

namespace GraphColoring.Kernels;

/// <summary>
/// A set of vertices on its way to being independent, for searches that swap a member for an outsider. It counts, for
/// every vertex, the members that it clashes with, and keeps a tabu list. Keep one in a worker. Not thread-safe.
/// </summary>
[SkipLocalsInit]
public sealed class IndependentSetTable
{
    private readonly BitPlanes _planes = new();
    private readonly TabuList _tabu = new();
    private readonly int _width;
    private readonly TablePath _path;
    private SwapTable? _table;

    // The swaps so far, and the one that frees each tabu vertex. A vertex that moved while tabu has an older entry too.
    private long _swaps;
    private long[] _freedBy = [];

    /// <summary>Makes a table that has no graph yet.</summary>
    public IndependentSetTable()
        : this(Hardware.Width, TablePath.Auto)
    {
    }

    internal IndependentSetTable(int width, TablePath path) => (_width, _path) = (width, path);

    /// <summary>The vertices in the set, in no particular order. The span is valid until the next change.</summary>
    public ReadOnlySpan<int> Members => Table.Members.Items;

    /// <summary>The pairs of members that clash. At 0 the set is independent.</summary>
    public long Conflicts { get; private set; }

    private SwapTable Table => _table ?? ThrowUnloaded();

    /// <summary>
    /// Starts with an empty set of a graph, in which neighbors clash. Loading the same graph again is cheap.
    /// </summary>
    public void Load(Graph graph, Pacer pacer) => Load(graph, isComplement: false, pacer);

    /// <summary>
    /// As <see cref="Load(Graph, Pacer)"/>, but vertices clash if they are not neighbors, so the set tends to a clique.
    /// </summary>
    public void LoadComplement(Graph graph, Pacer pacer) => Load(graph, isComplement: true, pacer);

    /// <summary>Whether the vertex is a member.</summary>
    public bool Contains(int vertex) => TableWith(vertex).Members.Contains(vertex);

    /// <summary>The number of members that the vertex clashes with.</summary>
    public int Count(int vertex) => TableWith(vertex).Faults(vertex);

    /// <summary>Whether a swap has barred the vertex from the best moves.</summary>
    public bool IsTabu(int vertex) => TableWith(vertex).IsTabu[vertex];

    /// <summary>The work of choosing and moving this vertex, to be given to the context or the pacer.</summary>
    public int WorkToMove(int vertex) => TableWith(vertex).WorkToMove(vertex);

    /// <summary>Makes an outsider a member that is not tabu.</summary>
    public void Add(int outsider)
    {
        RequireSide(outsider, isMember: false);
        _table = Table.WithRoom();
        Join(outsider, tenure: 0);
    }

    /// <summary>Makes a member an outsider that is not tabu.</summary>
    public void Remove(int member)
    {
        RequireSide(member, isMember: true);
        Leave(member, tenure: 0);
    }

    /// <summary>The change in <see cref="Conflicts"/> that a swap would make.</summary>
    public int Delta(int member, int outsider)
    {
        RequireSide(member, isMember: true);
        RequireSide(outsider, isMember: false);
        return Table.Faults(outsider) - Table.Faults(member) - (Table.Clash(member, outsider) ? 1 : 0);
    }

    /// <summary>
    /// Swaps two vertices, tabu or not, and makes each tabu for a number of further swaps, from 0 to 4,095.
    /// </summary>
    /// <param name="member">The vertex that leaves.</param>
    /// <param name="outsider">The vertex that joins.</param>
    /// <param name="tenureOutside">How long the one that leaves stays tabu.</param>
    /// <param name="tenureInside">How long the one that joins stays tabu.</param>
    [MethodImpl(Hardware.Hot)]
    public void Swap(int member, int outsider, int tenureOutside, int tenureInside)
    {
        RequireSide(member, isMember: true);
        RequireSide(outsider, isMember: false);
        Check.Index(tenureOutside, TabuList.LongestTenure + 1);
        Check.Index(tenureInside, TabuList.LongestTenure + 1);
        _swaps++;
        for (int chain = _tabu.Tick(); _tabu.TryExpire(ref chain, out int vertex, out _);)
        {
            if (_freedBy[vertex] == _swaps)
            {
                Forbid(vertex, tenure: 0);
            }
        }

        Leave(member, tenureOutside);
        Join(outsider, tenureInside);
    }

    /// <summary>Makes no vertex tabu.</summary>
    public void ClearTabu()
    {
        while (_table is not null && _tabu.Recent(out _) is { IsEmpty: false } entries)
        {
            Forbid(entries[0].Vertex, tenure: 0);
            entries[0].Cancel();
        }
    }

    /// <summary>
    /// Draws one of the outsiders that are not tabu and clash with the fewest members, if there is any.
    /// </summary>
    public int? BestOutsider(RandomSource random)
    {
        Span<int> ties = stackalloc int[SwapTable.MostTies];
        int count = Table.BestOutsiders(ties, Check.NotNull(random));
        return count == 0 ? null : ties[random.Next(count)];
    }

    /// <summary>
    /// Draws a member with the most clashes and an outsider with the fewest, among those that are not tabu. Of a sample
    /// of the ties it prefers two that clash with each other, which saves a conflict. Null if a side has only tabu
    /// vertices.
    /// </summary>
    [MethodImpl(Hardware.Hot)]
    public (int Member, int Outsider, int Delta)? BestSwap(RandomSource random)
    {
        SwapTable table = Table;
        Span<int> members = stackalloc int[SwapTable.MostTies], outsiders = stackalloc int[SwapTable.MostTies];
        members = members[..table.WorstMembers(members, Check.NotNull(random))];
        outsiders = outsiders[..table.BestOutsiders(outsiders, random)];
        if (members.IsEmpty || outsiders.IsEmpty)
        {
            return null;
        }

        int member = random.Next(members.Length), outsider = random.Next(outsiders.Length);
        int delta = table.Faults(outsiders[0]) - table.Faults(members[0]);
        for (int i = 0; i < outsiders.Length; i++, outsider = Following(outsider, outsiders.Length))
        {
            for (int j = 0; j < members.Length; j++, member = Following(member, members.Length))
            {
                if (table.Clash(members[member], outsiders[outsider]))
                {
                    return (members[member], outsiders[outsider], delta - 1);
                }
            }
        }

        return (members[member], outsiders[outsider], delta);
    }

    private static int Following(int position, int count) => position + 1 == count ? 0 : position + 1;

    [DoesNotReturn]
    private static SwapTable ThrowUnloaded() =>
        throw new InvalidOperationException("The table has no graph. Call Load first.");

    [DoesNotReturn]
    private static void ThrowSide(int vertex, bool isMember, string? name) =>
        throw new ArgumentException($"Vertex {vertex} is {(isMember ? "not" : "already")} in the set.", name);

    private void Load(Graph graph, bool isComplement, Pacer pacer)
    {
        ArgumentNullException.ThrowIfNull(pacer);
        if (_table?.Set.Graph == Check.NotNull(graph) && _table.Set.IsComplement == isComplement)
        {
            ClearTabu();
            while (Members is [.., int member])
            {
                Remove(member);
                pacer.Tick(WorkToMove(member));
            }

            return;
        }

        // A load that is interrupted leaves no graph.
        (_table, Conflicts) = (null, 0);
        _tabu.Reset();
        Buffers.Reset(ref _freedBy, graph.VertexCount);
        _table = SwapTable.For(new(graph, isComplement), _planes, pacer, _width, _path);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SwapTable TableWith(int vertex, [CallerArgumentExpression(nameof(vertex))] string? name = null)
    {
        SwapTable table = Table;
        Check.Index(vertex, table.IsTabu.Length, name);
        return table;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RequireSide(int vertex, bool isMember, [CallerArgumentExpression(nameof(vertex))] string? name = null)
    {
        if (TableWith(vertex, name).Members.Contains(vertex) != isMember)
        {
            ThrowSide(vertex, isMember, name);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Join(int vertex, int tenure)
    {
        Conflicts += _table!.Faults(vertex);
        _table.Members.Add(vertex);
        _table.Spread(vertex, 1);
        Forbid(vertex, tenure);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Leave(int vertex, int tenure)
    {
        Conflicts -= _table!.Faults(vertex);
        _table.Members.Remove(vertex);
        _table.Spread(vertex, -1);
        Forbid(vertex, tenure);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Forbid(int vertex, int tenure)
    {
        _table!.IsTabu[vertex] = tenure > 0;
        _table.Refile(vertex);
        if (tenure > 0)
        {
            _freedBy[vertex] = _swaps + tenure;
            _tabu.Add(vertex, 0, tenure);
        }
    }
}
