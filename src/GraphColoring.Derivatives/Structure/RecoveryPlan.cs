using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GraphColoring.Derivatives.Structure;

/// <summary>The copies and subtractions that turn products into entries. Immutable.</summary>
internal sealed class RecoveryPlan
{
    // For each entry, its position in the column products, or the complement of its position in the row products.
    private readonly int[] _sources;

    // In order: a known entry, and the entry from whose sum it is taken.
    private readonly List<(int Known, int Sum)> _subtractions = [];

    // In a symmetric matrix: an entry that substitution has given, and its mirror image.
    private readonly List<(int Known, int Mirror)> _reflections = [];

    /// <exception cref="InvalidOperationException">Some entry cannot be recovered.</exception>
    public RecoveryPlan(Formulation problem, Assignment assignment)
    {
        var elimination = new Elimination(problem, assignment);
        _sources = Sources(problem, assignment.Colors, elimination);
        PlanSubstitution(problem, elimination);
    }

    /// <summary>Writes each entry to its place. Without places, they go in the order of the rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(
        ReadOnlySpan<double> columnProducts, ReadOnlySpan<double> rowProducts, Span<double> values, int[]? places)
    {
        int[] sources = _sources;
        for (int entry = 0; entry < sources.Length; entry++)
        {
            int source = sources[entry];
            values[Place(entry, places)] = source >= 0 ? columnProducts[source] : rowProducts[~source];
        }

        foreach ((int known, int sum) in CollectionsMarshal.AsSpan(_subtractions))
        {
            values[Place(sum, places)] -= values[Place(known, places)];
        }

        foreach ((int known, int mirror) in CollectionsMarshal.AsSpan(_reflections))
        {
            values[Place(mirror, places)] = values[Place(known, places)];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Place(int entry, int[]? places) => places is null ? entry : places[entry];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Sources(Formulation problem, int[] colors, Elimination elimination)
    {
        (SparseRows pattern, EntryGraph graph) = (problem.Pattern, problem.Graph);
        int[] sources = GC.AllocateUninitializedArray<int>(pattern.EntryCount);
        for (int row = 0; row < pattern.RowCount; row++)
        {
            for (int entry = pattern.Starts[row]; entry < pattern.Starts[row + 1]; entry++)
            {
                int arc = elimination.SolvingArc(entry);
                int column = pattern.Columns[entry];
                sources[entry] = arc switch
                {
                    Elimination.None => throw new InvalidOperationException(
                        $"A search is faulty. Its colors cannot recover the entry ({row}, {column})."),
                    _ when arc == entry => ((colors[graph.Heads[entry]] - 1) * pattern.RowCount) + row,
                    _ when problem.Sides == Sides.Symmetric => ((colors[row] - 1) * pattern.RowCount) + column,
                    _ => ~(((colors[row] - 1) * pattern.ColumnCount) + column),
                };
            }
        }

        return sources;
    }

    // An edge is worked on in the entry of its lower arc.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PlanSubstitution(Formulation problem, Elimination elimination)
    {
        int[] mirrors = problem.Graph.Mirrors;
        bool isSymmetric = problem.Sides == Sides.Symmetric;
        _subtractions.Capacity = elimination.Order.Count;
        _reflections.Capacity = isSymmetric ? elimination.Order.Count : 0;
        foreach (int arc in elimination.Order)
        {
            int entry = Math.Min(arc, mirrors[arc]);
            if (mirrors[arc] != arc && elimination.SolvedWith(mirrors[arc]) is not Elimination.None and int next)
            {
                _subtractions.Add((entry, Math.Min(next, mirrors[next])));
            }

            if (isSymmetric && elimination.IsSubstituted(arc))
            {
                _reflections.Add((entry, mirrors[entry]));
            }
        }
    }
}
