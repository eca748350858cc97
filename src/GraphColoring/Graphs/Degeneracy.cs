using GraphColoring.Primitives;

namespace GraphColoring.Graphs;

/// <summary>The order in which vertices leave a graph when one of least degree always goes first.</summary>
internal static class Degeneracy
{
    /// <summary>Matula and Beck's order, in O(n + m).</summary>
    public static int[] RemovalOrder(Graph graph, Pacer pacer)
    {
        // The unremoved tail of the order stays sorted by degree, and starts[d] is where degree d begins in it.
        int[] degrees = graph.Degrees();
        var byDegree = new Grouping(degrees, graph.MaxDegree + 1);
        int[] order = byDegree.All.ToArray();
        int[] starts = new int[graph.MaxDegree + 1];
        for (int degree = 1; degree < starts.Length; degree++)
        {
            starts[degree] = starts[degree - 1] + byDegree[degree - 1].Length;
        }

        int[] positions = new int[order.Length];
        for (int i = 0; i < order.Length; i++)
        {
            positions[order[i]] = i;
        }

        for (int i = 0; i < order.Length; i++)
        {
            ReadOnlySpan<int> neighbors = graph.Neighbors(order[i]);
            foreach (int neighbor in neighbors)
            {
                int position = positions[neighbor];
                if (position > i)
                {
                    int degree = degrees[neighbor]--;
                    int front = Math.Max(starts[degree], i + 1);
                    starts[degree] = front + 1;
                    positions[order[position] = order[front]] = position;
                    positions[order[front] = neighbor] = front;
                }
            }

            pacer.Tick(20 + (5L * neighbors.Length));
        }

        return order;
    }
}
