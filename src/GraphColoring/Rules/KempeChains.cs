using System.Numerics;
using System.Runtime.CompilerServices;
using GraphColoring.Costs;
using GraphColoring.Graphs;

namespace GraphColoring.Rules;

/// <summary>
/// Finds Kempe chains: connected sets of vertices within two colors, which can trade those colors without a new clash. Where
/// the rows of the adjacency matrix are shorter than the lists, a vertex adds its neighbors 64 at a time.
/// </summary>
internal sealed class KempeChains
{
    private const long MostWords = 1 << 18;

    private readonly Graph _graph;
    private readonly int[] _colors;

    // Bit sets of _words words each: a row for each vertex and each color, and the vertices that a chain can still take.
    private readonly int _words;
    private readonly ulong[] _rows = [], _classes = [], _open = [];

    // Without bit sets: the number of the last exchange that took each vertex.
    private readonly long[] _takenIn = [];
    private long _exchanges;

    /// <summary>Watches a complete coloring, whose owner calls <see cref="Move"/> before each change.</summary>
    public KempeChains(Graph graph, int[] colors, int colorCount)
    {
        (_graph, _colors) = (graph, colors);
        int words = (graph.VertexCount + 63) / 64;
        if (words > graph.MeanDegree || (long)words * (graph.VertexCount + colorCount) > MostWords)
        {
            _takenIn = new long[graph.VertexCount];
            return;
        }

        _words = words;
        _rows = new ulong[graph.VertexCount * words];
        _classes = new ulong[colorCount * words];
        _open = new ulong[words];
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            Toggle(_classes, colors[vertex], vertex);
            foreach (int neighbor in graph.Neighbors(vertex))
            {
                Toggle(_rows, vertex, neighbor);
            }
        }
    }

    public void Move(int vertex, int color)
    {
        if (_words > 0)
        {
            Toggle(_classes, _colors[vertex], vertex);
            Toggle(_classes, color, vertex);
        }
    }

    /// <summary>Empties the exchange, and opens it between two colors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Begin(Exchange exchange, int first, int second)
    {
        (exchange.First, exchange.Second, exchange.Count) = (first, second, 0);
        _exchanges++;
        Span<ulong> open = _open;
        ReadOnlySpan<ulong> ofFirst = _classes.AsSpan(first * _words, open.Length), ofSecond = _classes.AsSpan(second * _words, open.Length);
        for (int word = 0; word < open.Length; word++)
        {
            open[word] = ofFirst[word] | ofSecond[word];
        }
    }

    /// <summary>Adds a vertex of one of the two colors. Returns false if the exchange has it already.</summary>
    public bool Add(Exchange exchange, int vertex)
    {
        if (_words > 0 ? (_open[vertex >> 6] >> vertex & 1) == 0 : _takenIn[vertex] == _exchanges)
        {
            return false;
        }

        if (_words > 0)
        {
            Toggle(_open, 0, vertex);
        }
        else
        {
            _takenIn[vertex] = _exchanges;
        }

        exchange.Buffer[exchange.Count++] = vertex;
        return true;
    }

    /// <summary>Adds the chain of the vertex that was added last. Gives up and returns false once the exchange outgrows the limit.</summary>
    public bool Close(Exchange exchange, int limit) => _words > 0 ? CloseByBits(exchange, limit) : CloseByLists(exchange, limit);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool CloseByBits(Exchange exchange, int limit)
    {
        Span<ulong> open = _open;
        int[] chain = exchange.Buffer;
        int count = exchange.Count, next = count - 1;
        for (; next < count && count <= limit; next++)
        {
            ReadOnlySpan<ulong> row = _rows.AsSpan(chain[next] * open.Length, open.Length);
            for (int word = 0; word < open.Length; word++)
            {
                ulong found = row[word] & open[word];
                for (open[word] ^= found; found != 0; found &= found - 1)
                {
                    chain[count++] = (word << 6) + BitOperations.TrailingZeroCount(found);
                }
            }
        }

        exchange.Work += (next - exchange.Count + 1L) * (10 + (2 * open.Length));
        exchange.Count = count;
        return count <= limit;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool CloseByLists(Exchange exchange, int limit)
    {
        (int[] colors, int first, int second) = (_colors, exchange.First, exchange.Second);
        for (int next = exchange.Count - 1; next < exchange.Count && exchange.Count <= limit; next++)
        {
            ReadOnlySpan<int> neighbors = _graph.Neighbors(exchange.Buffer[next]);
            foreach (int neighbor in neighbors)
            {
                if (colors[neighbor] == first || colors[neighbor] == second)
                {
                    Add(exchange, neighbor);
                }
            }

            exchange.Work += _graph.WorkPerArc * (10L + neighbors.Length);
        }

        return exchange.Count <= limit;
    }

    private void Toggle(ulong[] sets, int set, int vertex) => sets[(set * _words) + (vertex >> 6)] ^= 1UL << vertex;
}
