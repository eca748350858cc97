namespace GraphColoring.Modeling;

/// <summary>The links that put one vertex after another, seen as a directed graph.</summary>
internal static class Precedence
{
    /// <summary>
    /// The vertices, each after all that it must follow. Those on a cycle, and those that follow one, are missing.
    /// </summary>
    public static List<int> Sort(Model model)
    {
        int[] waiting = new int[model.Count];
        for (int vertex = 0; vertex < waiting.Length; vertex++)
        {
            foreach (Link link in model.Links[vertex])
            {
                waiting[vertex] += link.IsAfter ? 1 : 0;
            }
        }

        List<int> order = [.. model.Vertices.Where(vertex => waiting[vertex] == 0)];
        for (int i = 0; i < order.Count; i++)
        {
            foreach (Link link in model.Links[order[i]])
            {
                if (link.IsBefore && --waiting[link.Other] == 0)
                {
                    order.Add(link.Other);
                }
            }
        }

        return order;
    }

    /// <summary>Names a cycle among the vertices that a sorted order lacks.</summary>
    public static Fault NameCycle(Model model, List<int> sorted)
    {
        // Each of them follows another of them, so a walk backward comes round.
        HashSet<int> unsorted = [.. model.Vertices.Except(sorted)], seen = [];
        List<int> walk = [];
        int vertex = unsorted.Min();
        while (seen.Add(vertex))
        {
            walk.Add(vertex);
            vertex = model.Links[vertex].ToArray().First(link => link.IsAfter && unsorted.Contains(link.Other)).Other;
        }

        int[] cycle = [vertex, .. Enumerable.Reverse(walk[walk.IndexOf(vertex)..])];
        return name => $"the order has a cycle: {name.All(cycle, between: " before ")}.";
    }
}
