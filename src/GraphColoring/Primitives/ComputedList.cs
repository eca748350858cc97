using System.Collections;

namespace GraphColoring.Primitives;

/// <summary>A list whose items are computed each time that they are read, so that a long one takes no memory.</summary>
internal sealed class ComputedList<T>(int count, Func<int, T> compute) : IReadOnlyList<T>
{
    public int Count => count;

    public T this[int index] => compute(Check.InRange(index, 0, count - 1, nameof(index)));

    public IEnumerator<T> GetEnumerator() => Enumerable.Range(0, count).Select(compute).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
