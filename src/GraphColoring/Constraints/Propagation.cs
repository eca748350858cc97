using GraphColoring.Graphs;

namespace GraphColoring.Constraints;

/// <summary>Takes the color of each vertex that has only one left from its neighbors, which finds the contradictions that show up front.</summary>
internal static class Propagation
{
    /// <summary>The narrowed palettes. A vertex with a single color then constrains no neighbor any further.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="given">The caller's palettes, which stay as they are.</param>
    /// <param name="mayStayUncolored">Whether only pins are binding, and any other vertex may be left without a color.</param>
    /// <param name="contradiction">Makes the error for a vertex without a color, and the neighbors that took its colors.</param>
    public static Palette[] Narrow(Graph graph, Palette[] given, bool mayStayUncolored, Func<int, int[], Exception> contradiction)
    {
        Palette[] palettes = [.. given];
        var taken = new Dictionary<int, HashSet<int>>();
        var decided = new Queue<int>();
        for (int vertex = 0; vertex < palettes.Length; vertex++)
        {
            Review(vertex);
        }

        while (decided.TryDequeue(out int vertex))
        {
            int color = OnlyColor(palettes[vertex]);
            foreach (int neighbor in graph.Neighbors(vertex))
            {
                HashSet<int> lost = taken.GetValueOrDefault(neighbor) ?? (taken[neighbor] = []);

                // A palette is rewritten only when little is left of it, so that a hub is not rewritten for each neighbor.
                if (given[neighbor].Allows(color) && lost.Add(color) && given[neighbor].IsList && given[neighbor].CountBelow(int.MaxValue) - lost.Count <= 1)
                {
                    palettes[neighbor] = given[neighbor].Intersect(Palette.Except(lost));
                    Review(neighbor);
                }
            }
        }

        foreach ((int vertex, HashSet<int> lost) in taken)
        {
            palettes[vertex] = given[vertex].Intersect(Palette.Except(lost));
        }

        return palettes;

        bool IsBinding(int vertex) => !mayStayUncolored || given[vertex].IsPin;

        void Review(int vertex)
        {
            if (palettes[vertex].IsEmpty && IsBinding(vertex))
            {
                throw contradiction(vertex, [.. graph.Neighbors(vertex).ToArray()
                    .Where(other => IsBinding(other) && palettes[other].IsSingle && given[vertex].Allows(OnlyColor(palettes[other])))]);
            }

            if (palettes[vertex].IsSingle && IsBinding(vertex))
            {
                decided.Enqueue(vertex);
            }
        }
    }

    private static int OnlyColor(Palette palette) => palette.Below(int.MaxValue).First();
}
