using System.CommandLine;
using System.Diagnostics;
using GraphColoring.Construction;
using GraphColoring.Graphs;
using GraphColoring.IO;
using GraphColoring.Tests.Support;

namespace GraphColoring.Benchmarks.Runners;

/// <summary>How reading and the default solver grow, on preferential-attachment graphs of two sizes.</summary>
internal static class ScaleRunner
{
    public static Command Command()
    {
        var formats = new Option<bool>("--formats") { Description = "Reads each format at two sizes instead." };
        var command = new Command("scale", "Reading speed, and the tool's time and memory, up to a million vertices.")
        {
            formats,
        };
        command.SetAction(given =>
        {
            string path = Path.GetTempFileName();
            try
            {
                Action<string> run = given.GetValue(formats) ? RunFormats : RunLargeGraphs;
                run(path);
            }
            finally
            {
                File.Delete(path);
            }
        });
        return command;
    }

    public static Graph Large(int vertices) => Generate.PreferentialAttachment(vertices, 10, seed: 1);

    private static void RunLargeGraphs(string path)
    {
        foreach (int vertices in (int[])[100_000, 1_000_000])
        {
            Graph graph = Large(vertices);
            void Time(string format, string header, string prefix)
            {
                IEnumerable<string> lines = graph.Edges().Select(edge => $"{prefix}{edge.Second + 1} {edge.First + 1}");
                File.WriteAllLines(path, lines.Prepend(header));
                TimeReading(format, path, graph, null);
            }

            Console.WriteLine($"{vertices:N0} vertices and {graph.EdgeCount:N0} edges");
            const string Banner = "%%MatrixMarket matrix coordinate pattern symmetric";
            Time("Matrix Market", $"{Banner}\n{vertices} {vertices} {graph.EdgeCount}", "");
            Time("Edge list", "# edges", "");
            Time("DIMACS", $"p edge {vertices} {graph.EdgeCount}", "e ");
            ColoringResult<int> greedy = ColoringProblem.From(graph).Solve(new FirstFit(VertexOrder.SmallestLast));
            Console.WriteLine($"  Smallest-last: {greedy.ColorCount} colors");
            Console.WriteLine($"  graphcolor solve: {ToolRun.Solve(path)}");
        }
    }

    // The second file of each format is ten times the first. One with a cell for each pair gets fewer vertices.
    private static void RunFormats(string path)
    {
        Graph[] sparse = [Large(10_000), Large(100_000)], square = [Large(1000), Large(3162)];
        foreach ((string name, GraphFormat format) in GraphFile.FormatsByName)
        {
            foreach (Graph graph in format is GraphFormat.AdjacencyMatrix or GraphFormat.Graph6 ? square : sparse)
            {
                File.WriteAllText(path, Formats.Write(graph, format));
                TimeReading($"{name}, {graph.VertexCount:N0} vertices", path, graph, new() { Format = format });
            }
        }

        foreach (Graph graph in sparse)
        {
            File.WriteAllBytes(path, Workbook.Of(("Edges", Formats.Write(graph, GraphFormat.Csv))));
            TimeReading($"workbook, {graph.VertexCount:N0} vertices", path, graph, null);
        }
    }

    private static void TimeReading(string label, string path, Graph graph, ReadOptions? options)
    {
        (double seconds, long bytes) = Enumerable.Range(0, 3).Select(_ =>
        {
            GC.Collect();
            (long before, var clock) = (GC.GetTotalAllocatedBytes(), Stopwatch.StartNew());
            return GraphFile.Read(path, options).Problem.Graph.EdgeCount == graph.EdgeCount
                ? (clock.Elapsed.TotalSeconds, GC.GetTotalAllocatedBytes() - before)
                : throw new InvalidOperationException($"The file was misread: {label}.");
        }).Order().ElementAt(1);
        double speed = new FileInfo(path).Length / seconds / 1e6;
        Console.WriteLine($"  {label}: read in {seconds:0.000} s, {speed:0} MB/s, {bytes / 1e6:0} MB allocated");
    }
}
