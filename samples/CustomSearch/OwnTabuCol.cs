using GraphColoring.Kernels;
using GraphColoring.Search;

namespace Samples;

/// <summary>A whole TabuCol of your own, as fast as the library's.</summary>
internal sealed class OwnTabuCol : ILocalSearch
{
    public void Improve(Candidate candidate, SearchContext context)
    {
        ConflictTable table = context.Worker(this, () => new ConflictTable());
        table.Load(candidate);
        table.CopyTo(candidate);
        while (table.Conflicts > 0 && context.TryIterate())
        {
            Move move = table.BestMove(context.Random, bestConflicts: candidate.Conflicts);
            table.Apply(move, tenure: context.Random.Next(10) + (table.ConflictingCount * 6 / 10));
            if (table.Conflicts < candidate.Conflicts)
            {
                table.CopyTo(candidate);
            }
        }
    }
}
