using GraphColoring.Construction;
using GraphColoring.Extraction;
using GraphColoring.Graphs;
using GraphColoring.LocalSearch;
using GraphColoring.Perturbation;
using GraphColoring.Search;
using GraphColoring.Solvers;
using Samples;

var graph = Demo.ToQuikGraph(Generate.Random(300, 0.5, seed: 1));

// Extraction: pools of equal-sized independent sets, found by tabu search, of which disjoint ones are taken out.
var finder = new AdaptiveTabuSearch { DepthPerVertex = 20 };
var extractor = new DisjointSetExtractor(finder);

// The search at each level: TabuCol, shaken by emptying a class. These runs are shorter than the paper's.
var tabu = new TabuCol { Stopping = Stopping.WithoutImprovement(10_000) };
var search = new PerturbedSearch(tabu, new EmptyClasses(tabu)) { Perturbations = 3, RunsPerPerturbation = 3 };

Descent E2Col(IExtractor sets) => new(
    start: new DSatur(),
    solver: new ExtractAndExpand(sets, search) { ResidualSize = ResidualSize.Count(150) });

Demo.Run("E2COL", graph, E2Col(extractor), iterations: 5_000_000);
Demo.Run("With one set at a time (SE2COL)", graph, E2Col(new SingleSetExtractor(finder)), iterations: 5_000_000);
