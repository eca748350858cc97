using GraphColoring.Kernels;
using GraphColoring.Primitives;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Kernels;

public class ClearTabuTests
{
    [Fact]
    public void Clearing_frees_every_vertex_and_keeps_the_set()
    {
        var table = new IndependentSetTable();
        table.Load(Make.Graph(4, (1, 2), (1, 3)), Make.Context().Pacer);
        table.Add(0);
        table.Swap(member: 0, outsider: 1, tenureOutside: 50, tenureInside: 4000);
        Assert.Equal([0, 1], Enumerable.Range(0, 4).Where(table.IsTabu));
        Assert.NotEqual(0, table.BestOutsider(new RandomSource(1)));
        table.ClearTabu();
        Assert.DoesNotContain(Enumerable.Range(0, 4), table.IsTabu);
        Assert.Equal([1], table.Members.ToArray());
        Assert.Equal(0, table.BestOutsider(new RandomSource(1)));
    }
}
