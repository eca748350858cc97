using GraphColoring.Bounds;
using GraphColoring.Construction;
using GraphColoring.Search;
using GraphColoring.Solvers;

namespace GraphColoring;

// The algorithms that prove.
public static partial class Presets
{
    private static Descent Exact() => new(new DSatur(), new BranchAndBound());

    private static ILowerBound[] LowerBounds() =>
        [new OddCycle(), new ExactClique(), new TabuClique(), new MycielskiBound(), new BranchAndBound()];
}
