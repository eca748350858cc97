using GraphColoring.Graphs;
using Samples;

var graph = Demo.ToQuikGraph(Generate.Random(125, 0.5, seed: 1));
var annealing = new KempeAnnealing(firstTemperature: 5, cooling: 0.95, trialsPerVertex: 100);

Demo.Run("Annealing over Kempe chains", graph, annealing, iterations: 1_000_000);
