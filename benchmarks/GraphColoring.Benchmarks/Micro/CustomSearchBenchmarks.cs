using BenchmarkDotNet.Attributes;
using GraphColoring.Graphs;
using GraphColoring.LocalSearch;
using GraphColoring.Primitives;
using GraphColoring.Search;
using Samples;

namespace GraphColoring.Benchmarks.Micro;

/// <summary>One iteration of a search of your own beside TabuCol's. It uses only the public API, so it can be copied.</summary>
[MemoryDiagnoser]
public class CustomSearchBenchmarks
{
    private const int Iterations = 20_000;

    // Too few colors, so that no search ends early. One context for all calls, so that the workers' tables are reused.
    private readonly Candidate _start = Candidate.Random(Generate.Random(500, 0.5, seed: 1), colorCount: 45, new RandomSource(1));
    private readonly SearchContext _context = new(seed: 1, maxIterations: long.MaxValue);
    private readonly MinConflicts _custom = new(Iterations, noise: 0.003);
    private readonly TabuCol _tabu = new() { Stopping = Stopping.After(Iterations) };

    /// <summary>The built-in search.</summary>
    [Benchmark(Baseline = true, OperationsPerInvoke = Iterations)]
    public void TabuCol() => _tabu.Improve(_start.Clone(), _context);

    /// <summary>The search from the sample.</summary>
    [Benchmark(OperationsPerInvoke = Iterations)]
    public void Custom() => _custom.Improve(_start.Clone(), _context);
}
