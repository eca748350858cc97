using System.Runtime.CompilerServices;
using GraphColoring.Derivatives.Structure;

namespace GraphColoring.Derivatives.Construction;

/// <summary>First fit for direct recovery: each entry stays alone in one of its equations.</summary>
internal sealed class StarGreedy(EntryGraph graph) : Greedy(graph)
{
    // One more than the other equation of each equation's first entry, or 0 while it has none.
    private readonly int[] _partners = new int[graph.ArcCount];

    // Whether an equation must keep its entry alone, because that entry's other equation has several.
    private readonly bool[] _isReserved = new bool[graph.ArcCount];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void ForbidAmong(int first, int end, bool isRepeated)
    {
        // If the neighbor's color repeats, the new entry is not alone at the current vertex, so it must be here.
        for (int equation = first; equation < end; equation++)
        {
            if (isRepeated || _isReserved[equation])
            {
                Forbid(equation);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Link(int first, int second)
    {
        Add(first, second);
        Add(second, first);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int equation, int partner)
    {
        if (_partners[equation] == 0)
        {
            _partners[equation] = partner + 1;
        }
        else
        {
            _isReserved[partner] = true;
            _isReserved[_partners[equation] - 1] = true;
        }
    }
}
