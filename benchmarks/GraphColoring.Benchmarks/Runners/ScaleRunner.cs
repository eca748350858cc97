using System.CommandLine;
using System.Diagnostics;
using GraphColoring.Construction;
using GraphColoring.Graphs;
using GraphColoring.IO;

namespace GraphColoring.Benchmarks.Runners;

/// <summary>How reading and the default solver grow, on preferential-attachment graphs of two sizes.</summary>
internal static class ScaleRunner
{
    public static Command Command()
    {
        var command = new Command("scale", "Reading speed, and the whole tool's time and memory, up to a million vertices.");
        command.SetAction(_ => Run());
        return command;
    }

    public static Graph Large(int vertices) => Generate.PreferentialAttachment(vertices, 10, seed: 1);

    private static void Run()
    {
        string path = Path.GetTempFileName();
        try
        {
            foreach (int vertices in (int[])[100_000, 1_000_000])
            {
                Graph graph = Large(vertices);
                Console.WriteLine($"{vertices:N0} vertices and {graph.EdgeCount:N0} edges");
                TimeReading("Matrix Market", path, graph, $"%%MatrixMarket matrix coordinate pattern symmetric\n{vertices} {vertices} {graph.EdgeCount}", "");
                TimeReading("Edge list", path, graph, "# edges", "");
                TimeReading("DIMACS", path, graph, $"p edge {vertices} {graph.EdgeCount}", "e ");
                Console.WriteLine($"  Smallest-last: {ColoringProblem.From(graph).Solve(new FirstFit(VertexOrder.SmallestLast)).ColorCount} colors");
                Console.WriteLine($"  graphcolor solve: {ToolRun.Solve(path)}");
            }
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static void TimeReading(string format, string path, Graph graph, string header, string prefix)
    {
        File.WriteAllLines(path, graph.Edges().Select(edge => $"{prefix}{edge.Second + 1} {edge.First + 1}").Prepend(header));
        (double seconds, long bytes) = Enumerable.Range(0, 3).Select(_ =>
        {
            GC.Collect();
            (long before, var clock) = (GC.GetTotalAllocatedBytes(), Stopwatch.StartNew());
            return GraphFile.Read(path).Problem.Graph.EdgeCount == graph.EdgeCount
                ? (clock.Elapsed.TotalSeconds, GC.GetTotalAllocatedBytes() - before)
                : throw new InvalidOperationException($"The {format} file was misread.");
        }).Order().ElementAt(1);
        Console.WriteLine($"  {format}: read in {seconds:0.000} s, {new FileInfo(path).Length / seconds / 1e6:0} MB/s, {bytes / 1e6:0} MB allocated");
    }
}
