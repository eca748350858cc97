using System.Globalization;
using GraphColoring.Benchmarks.Micro;
using GraphColoring.Construction;
using GraphColoring.Evolution;
using GraphColoring.Extraction;
using GraphColoring.Graphs;
using GraphColoring.LocalSearch;
using GraphColoring.Perturbation;
using GraphColoring.Search;
using GraphColoring.Solvers;

namespace GraphColoring.Benchmarks.Runners;

/// <summary>The algorithms that only the benchmarks need: baselines, and the papers' ablations.</summary>
internal static class Searches
{
    /// <summary>A preset's name, or a variant's name with its parameters after colons.</summary>
    public static IColoringAlgorithm Named(string name) => name.Split(':') switch
    {
        ["quikgraph"] => new QuikGraphColoring(),
        ["tabucol", "scalar"] => new Descent(new DSatur(), new RepeatedSearch(new ScalarTabuCol())),
        ["head", "scalar"] => new Descent(new DSatur(), new Head(new ScalarTabuCol(), new GreedyPartitionCrossover())),
        ["e2col-paper", string residual] => new Descent(
            new DSatur(),
            new ExtractAndExpand(
                new DisjointSetExtractor(new AdaptiveTabuSearch()),
                new PerturbedSearch(new TabuCol(), new EmptyClasses(new TabuCol())))
            {
                ResidualSize = ResidualSize.Count((int)Number(residual)),
            }),
        ["mis", "ascending"] => new IndependentSetColoring(new NonArticulationExtractor { LowestDegreeFirst = true }),
        ["tamisg", string order] => new Descent(
            new OneColorEach(),
            new ExtractAndExpand(
                new NonArticulationExtractor { LowestDegreeFirst = order == "ascending" },
                new ConflictPathSearch())
            {
                ResidualSize = ResidualSize.Share(0.4),
                Ending = Ending.AddClasses,
            }),
        ["sdp-gc", string cut, string size, string strict, string epsilon] => new Descent(
            new OneColorEach(),
            new SdpGc(Cut(cut), new RouletteSelection(), new HungarianHarmonizer(), new FlipMutation())
            {
                PopulationSize = (int)Number(size),
                StrictCutsFrom = Number(strict),
                Epsilon = Number(epsilon),
            }),
        _ => Presets.ByName[name],
    };

    private static ICutFinder Cut(string name) =>
        name == "balanced" ? new BalancedCut() : new KargerCut { Trials = name == "full" ? null : 1 };

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>The worst possible start, so that a result is the solver's own and owes nothing to first fit.</summary>
    private sealed class OneColorEach : IColoringAlgorithm
    {
        public Coloring Color(Graph graph, SearchContext context) =>
            new(graph, [.. Enumerable.Range(0, graph.VertexCount)]);
    }
}
