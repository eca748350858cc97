using GraphColoring.Search;

namespace GraphColoring.Solvers;

/// <summary>Deals out a <see cref="Portfolio"/>'s threads round by round, in proportion to its contenders' weights.</summary>
internal sealed class Schedule(Contender[] contenders, SearchContext context)
{
    private const long ShortestTurn = 100_000, LongestTurn = 200_000_000;

    /// <summary>A solver that has had all the successes weighs this much more than one without any.</summary>
    private const double WinnersBonus = 6;

    /// <summary>The solvers that have come nearest at this k share this much. The winner at easier k is often not among them.</summary>
    private const double LeadersBonus = 6;

    private Candidate? _start;
    private long _workAtThisK;

    /// <summary>Gives each thread one turn. False if no contender has anything left to try.</summary>
    public bool RunRound()
    {
        Coloring best = context.Best!;
        if (_start?.Graph != best.Graph || _start.ColorCount != best.ColorCount - 1)
        {
            Aim(best);
        }

        // Starting a search takes a few passes over the graph, so a turn is never shorter than that.
        long turn = (2 * best.Graph.Size) + Math.Clamp(_workAtThisK / 32, ShortestTurn, LongestTurn), workBefore = context.Pacer.Work;
        List<Contender.Copy> chosen = Choose(turn);
        if (chosen.Count == 0)
        {
            return false;
        }

        SearchContext[] forks = [.. chosen.Select(copy => copy.Context)];
        long[] before = [.. forks.Select(fork => fork.Pacer.Work)];
        using (context.Limit(long.MaxValue, turn))
        {
            context.RunForks(forks, index => chosen[index].TakeTurn(_start!));
        }

        _workAtThisK += context.Pacer.Work - workBefore;
        foreach ((int index, Contender.Copy copy) in chosen.Index())
        {
            bool hasWon = copy.Context.Best!.ColorCount < best.ColorCount;
            copy.Owner.Clock += (copy.Context.Pacer.Work - before[index] - turn) * copy.Context.Threads / Weight(copy.Owner);
            copy.Owner.Credit += hasWon && !copy.Owner.IsBound ? _workAtThisK : 0;
            copy.Owner.FewestConflicts = new[] { copy.Owner.FewestConflicts, copy.Conflicts }.Min();
            copy.Owner.HasGivenUp |= copy.HasGivenUp && !hasWon;
        }

        return true;
    }

    private void Aim(Coloring best)
    {
        foreach (Contender contender in contenders)
        {
            contender.HasGivenUp &= contender.IsBound && _start?.Graph == best.Graph;
            (contender.Clock, contender.FewestConflicts) = (0, null);
        }

        (_start, _workAtThisK) = (Squeeze.Into(best.ColorCount - 1, best, context.Pacer), 0);
    }

    private List<Contender.Copy> Choose(long turn)
    {
        var chosen = new List<Contender.Copy>();
        for (int free = context.Threads; free > 0;)
        {
            // A bound is deterministic or nearly so, and a second copy would only repeat the first.
            Contender? next = contenders
                .Where(contender => !contender.HasGivenUp && !(contender.IsBound && chosen.Exists(copy => copy.Owner == contender)))
                .MinBy(contender => (contender.Clock, -Weight(contender)));
            if (next is null)
            {
                break;
            }

            Contender.Copy copy = next.CopyAt(chosen.Count(copy => copy.Owner == next), context);
            free -= copy.Context.Threads = Math.Min(free, next.Width);
            next.Clock += turn * copy.Context.Threads / Weight(next);
            chosen.Add(copy);
        }

        return chosen;
    }

    private double Weight(Contender contender) => contender.IsBound
        ? 2.0 / Math.Max(1, _start!.ColorCount + 1 - context.LowerBound.ColorCount)
        : 1 + (WinnersBonus * contender.Credit / Math.Max(1, contenders.Sum(other => other.Credit))) + (LeadersBonus * ShareOfLead(contender));

    private double ShareOfLead(Contender contender) => contender.FewestConflicts is { } own && !contenders.Any(other => other.FewestConflicts < own)
        ? 1.0 / contenders.Count(other => other.FewestConflicts == own)
        : 0;
}
