using GraphColoring.Kernels;
using GraphColoring.Search;

namespace GraphColoring.Benchmarks.Micro;

/// <summary>TabuCol on the textbook table, as the baseline.</summary>
internal sealed class ScalarTabuCol : ILocalSearch
{
    public void Improve(Candidate candidate, SearchContext context)
    {
        candidate.Complete(context.Random);
        var table = new ScalarTable(candidate);
        while (table.Conflicts > 0 && context.TryIterate())
        {
            Move move = table.BestMove(context.Random, candidate.Conflicts);
            table.Apply(move, context.Random.Next(10) + (table.ConflictingCount * 6 / 10));
            if (table.Conflicts <= candidate.Conflicts)
            {
                candidate.Assign(table.Colors, table.Conflicts);
            }
        }
    }
}
