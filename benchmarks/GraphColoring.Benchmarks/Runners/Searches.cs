using GraphColoring.Construction;
using GraphColoring.Evolution;
using GraphColoring.Kernels;
using GraphColoring.LocalSearch;
using GraphColoring.Search;
using GraphColoring.Solvers;

namespace GraphColoring.Benchmarks.Runners;

/// <summary>The algorithms that only the benchmarks need: forced widths, and the papers' ablations.</summary>
internal static class Searches
{
    public static TabuCol TabuCol(int width, TablePath path = TablePath.Auto) =>
        new() { Tenure = Tenure.Dynamic, Stopping = Stopping.Never, MakeTable = () => new ConflictTable(width, path) };

    public static IColoringAlgorithm Named(string name) => name.Split(':') switch
    {
        ["head", string first, string growth] => new Descent(
            new DSatur(),
            new Head(TabuCol(Hardware.Width), new GreedyPartitionCrossover()) { IterationsPerChild = (long)Number(first), Growth = Number(growth) }),
        _ => Presets.ByName[name],
    };

    private static double Number(string text) => double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
}
