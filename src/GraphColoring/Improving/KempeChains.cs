using System.Runtime.CompilerServices;
using GraphColoring.Costs;
using GraphColoring.Graphs;

namespace GraphColoring.Improving;

/// <summary>
/// Finds the Kempe chains of given vertices: connected sets within two colors, which can trade those colors without a
/// new clash. It reads the colors as they are at the time.
/// </summary>
internal sealed class KempeChains(Graph graph, int[] colors)
{
    // The number of the last exchange that took each vertex.
    private readonly long[] _takenIn = new long[graph.VertexCount];
    private long _exchanges;

    /// <summary>Empties the exchange, and opens it between two colors.</summary>
    public void Begin(Exchange exchange, int first, int second)
    {
        (exchange.First, exchange.Second, exchange.Count) = (first, second, 0);
        _exchanges++;
    }

    /// <summary>Adds a vertex of one of the two colors. Returns false if the exchange has it already.</summary>
    public bool Add(Exchange exchange, int vertex)
    {
        if (_takenIn[vertex] == _exchanges)
        {
            return false;
        }

        _takenIn[vertex] = _exchanges;
        exchange.Buffer[exchange.Count++] = vertex;
        return true;
    }

    /// <summary>
    /// Adds the chain of the last vertex. Gives up and returns false once the exchange outgrows the limit.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Close(Exchange exchange, int limit)
    {
        (int first, int second) = (exchange.First, exchange.Second);
        for (int next = exchange.Count - 1; next < exchange.Count && exchange.Count <= limit; next++)
        {
            ReadOnlySpan<int> neighbors = graph.Neighbors(exchange.Buffer[next]);
            foreach (int neighbor in neighbors)
            {
                if (colors[neighbor] == first || colors[neighbor] == second)
                {
                    Add(exchange, neighbor);
                }
            }

            exchange.Work += graph.WorkPerArc * (10L + neighbors.Length);
        }

        return exchange.Count <= limit;
    }
}
