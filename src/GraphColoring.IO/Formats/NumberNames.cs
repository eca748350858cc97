using System.Collections;
using System.Globalization;
using GraphColoring.Graphs;

namespace GraphColoring.IO.Formats;

/// <summary>Names that count up, made on demand, since a million strings would outweigh their graph.</summary>
internal sealed class NumberNames(int count, int first) : IVertexNames
{
    public int Count => count;

    public string this[int index] =>
        (uint)index < (uint)count
            ? (index + first).ToString(CultureInfo.InvariantCulture)
            : throw new ArgumentOutOfRangeException(nameof(index));

    public static ColoringProblem<string> For(Graph graph, int first = 1)
    {
        var names = new NumberNames(graph.VertexCount, first);
        return new(graph, names, names.Find);
    }

    public int Find(string name) =>
        NameTable.PlainNumber(name) - first is >= 0 and var index && index < count ? (int)index : -1;

    public IEnumerator<string> GetEnumerator() =>
        Enumerable.Range(0, count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
