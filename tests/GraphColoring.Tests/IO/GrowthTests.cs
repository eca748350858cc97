using System.Text;
using GraphColoring.Graphs;
using GraphColoring.IO;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.IO;

/// <summary>Ten times the file takes about ten times the memory, beyond what the smallest file takes.</summary>
public class GrowthTests
{
    [Theory]
    [MemberData(nameof(Formats.All), MemberType = typeof(Formats))]
    public void A_format_allocates_in_proportion_to_the_file(GraphFormat format)
    {
        (int small, int large) = format is GraphFormat.AdjacencyMatrix or GraphFormat.Graph6
            ? (200, 632)
            : (1000, 10_000);
        AssertLinear(small, large, format, graph => Encoding.UTF8.GetBytes(Formats.Write(graph, format)));
    }

    [Fact]
    public void So_does_a_workbook() =>
        AssertLinear(
            500, 5000, GraphFormat.Csv, graph => Workbook.Of(("Edges", Formats.Write(graph, GraphFormat.Csv))));

    private static void AssertLinear(int small, int large, GraphFormat format, Func<Graph, byte[]> write)
    {
        long Allocated(int vertices)
        {
            Graph graph = Generate.PreferentialAttachment(vertices, 3, seed: 1);
            byte[] bytes = write(graph);
            long before = Memory.Allocated;
            GraphFile file = Formats.Read(bytes, "x", new() { Format = format, KeepWeights = true });
            Assert.Equal(graph.EdgeCount, file.Problem.Graph.EdgeCount);
            return Memory.Allocated - before;
        }

        // The first reading fills pools and caches. Lists that double leave room for more than ten.
        long least = Math.Min(Allocated(10), Allocated(10));
        Assert.InRange(Allocated(large) - least, 0, 16 * (Allocated(small) - least));
    }
}
