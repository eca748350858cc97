using GraphColoring.Costs;
using GraphColoring.Graphs;
using GraphColoring.Search;

namespace GraphColoring.Rules;

/// <summary>
/// The exhaustive search for the least cost: branch and bound on the vertex with the fewest colors left, the most
/// promising color first. It counts and bounds from scratch, so its proofs owe nothing to a pricer or to a running sum.
/// </summary>
internal sealed class CostSearch(Objective objective, SearchContext context)
{
    // A larger problem would not end. The number of vertices also bounds the recursion.
    private const int MostVertices = 32, MostColors = 256;

    private readonly Placement _placement = new(objective.Rules, objective.ColorCount);
    private readonly Plan _plan = new(objective.Model, Greedy.Blank(objective.Model.Graph));
    private readonly int[] _vertices = objective.Rules.HardestFirst();

    public static bool Suits(Objective objective) =>
        objective.Rules.VertexCount <= MostVertices && objective.ColorCount <= MostColors;

    /// <summary>
    /// Offers each better coloring to the objective, and returns whether the last is proven to be the best.
    /// </summary>
    public bool Run() => Branch(_vertices.Length) && objective.Rules.Capacity?.IsExact != false;

    /// <summary>
    /// Tries all ways to color the remaining vertices, and returns false if it stopped before the last.
    /// </summary>
    private bool Branch(int remaining)
    {
        if (remaining == 0)
        {
            objective.Offer(_placement.Colors, context.Pacer);
            return true;
        }

        if (!context.TryIterate(remaining * (100 + (20L * objective.ColorCount))))
        {
            return false;
        }

        (int vertex, int[] colors) = _vertices
            .Where(vertex => _placement.Colors[vertex] == Candidate.Uncolored)
            .Select(vertex => (Vertex: vertex, Colors: FittingColors(vertex)))
            .MinBy(choice => choice.Colors.Length);
        (double Bound, int Color)[] choices =
            [.. colors.Select(color => (Bound(vertex, color, isLast: remaining == 1), color)).Order()];
        foreach ((_, int color) in choices.TakeWhile(choice => objective.MayImprove(choice.Bound)))
        {
            _placement.Put(vertex, color);
            bool isDone = Branch(remaining - 1);
            _placement.Take(vertex);
            if (!isDone)
            {
                return false;
            }
        }

        return true;
    }

    private int[] FittingColors(int vertex) =>
        [.. Enumerable.Range(0, objective.ColorCount).Where(color => _placement.Fits(vertex, color))];

    private double Bound(int vertex, int color, bool isLast)
    {
        _placement.Put(vertex, color);
        _plan.Assign(objective.Expand(_placement.Colors));
        _placement.Take(vertex);
        context.Pacer.Tick(4 * objective.Model.WorkPerCount);
        return isLast ? objective.Model.Count(_plan).Sum() : objective.Model.LowerBound(_plan);
    }
}
