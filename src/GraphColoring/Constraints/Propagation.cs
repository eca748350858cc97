using GraphColoring.Graphs;

namespace GraphColoring.Constraints;

/// <summary>
/// Takes the color of each vertex that has only one left from its neighbors, which may leave them with one in turn.
/// </summary>
internal static class Propagation
{
    /// <summary>
    /// The narrowed palettes, in which a vertex with a single color constrains no neighbor any further.
    /// </summary>
    /// <param name="graph">The graph.</param>
    /// <param name="given">The caller's palettes, which stay as they are.</param>
    /// <param name="contradiction">If a vertex is left without a color, which neighbors took them.</param>
    public static Palette[] Narrow(Graph graph, Palette[] given, out Fault? contradiction)
    {
        Palette[] palettes = [.. given];
        var taken = new Dictionary<int, HashSet<int>>();
        var decided = new Queue<int>(Enumerable.Range(0, given.Length).Where(vertex => given[vertex].IsSingle));
        int stuck = Array.FindIndex(given, palette => palette.IsEmpty);
        while (stuck < 0 && decided.TryDequeue(out int vertex))
        {
            int color = palettes[vertex].Next(0);
            foreach (int neighbor in graph.Neighbors(vertex))
            {
                Take(color, neighbor);
            }
        }

        contradiction = stuck < 0 ? null : Blame(stuck);
        foreach ((int vertex, HashSet<int> lost) in taken)
        {
            palettes[vertex] = given[vertex].Intersect(Palette.Except(lost));
        }

        return palettes;

        void Take(int color, int vertex)
        {
            HashSet<int> lost = taken.GetValueOrDefault(vertex) ?? (taken[vertex] = []);
            bool isNew = given[vertex].Allows(color) && lost.Add(color);

            // A palette is rewritten only when little is left of it, so that a hub is not rewritten for each neighbor.
            if (isNew && given[vertex].IsList && given[vertex].CountBelow(Instance.NoLimit) - lost.Count <= 1)
            {
                palettes[vertex] = given[vertex].Intersect(Palette.Except(lost));
                if (palettes[vertex].IsEmpty)
                {
                    stuck = vertex;
                }
                else
                {
                    decided.Enqueue(vertex);
                }
            }
        }

        Fault Blame(int vertex)
        {
            bool Blocks(int other) => palettes[other].IsSingle && given[vertex].Allows(palettes[other].Next(0));
            return Blocked(vertex, Array.FindAll(graph.Neighbors(vertex).ToArray(), Blocks));
        }
    }

    /// <summary>Says that a vertex has no color left, because these neighbors are held to them.</summary>
    public static Fault Blocked(int vertex, int[] blockers) => name => blockers switch
    {
        [] => $"the constraints on {name(vertex)} leave it no color.",
        [int other] => $"the neighbors {name(vertex)} and {name(other)} are both held to the same color.",
        _ => $"every color that {name(vertex)} may take is held by one of its neighbors {name.All(blockers)}.",
    };
}
