using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphColoring.Kernels;

/// <summary>
/// Tabu moves in a ring, oldest first, each also linked into a timing wheel at the tick when it expires. Adding and
/// expiring take constant time and allocate nothing.
/// </summary>
internal sealed class TabuList
{
    public const int LongestTenure = WheelSize - 1;
    private const int WheelSize = 4096;

    // Links are ring positions plus one, and 0 ends a chain.
    private readonly int[] _wheel = new int[WheelSize];
    private Entry[] _ring = [];
    private long _oldest, _count;
    private int _now;

    /// <summary>Empties the list, for a search that adds at most <paramref name="burst"/> entries more than it has made ticks.</summary>
    public void Reset(int burst)
    {
        int size = (int)BitOperations.RoundUpToPowerOf2((uint)(WheelSize + burst));
        if (_ring.Length < size)
        {
            _ring = new Entry[size];
        }

        Array.Clear(_wheel);
        (_oldest, _count, _now) = (0, 0, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int vertex, int color, int tenure)
    {
        int position = (int)_count++ & (_ring.Length - 1);
        ref int slot = ref _wheel[(_now + Math.Clamp(tenure, 1, LongestTenure)) & LongestTenure];
        _ring[position] = new Entry { Vertex = vertex, Color = color, Next = slot };
        slot = position + 1;
    }

    /// <summary>Advances by one tick, and returns the chain that <see cref="TryExpire"/> walks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Tick()
    {
        ref int slot = ref _wheel[_now = (_now + 1) & LongestTenure];
        int chain = slot;
        slot = 0;
        return chain;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryExpire(ref int chain, out int vertex, out int color)
    {
        while (chain != 0)
        {
            ref Entry entry = ref _ring[chain - 1];
            (vertex, color, chain) = (entry.Vertex, entry.Color, entry.Next);
            if (entry.IsLive)
            {
                entry.Cancel();
                return true;
            }
        }

        vertex = color = 0;
        return false;
    }

    /// <summary>The stretch of the ring that holds every live entry, in two parts where it wraps.</summary>
    public Span<Entry> Recent(out Span<Entry> wrapped)
    {
        int mask = _ring.Length - 1;
        _oldest = Math.Max(_oldest, _count - _ring.Length);
        while (_oldest < _count && !_ring[_oldest & mask].IsLive)
        {
            _oldest++;
        }

        int start = (int)(_oldest & mask), length = (int)(_count - _oldest), first = Math.Min(length, _ring.Length - start);
        wrapped = _ring.AsSpan(0, length - first);
        return _ring.AsSpan(start, first);
    }

    public struct Entry
    {
        public int Vertex, Color, Next;

        public readonly bool IsLive => Vertex >= 0;

        public void Cancel() => Vertex = -1;
    }
}
