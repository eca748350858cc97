using GraphColoring.Primitives;

namespace GraphColoring.Modeling;

/// <summary>A need is a color that one of some vertices must take: the members of a tight clique. Immutable.</summary>
internal sealed class Needs
{
    private readonly List<(int Color, int[] Candidates)> _needs;
    private readonly (int Color, int Need)[][] _byVertex;

    private Needs(int vertexCount, List<(int Color, int[] Candidates)> needs)
    {
        _needs = needs;
        ILookup<int, (int, int)> offers = needs
            .SelectMany((need, index) => need.Candidates.Select(vertex => (Vertex: vertex, Offer: (need.Color, index))))
            .ToLookup(entry => entry.Vertex, entry => entry.Offer);
        _byVertex = [.. Enumerable.Range(0, vertexCount).Select(vertex => offers[vertex].ToArray())];
    }

    public static Needs None { get; } = new(0, []);

    public int Count => _needs.Count;

    /// <summary>The needs that no fixed vertex meets, or null if a clique has fewer colors than members.</summary>
    public static Needs? Of(Model model, List<int[]> cliques, Pacer pacer)
    {
        List<(int, int[])> needs = [];
        foreach (int[] clique in cliques)
        {
            int[] free = Array.FindAll(clique, vertex => !model.IsFixed(vertex));
            ILookup<int, int> byColor = free
                .SelectMany(vertex => model.Colors(vertex).Select(color => (color, vertex)))
                .ToLookup(entry => entry.color, entry => entry.vertex);
            if (byColor.Count < free.Length)
            {
                return null;
            }

            needs.AddRange(byColor.Select(candidates => (candidates.Key, candidates.ToArray())));
            pacer.Tick(200L * byColor.Sum(candidates => candidates.Count()));
        }

        return new Needs(model.Count, needs);
    }

    public int Color(int need) => _needs[need].Color;

    public int[] Candidates(int need) => _needs[need].Candidates;

    /// <summary>The needs that the vertex can meet, each with its color.</summary>
    public ReadOnlySpan<(int Color, int Need)> Of(int vertex) => Count == 0 ? [] : _byVertex[vertex];
}
