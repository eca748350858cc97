using BenchmarkDotNet.Attributes;
using GraphColoring.Benchmarks.Runners;
using GraphColoring.Graphs;
using QuikGraph;

namespace GraphColoring.Benchmarks.Micro;

/// <summary>The whole call without options, on easy graphs of 100 vertices, beside QuikGraph's own coloring.</summary>
[MemoryDiagnoser]
public class DefaultCallBenchmarks
{
    private UndirectedGraph<int, Edge<int>> _graph = new();

    /// <summary>The kind of graph.</summary>
    [Params("geometric", "sparse", "attachment")]
    public string Kind { get; set; } = "";

    /// <summary>Makes the graph.</summary>
    [GlobalSetup]
    public void Setup() => _graph = QuikGraphColoring.Copy(Kind switch
    {
        "geometric" => Generate.Geometric(100, 0.2, seed: 1),
        "sparse" => Generate.Random(100, 0.04, seed: 1),
        _ => Generate.PreferentialAttachment(100, 3, seed: 1),
    });

    /// <summary>QuikGraph's first fit.</summary>
    [Benchmark(Baseline = true)]
    public int FirstFit() => QuikGraphColoring.Run(_graph).Count;

    /// <summary>A coloring with its proof of optimality.</summary>
    [Benchmark]
    public int Color() => _graph.Color().ColorCount;
}
