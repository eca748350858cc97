using System.Numerics;
using GraphColoring.Search;

namespace GraphColoring.Constraints;

/// <summary>Finds the least weight to spill from a small part, by branch and bound over each vertex's colors.</summary>
/// <param name="problem">The problem.</param>
/// <param name="draft">Holds the pins, and is left as it is found.</param>
/// <param name="choices">The colors to try.</param>
/// <param name="weights">The exact weights.</param>
/// <param name="context">The run's state.</param>
internal sealed class SpillBranching(
    Instance problem, Draft draft, Choices choices, BigInteger[] weights, SearchContext context)
{
    /// <summary>The most vertices of a part, which also bounds the recursion.</summary>
    private const int LargestPart = 32;

    private int[] _order = [], _best = [];
    private BigInteger _least;
    private long _nodesLeft;

    public static BigInteger Cost(BigInteger[] weights, int[] colors, int[] vertices)
    {
        BigInteger sum = 0;
        foreach (int vertex in vertices)
        {
            sum += colors[vertex] == Candidate.Uncolored ? weights[vertex] : BigInteger.Zero;
        }

        return sum;
    }

    /// <summary>Improves the part's colors, and says whether the search came to its end within so many nodes.</summary>
    public bool Improve(int[] part, int[] colors, long nodes)
    {
        if (part.Length > LargestPart)
        {
            return false;
        }

        _order = [.. part.OrderByDescending(vertex => weights[vertex])];
        (_best, _least, _nodesLeft) = (colors, Cost(weights, colors, part), nodes);
        return Branch(0, 0, used: 0) && Array.TrueForAll(part, choices.IsWhole);
    }

    private bool Branch(int depth, BigInteger spilled, int used)
    {
        if (spilled >= _least)
        {
            return true;
        }

        if (depth == _order.Length)
        {
            Array.ForEach(_order, vertex => _best[vertex] = draft.Colors[vertex]);
            _least = spilled;
            return true;
        }

        int vertex = _order[depth];
        ReadOnlySpan<int> colors = choices[vertex];

        // Of colors that are alike and unused, the first stands for all.
        colors = problem.ColorsAreAlike ? colors[..Math.Min(colors.Length, used + 1)] : colors;
        if (--_nodesLeft < 0 || !context.TryIterate(colors.Length * draft.Around.Work(vertex)))
        {
            return false;
        }

        foreach (int color in colors)
        {
            if (draft.TryPaint(vertex, color))
            {
                bool isFinished = Branch(depth + 1, spilled, Math.Max(used, color + 1));
                draft.Paint(vertex, Candidate.Uncolored);
                if (!isFinished)
                {
                    return false;
                }
            }
        }

        return Branch(depth + 1, spilled + weights[vertex], used);
    }
}
