using GraphColoring.Graphs;
using GraphColoring.Kernels;
using GraphColoring.LocalSearch;
using GraphColoring.Search;

namespace GraphColoring.Benchmarks.Micro;

/// <summary>What the micro-benchmarks share: G(1000, 0.5) with 83 colors, searched until it is near a local optimum.</summary>
internal static class Workload
{
    public static IEnumerable<int> Widths => ((int[])[512, 256, 128]).Where(width => width <= Hardware.Width);

    public static Candidate Settled()
    {
        var context = new SearchContext(seed: 1, maxIterations: 50_000);
        var candidate = Candidate.Random(Generate.Random(1000, 0.5, seed: 1), 83, context.Random);
        new TabuCol().Improve(candidate, context);
        return candidate;
    }
}
