using System.Runtime.CompilerServices;
using GraphColoring.Kernels;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.LocalSearch;

/// <summary>
/// Hertz and de Werra's tabu search (1987), as refined by Galinier and Hao (1999). Each iteration makes the best move of
/// a conflicting vertex that is not tabu, or that beats the best cost so far. It returns the latest of the best colorings.
/// </summary>
public sealed class TabuCol : ILocalSearch
{
    /// <summary>How long a vertex may not return to a color. The default is <see cref="Tenure.E2Col"/>.</summary>
    public Tenure Tenure { get; init => field = Check.NotNull(value); } = Tenure.E2Col;

    /// <summary>When a call ends. The default is after 100,000 iterations without improvement.</summary>
    public Stopping Stopping { get; init => field = Check.NotNull(value); } = Stopping.Default;

    internal Func<ConflictTable> MakeTable { get; init; } = () => new ConflictTable();

    /// <inheritdoc/>
    public void Improve(Candidate candidate, SearchContext context) =>
        Check.NotNull(context).Worker(this, () => new Worker(Tenure, MakeTable())).Improve(candidate, Stopping, context);

    private sealed class Worker(Tenure rule, ConflictTable table) : TableWalk(table)
    {
        private Tenure _tenure = null!;

        protected override bool IsPartial => false;

        protected override int Load(Candidate candidate, Pacer pacer)
        {
            _tenure = rule.Start();
            Table.LoadWithTabuList(candidate, pacer);
            return Table.Conflicts;
        }

        [MethodImpl(Hardware.Hot)]
        protected override void Step()
        {
            ConflictTable table = Table;
            Move move = table.BestMove(Random, Cost - BestCost);
            table.Tick();
            if (move.Exists)
            {
                Advance(move.Delta);
                Touch(move.Vertex);
                int left = table.Recolor(move);
                table.Forbid(move.Vertex, left, _tenure.Next(StatusAt(Cost, table.ActiveCount), Random));
            }
            else
            {
                Advance(0);
                table.Pass();
            }

            Work += table.WorkPerMove;
        }
    }
}
