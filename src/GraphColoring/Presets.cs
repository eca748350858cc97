using GraphColoring.Construction;
using GraphColoring.Evolution;
using GraphColoring.LocalSearch;
using GraphColoring.Search;
using GraphColoring.Solvers;

namespace GraphColoring;

/// <summary>Ready-made algorithms. Each is a few lines over public parts, and a place to start for your own.</summary>
public static class Presets
{
    /// <summary>Every built-in algorithm, under the name that the command-line tool knows it by.</summary>
    public static IReadOnlyDictionary<string, IColoringAlgorithm> ByName => new OrderedDictionary<string, IColoringAlgorithm>(StringComparer.OrdinalIgnoreCase)
    {
        ["auto"] = Auto(),
        ["greedy"] = new FirstFit(),
        ["largest-first"] = new FirstFit(VertexOrder.LargestFirst),
        ["smallest-last"] = new FirstFit(VertexOrder.SmallestLast),
        ["dsatur"] = new DSatur(),
        ["rlf"] = new RecursiveLargestFirst(),
        ["tabucol"] = Alone(LongTabuCol()),
        ["head"] = Head(),
    };

    /// <summary>The default.</summary>
    public static IColoringAlgorithm Auto() => Head();

    /// <summary>Moalic and Gondran's memetic algorithm, the strongest here on random graphs. It uses up to two threads.</summary>
    public static IColoringAlgorithm Head() => new Descent(new DSatur(), new Head(LongTabuCol(), new GreedyPartitionCrossover()));

    private static TabuCol LongTabuCol() => new() { Tenure = Tenure.Dynamic, Stopping = Stopping.Never };

    private static Descent Alone(ILocalSearch search) => new(new DSatur(), new RepeatedSearch(search));
}
