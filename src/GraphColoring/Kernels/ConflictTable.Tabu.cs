using System.Runtime.CompilerServices;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Kernels;

// The table as the built-in searches use it: with a tabu list, partial colorings, and no argument checks.
public sealed partial class ConflictTable
{
    private TabuList? _tabu;

    /// <summary>The number of vertices with a conflict or without a color.</summary>
    internal int ActiveCount => _cells.ActiveCount;

    internal int WorkPerMove => _cells.WorkPerMove;

    /// <summary>Loads a candidate for a search that calls <see cref="BestMove"/>.</summary>
    internal void LoadWithTabuList(Candidate candidate, Pacer pacer)
    {
        _tabu ??= new TabuList();
        Load(candidate, pacer);
    }

    internal int Count(int vertex, int color) => _cells.Count(vertex, color);

    internal void CopyCounts(int vertex, Span<int> counts) => _cells.CopyCounts(vertex, counts);

    /// <summary>A random vertex with a conflict or without a color. There must be one.</summary>
    internal int DrawActive(RandomSource random) => _cells.ActiveAt(random.Next(ActiveCount));

    /// <summary>The neighbors in one class of a partial coloring. The span is valid until the next list is asked for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ReadOnlySpan<int> NeighborsIn(int vertex, int color) => _active.AsSpan(0, _cells.ListNeighbors(vertex, color, _active));

    /// <summary>
    /// The best move that is not tabu, or a tabu move that is better still and lowers the cost by more than
    /// <paramref name="gap"/>, the distance to the best cost so far. The caller must make the move.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Move BestMove(RandomSource random, int gap)
    {
        Move move = _cells.BestMove(random.NextBits());
        return _cells.MayHaveMoreConflictsThan(gap) ? Aspire(move, gap) : move;
    }

    /// <summary>Ends an iteration: moves whose tenure is over become available with the next change.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Tick()
    {
        TabuList tabu = _tabu!;
        for (int chain = tabu.Tick(); tabu.TryExpire(ref chain, out int vertex, out int color);)
        {
            _cells.Release(vertex, color);
        }
    }

    /// <summary>Stands in for the move of an iteration that has none.</summary>
    internal void Pass() => _cells.Refresh();

    /// <summary>Moves a colored vertex, and returns the color that it left. <see cref="Forbid"/> must follow for that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Recolor(Move move)
    {
        int from = _colors[move.Vertex];
        Conflicts += move.Delta;
        Apply(move.Vertex, move.Color, forbidReturn: true);
        return from;
    }

    /// <summary>Sets how long the vertex may not return to the color that it has just left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Forbid(int vertex, int color, int tenure) => _tabu!.Add(vertex, color, tenure);

    /// <summary>
    /// Colors an uncolored vertex, and returns its neighbors of that color, which it uncolors. A tenure above 0 keeps them
    /// from returning for that long.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ReadOnlySpan<int> Insert(int vertex, int color, int tenure)
    {
        ReadOnlySpan<int> evicted = NeighborsIn(vertex, color);
        foreach (int neighbor in evicted)
        {
            _colors[neighbor] = Candidate.Uncolored;
            _cells.Evict(neighbor, color, tenure > 0);
            if (tenure > 0)
            {
                Forbid(neighbor, color, tenure);
            }
        }

        Apply(vertex, color, forbidReturn: false);
        return evicted;
    }

    [MethodImpl(Hardware.Hot | MethodImplOptions.NoInlining)]
    private Move Aspire(Move move, int gap)
    {
        int gain = Math.Max(gap, move.Exists ? -move.Delta : 0);
        if (gain > gap && !_cells.MayHaveMoreConflictsThan(gain))
        {
            return move;
        }

        ref TabuList.Entry best = ref Unsafe.NullRef<TabuList.Entry>();
        Span<TabuList.Entry> entries = _tabu!.Recent(out Span<TabuList.Entry> wrapped);
        for (int part = 0; part < 2; part++, entries = wrapped)
        {
            foreach (ref TabuList.Entry entry in entries)
            {
                if (entry.IsLive)
                {
                    int own = _colors[entry.Vertex] == Candidate.Uncolored ? 1 : _cells.Count(entry.Vertex, _colors[entry.Vertex]);
                    if (own > gain && own - _cells.Count(entry.Vertex, entry.Color) > gain)
                    {
                        gain = own - _cells.Count(entry.Vertex, entry.Color);
                        best = ref entry;
                    }
                }
            }
        }

        if (!Unsafe.IsNullRef(ref best))
        {
            move = new Move(best.Vertex, best.Color, -gain);
            best.Cancel();
        }

        return move;
    }
}
