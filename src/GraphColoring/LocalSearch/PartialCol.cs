using System.Runtime.CompilerServices;
using GraphColoring.Kernels;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.LocalSearch;

/// <summary>
/// Blöchliger and Zufferey's tabu search over partial colorings (2008). Each iteration colors the uncolored vertex that
/// evicts the fewest neighbors, and those may not return to that color for a while. The cost is the number uncolored.
/// </summary>
public sealed class PartialCol : ILocalSearch
{
    /// <summary><see cref="Tenure.Dynamic"/>, the default, makes DYN-PartialCol, and <see cref="Tenure.Reactive"/> FOO-PartialCol.</summary>
    public Tenure Tenure { get; init => field = Check.NotNull(value); } = Tenure.Dynamic;

    /// <summary>When a call ends. The default is after 100,000 iterations without improvement.</summary>
    public Stopping Stopping { get; init => field = Check.NotNull(value); } = Stopping.Default;

    internal Func<ConflictTable> MakeTable { get; init; } = () => new ConflictTable();

    /// <inheritdoc/>
    public void Improve(Candidate candidate, SearchContext context) =>
        Check.NotNull(context).Worker(this, () => new Worker(Tenure, MakeTable())).Improve(candidate, Stopping, context);

    private sealed class Worker(Tenure rule, ConflictTable table) : TableWalk(table)
    {
        private Tenure _tenure = null!;

        protected override bool IsPartial => true;

        protected override int Load(Candidate candidate, Pacer pacer)
        {
            _tenure = rule.Start();
            Table.LoadWithTabuList(candidate, pacer);
            return Table.ActiveCount;
        }

        [MethodImpl(Hardware.Hot)]
        protected override void Step()
        {
            ConflictTable table = Table;
            Move move = table.BestMove(Random, Cost - BestCost);
            table.Tick();
            Advance(move.Exists ? move.Delta : 0);
            int tenure = Math.Max(1, _tenure.Next(StatusAt(Cost, Cost), Random));
            if (move.Exists)
            {
                Touch(move.Vertex);
                Touch(table.Insert(move.Vertex, move.Color, tenure));
            }
            else
            {
                table.Pass();
            }

            Work += table.WorkPerMove + 20;
        }
    }
}
