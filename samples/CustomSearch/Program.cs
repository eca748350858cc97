using GraphColoring.Construction;
using GraphColoring.Evolution;
using GraphColoring.Graphs;
using GraphColoring.Solvers;
using Samples;

var graph = Demo.ToQuikGraph(Generate.Random(250, 0.5, seed: 1));
var search = new MinConflicts(steps: 20_000, noise: 0.003);

Demo.Run("Our own search alone", graph, new Descent(new DSatur(), new RepeatedSearch(search)), iterations: 4_000_000);
Demo.Run("Our own TabuCol", graph, new Descent(new DSatur(), new RepeatedSearch(new OwnTabuCol())), iterations: 4_000_000);
Demo.Run("In HEAD, in place of TabuCol", graph, new Descent(new DSatur(), new Head(search, new GreedyPartitionCrossover())), iterations: 4_000_000);
