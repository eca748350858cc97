using GraphColoring.Kernels;

namespace GraphColoring.LocalSearch;

/// <summary>A walk whose state is a <see cref="ConflictTable"/>.</summary>
internal abstract class TableWalk(ConflictTable table) : Walk
{
    protected ConflictTable Table { get; } = table;

    protected sealed override ReadOnlySpan<int> Colors => Table.Colors;

    protected sealed override int ActiveVertices => Table.ConflictingCount;
}
