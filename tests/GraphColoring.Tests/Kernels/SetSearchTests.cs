using GraphColoring.Extraction;
using GraphColoring.Graphs;
using GraphColoring.Kernels;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Kernels;

public sealed class SetSearchTests
{
    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void It_finds_the_largest_set_of_a_small_graph(bool clique, bool dense)
    {
        var search = new SetSearch(clique, Hardware.Width, dense ? TablePath.Dense : TablePath.Sparse);
        Make.SmallGraphs.ForAll(80, (graph, _) =>
        {
            bool IsRight(int[] set) => clique ? Oracle.IsClique(graph, set) : Oracle.IsIndependent(graph, set);
            int[] found = search.Find(graph, int.MaxValue, 1000, Make.Context());
            Assert.True(IsRight(found));
            Assert.Equal(Oracle.Subsets(graph.VertexCount).Where(IsRight).Max(set => set.Length), found.Length);
        });
    }

    [Fact]
    public void A_set_that_lacks_one_vertex_ends_the_search() => Assert.Equal(49, new AdaptiveTabuSearch().Find(Make.Graph(50, (3, 4)), 50, Make.Context()).Length);

    [Fact]
    public void A_set_may_outgrow_the_byte_counts()
    {
        Graph graph = Generate.Planted(600, 2, 0.9, 1);
        int[] found = new AdaptiveTabuSearch().Find(graph, 301, Make.Context(500));
        Assert.True(found.Length == 300 && Oracle.IsIndependent(graph, found));
    }
}
