using GraphColoring.Construction;
using GraphColoring.Evolution;
using GraphColoring.Extraction;
using GraphColoring.LocalSearch;
using GraphColoring.Perturbation;
using GraphColoring.Search;
using GraphColoring.Solvers;

namespace GraphColoring;

// The algorithms of the papers, with their parameters.
public static partial class Presets
{
    /// <summary>
    /// Wu and Hao's extraction and expansion, with the paper's parameters, for large dense graphs and budgets of
    /// minutes. Where the paper repeats its search on the whole graph, that search takes turns with HEAD and the
    /// weighting searches.
    /// </summary>
    public static IColoringAlgorithm E2Col() => E2Col(finisher: new TakingTurns(
        (new RepeatedSearch(new VertexWeighting { Stopping = Stopping.Never }), 1),
        (new RepeatedSearch(new EdgeWeighting { Stopping = Stopping.Never }), 1),
        (new RepeatedSearch(PerturbedTabuCol()), 9),
        (new Head(LongTabuCol(), new GreedyPartitionCrossover()) { IterationsPerChild = 15_000 }, 9)));

    /// <summary>
    /// Guzmán-Ponce and others' quick variant of E2COL, with deterministic extraction. It ends by itself.
    /// </summary>
    public static IColoringAlgorithm Tamisg() => new Descent(
        new DSatur(),
        new ExtractAndExpand(new NonArticulationExtractor { LowestDegreeFirst = true }, new ConflictPathSearch())
        {
            ResidualSize = ResidualSize.Share(0.4),
            Ending = Ending.AddClasses,
        });

    /// <summary>Aguilar-Canepa and others' genetic algorithm on random cuts.</summary>
    /// <param name="search">A local search for the two sides and the child. The paper's experiments have none.</param>
    public static IColoringAlgorithm SdpGc(ILocalSearch? search = null) => new Descent(
        new DSatur(),
        new SdpGc(new KargerCut(), new RouletteSelection(), new HungarianHarmonizer(), new FlipMutation())
        {
            SideSearch = search,
            ChildSearch = search,
        });

    /// <summary>Malaguti, Monaci and Toth's evolution of partial colorings, with its set-covering step.</summary>
    public static IColoringAlgorithm Mmt() => new Descent(
        new DSatur(),
        new SetCovering(new Mmt(
            new ImpasseSearch { Stopping = Stopping.Never },
            new GreedyPartitionCrossover { LeavesRestUncolored = true })));

    private static Descent E2Col(IFixedKSolver? finisher) => new(
        new DSatur(),
        new ExtractAndExpand(new DisjointSetExtractor(new AdaptiveTabuSearch()), PerturbedTabuCol())
        {
            Finisher = finisher,
        });

    private static PerturbedSearch PerturbedTabuCol() => new(new TabuCol(), new EmptyClasses(new TabuCol()));

    private static Descent CeaCol() => new(
        new DSatur(),
        new ExtractAndExpand(new DisjointSetExtractor(new AdaptiveTabuSearch()), new TabuCol())
        {
            SetsPerLevel = 0,
            Ending = Ending.Restart,
        });

    private static Descent Se2Col() =>
        new(new DSatur(), new ExtractAndExpand(new SingleSetExtractor(new AdaptiveTabuSearch()), PerturbedTabuCol()));
}
