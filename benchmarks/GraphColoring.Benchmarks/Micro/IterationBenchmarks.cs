using BenchmarkDotNet.Attributes;
using GraphColoring.Benchmarks.Runners;
using GraphColoring.Kernels;
using GraphColoring.LocalSearch;
using GraphColoring.Search;

namespace GraphColoring.Benchmarks.Micro;

/// <summary>One iteration of each search on the kernel. A call's set-up is spread over its iterations.</summary>
[MemoryDiagnoser]
public class IterationBenchmarks
{
    private const int Iterations = 50_000;
    private readonly SearchContext _context = new(seed: 1, long.MaxValue);
    private readonly Dictionary<int, (TabuCol Tabu, PartialCol Partial, SetSearch Sets)> _byWidth = Workload.Widths.ToDictionary(
        width => width,
        width => (Searches.TabuCol(width), new PartialCol { MakeTable = () => new(width, TablePath.Auto) }, new SetSearch(clique: false, width)));

    private readonly Candidate _start = Workload.Settled();

    /// <summary>The vector widths of this processor.</summary>
    public static IEnumerable<int> Widths => Workload.Widths;

    /// <summary>The textbook TabuCol.</summary>
    [Benchmark(OperationsPerInvoke = Iterations)]
    public void Scalar() => Run(new ScalarTabuCol());

    /// <summary>TabuCol.</summary>
    [Benchmark(OperationsPerInvoke = Iterations)]
    [ArgumentsSource(nameof(Widths))]
    public void TabuCol(int width) => Run(_byWidth[width].Tabu);

    /// <summary>PartialCol.</summary>
    [Benchmark(OperationsPerInvoke = Iterations)]
    [ArgumentsSource(nameof(Widths))]
    public void PartialCol(int width) => Run(_byWidth[width].Partial);

    /// <summary>A swap of the adaptive tabu search for independent sets.</summary>
    [Benchmark(OperationsPerInvoke = Iterations)]
    [ArgumentsSource(nameof(Widths))]
    public void IndependentSet(int width)
    {
        using IDisposable limit = _context.Limit(Iterations);
        _byWidth[width].Sets.Find(_start.Graph, int.MaxValue, long.MaxValue, _context);
    }

    private void Run(ILocalSearch search)
    {
        using IDisposable limit = _context.Limit(Iterations);
        search.Improve(_start.Clone(), _context);
    }
}
