using System.Numerics;
using System.Runtime.CompilerServices;

namespace GraphColoring.Primitives;

/// <summary>
/// Seeded random numbers (SplitMix64) that are the same on every processor and .NET version. Not thread-safe.
/// </summary>
/// <param name="seed">Any number. Equal seeds give equal sequences.</param>
public sealed class RandomSource(long seed)
{
    private ulong _state = Mix((ulong)seed);

    /// <summary>Draws a number from 0 to <paramref name="count"/> - 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        return (int)(((NextBits() >> 32) * (uint)count) >> 32);
    }

    /// <summary>Draws a number that is at least 0 and below 1.</summary>
    public double NextDouble() => (NextBits() >> 11) * (1.0 / (1L << 53));

    /// <summary>Puts the items in a uniformly random order.</summary>
    public void Shuffle<T>(Span<T> items)
    {
        for (int i = items.Length - 1; i > 0; i--)
        {
            int j = Next(i + 1);
            (items[i], items[j]) = (items[j], items[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ulong NextBits() => Mix(_state += 0x9E3779B97F4A7C15);

    /// <summary>The position of one of the least values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal int DrawLeast(ReadOnlySpan<long> values)
    {
        // A running minimum of scalars becomes a branch, which random data defeats.
        var minima = new Vector<long>(values[0]);
        ReadOnlySpan<long> rest = values;
        for (; rest.Length >= Vector<long>.Count; rest = rest[Vector<long>.Count..])
        {
            minima = Vector.Min(minima, new Vector<long>(rest));
        }

        long least = minima[0];
        for (int i = 1; i < Vector<long>.Count + rest.Length; i++)
        {
            long excess = least - (i < Vector<long>.Count ? minima[i] : rest[i - Vector<long>.Count]);
            least -= excess & ~(excess >> 63);
        }

        int position = values.IndexOf(least);
        for (int rank = Next(values.Count(least)); rank > 0; rank--)
        {
            position += 1 + values[(position + 1)..].IndexOf(least);
        }

        return position;
    }

    internal int[] Permutation(int count)
    {
        int[] items = [.. Enumerable.Range(0, count)];
        Shuffle<int>(items);
        return items;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
