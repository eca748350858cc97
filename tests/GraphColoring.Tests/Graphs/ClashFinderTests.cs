using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Graphs;

public class ClashFinderTests
{
    // Small classes are read through bit rows and large ones through the lists, so these counts mix the two.
    [Theory]
    [InlineData(2)]
    [InlineData(9)]
    [InlineData(60)]
    public void Clashes_on_a_dense_graph_match_a_recount(int colorCount)
    {
        Graph graph = Generate.Random(500, 0.5, 1);
        var candidate = Candidate.Random(graph, colorCount, new RandomSource(1));
        candidate[7] = Candidate.Uncolored;
        IEnumerable<(int, int)> Recount() =>
            graph.Edges().Where(edge => candidate[edge.First] >= 0 && candidate[edge.First] == candidate[edge.Second]);
        Assert.Equal(Recount(), candidate.ConflictEdges(Make.Context().Pacer).ToArray().Order());

        candidate.UncolorConflicts();
        Assert.Empty(Recount());
        int[] colors = candidate.Repair().Colors.ToArray();
        colors[499] = colors[graph.Neighbors(499)[0]];
        Assert.Throws<ArgumentException>(() => new Coloring(graph, colors));
    }
}
