using System.Runtime.CompilerServices;
using GraphColoring.Derivatives.Structure;

namespace GraphColoring.Derivatives.Construction;

/// <summary>First fit for substitution: the entries join the equations into trees, and never close a cycle.</summary>
internal sealed class AcyclicGreedy(EntryGraph graph) : Greedy(graph)
{
    // Disjoint sets. An equation holds one more than its parent, and a root the negated last turn that reached it.
    private readonly int[] _links = new int[graph.ArcCount];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void ForbidAmong(int first, int end, bool isRepeated)
    {
        // A cycle through the current vertex needs two neighbors of one color, whose equations are in the same tree.
        for (int equation = first; isRepeated && equation < end; equation++)
        {
            int root = Root(equation);
            if (_links[root] == -Turn)
            {
                Forbid(equation);
            }

            _links[root] = -Turn;
        }
    }

    // The second equation is the current vertex's, so its tree is mostly the smaller one.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Link(int first, int second) => _links[Root(second)] = Root(first) + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Root(int equation)
    {
        int root = equation;
        while (_links[root] > 0)
        {
            root = _links[root] - 1;
        }

        while (equation != root)
        {
            int parent = _links[equation] - 1;
            _links[equation] = root + 1;
            equation = parent;
        }

        return root;
    }
}
