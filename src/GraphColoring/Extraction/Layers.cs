using GraphColoring.Graphs;
using GraphColoring.Search;

namespace GraphColoring.Extraction;

/// <summary>A graph's extracted sets in the order of their removal, and the residual graph that is left.</summary>
internal sealed class Layers(Graph graph)
{
    // The set that holds each vertex, or int.MaxValue in the residual graph.
    private readonly int[] _setOf = [.. Enumerable.Repeat(int.MaxValue, graph.VertexCount)];
    private int[] _residualVertices = [.. Enumerable.Range(0, graph.VertexCount)];

    public Graph Graph { get; } = graph;

    public Graph Residual { get; private set; } = graph;

    public int SetCount { get; private set; }

    /// <summary>The vertex's set, or int.MaxValue if it has not been extracted.</summary>
    public int SetOf(int vertex) => _setOf[vertex];

    /// <summary>The vertices that are left when the first sets are removed.</summary>
    public int[] Without(int sets) => [.. Enumerable.Range(0, Graph.VertexCount).Where(vertex => _setOf[vertex] >= sets)];

    /// <summary>Removes one round's sets, but no more than it takes to come down to the size. False if the round had none.</summary>
    public bool ExtractRound(IExtractor extractor, int residualSize, SearchContext context)
    {
        int[][] sets = Invoke.Blaming(extractor, () => extractor.Extract(Residual, context).Where(set => set.Length > 0).ToArray());
        IndependentSets.Verify(extractor, Residual, sets, context.Pacer);
        int left = Residual.VertexCount;
        for (int i = 0; i < sets.Length && left > residualSize; left -= sets[i++].Length, SetCount++)
        {
            Array.ForEach(sets[i], vertex => _setOf[_residualVertices[vertex]] = SetCount);
        }

        if (sets.Length > 0)
        {
            Residual = Graph.Subgraph(_residualVertices = Without(SetCount), context.Pacer);
        }

        return sets.Length > 0;
    }
}
