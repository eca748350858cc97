using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Benchmarks.Micro;

/// <summary>The textbook TabuCol, as the baseline. It draws uniformly among the best moves, where the kernel draws a vertex first.</summary>
internal sealed class ScalarTabuCol : ILocalSearch
{
    public void Improve(Candidate candidate, SearchContext context)
    {
        candidate.Complete(context.Random);
        var table = new ScalarTable(candidate);
        long[,] tabuUntil = new long[table.Colors.Length, candidate.ColorCount];
        for (long now = 0; table.Conflicts > 0 && context.TryIterate(); now++)
        {
            var best = new Lottery<(int Vertex, int Color)>(context.Random);
            int conflicting = 0, record = candidate.Conflicts - table.Conflicts;
            for (int vertex = 0; vertex < table.Colors.Length; vertex++)
            {
                Span<int> row = table.Row(vertex);
                int own = row[table.Colors[vertex]];
                conflicting += own > 0 ? 1 : 0;
                for (int color = 0; own > 0 && color < row.Length; color++)
                {
                    int delta = row[color] - own;
                    if (delta <= best.Cost && color != table.Colors[vertex] && (tabuUntil[vertex, color] <= now || delta < record))
                    {
                        best.Offer((vertex, color), delta);
                    }
                }
            }

            if (best is { HasWinner: true, Winner: var (mover, target) })
            {
                tabuUntil[mover, table.Colors[mover]] = now + 1 + context.Random.Next(10) + (6 * conflicting / 10);
                table.Move(mover, target);
            }

            if (table.Conflicts <= candidate.Conflicts)
            {
                candidate.Assign(table.Colors, table.Conflicts);
            }
        }
    }
}
