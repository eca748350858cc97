using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Constraints;

/// <summary>First fit within palettes.</summary>
internal static class ListGreedy
{
    /// <summary>Gives each uncolored vertex of the order its lowest free color below the limit, if it has one.</summary>
    public static void Extend(Graph graph, Palette[] palettes, int limit, int[] colors, IEnumerable<int> order, Pacer pacer)
    {
        var taken = new HashSet<int>();
        foreach (int vertex in order.Where(vertex => colors[vertex] == Candidate.Uncolored))
        {
            // Clearing a set takes as long as its largest size ever, so a hub's set is not kept.
            taken = taken.Count > 64 ? [] : taken;
            taken.Clear();
            foreach (int neighbor in graph.Neighbors(vertex))
            {
                taken.Add(colors[neighbor]);
            }

            colors[vertex] = palettes[vertex].Below(limit).FirstOrDefault(color => !taken.Contains(color), Candidate.Uncolored);
            pacer.Tick(100 + (10L * graph.Degree(vertex)));
        }
    }

    /// <summary>What can stay of earlier colors: those that are allowed, below the limit and without a clash.</summary>
    public static int[] Keep(Graph graph, Palette[] palettes, int limit, int[]? earlier)
    {
        var candidate = new Candidate(graph, Math.Max(1, limit));
        if (earlier is not null)
        {
            candidate.Assign([.. earlier.Select((color, vertex) => color >= 0 && color < limit && palettes[vertex].Allows(color) ? color : Candidate.Uncolored)]);
            candidate.UncolorConflicts();
        }

        return candidate.Colors.ToArray();
    }

    /// <summary>What is left to search below the limit, once the settled vertices and those that will always find a color are gone.</summary>
    public static ShrinkingGraph Core(Graph graph, Palette[] palettes, int limit, Func<Palette, bool> isSettled, Pacer pacer)
    {
        var rest = new ShrinkingGraph(graph, pacer);
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            if (isSettled(palettes[vertex]))
            {
                rest.Remove(vertex);
            }
        }

        rest.Peel(vertex => palettes[vertex].CountBelow(limit));
        return rest;
    }
}
