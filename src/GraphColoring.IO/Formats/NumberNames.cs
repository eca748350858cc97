using System.Collections;
using System.Globalization;
using GraphColoring.Graphs;

namespace GraphColoring.IO.Formats;

/// <summary>The names "1" to "n", made on demand, since a million strings would outweigh their graph.</summary>
internal sealed class NumberNames(int count) : IReadOnlyList<string>
{
    public int Count => count;

    public string this[int index] =>
        (uint)index < (uint)count ? (index + 1).ToString(CultureInfo.InvariantCulture) : throw new ArgumentOutOfRangeException(nameof(index));

    public static ColoringProblem<string> For(Graph graph) => new(graph, new NumberNames(graph.VertexCount), IndexOf);

    public IEnumerator<string> GetEnumerator() => Enumerable.Range(0, count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static int IndexOf(string name) =>
        !name.StartsWith('0') && int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number - 1 : -1;
}
