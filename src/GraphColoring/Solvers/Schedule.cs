using GraphColoring.Search;

namespace GraphColoring.Solvers;

/// <summary>Deals out a <see cref="Portfolio"/>'s threads round by round, in proportion to its contenders' weights.</summary>
internal sealed class Schedule(Contender[] contenders, double proofShare, SearchContext context)
{
    private const long ShortestTurn = 100_000, LongestTurn = 200_000_000;

    /// <summary>On top of their own weights, the solvers share this much by their credit.</summary>
    private const double Bonus = 24;

    /// <summary>The colors count as stuck once this k has taken so many times the work of all before it.</summary>
    private const double StuckFrom = 20;

    private Candidate? _start;
    private int _lowerBound;
    private long _workBeforeThisK, _workAtThisK;

    /// <summary>Rises from 0 to 1 as this k takes far longer than all before it. Past successes then say little.</summary>
    private double Stuck => Math.Min(1, _workAtThisK / (StuckFrom * (_workBeforeThisK + (double)LongestTurn)));

    /// <summary>Gives each thread one turn. False if no contender has anything left to try.</summary>
    public bool RunRound()
    {
        Coloring best = context.Best!;
        bool isNewK = _start?.Graph != best.Graph || _start.ColorCount != best.ColorCount - 1;
        if (isNewK)
        {
            Aim(best);
        }

        if (isNewK || _lowerBound != context.LowerBound.ColorCount)
        {
            _lowerBound = context.LowerBound.ColorCount;
            Recall();
            return true;
        }

        // Starting a search takes a few passes over the graph, so a turn is never shorter than that.
        long turn = (2 * best.Graph.Size) + Math.Clamp(_workAtThisK / 32, ShortestTurn, LongestTurn);
        Dictionary<Contender, double> shares = Shares();
        List<Contender.Copy> chosen = Choose(shares, turn);
        Run(chosen, shares, turn);
        return chosen.Count > 0;
    }

    private void Aim(Coloring best)
    {
        Array.ForEach(contenders, contender => contender.FewestConflicts = null);
        _start = Squeeze.Into(best.ColorCount - 1, best, context.Pacer);
        (_workBeforeThisK, _workAtThisK) = (_workBeforeThisK + _workAtThisK, 0);
    }

    /// <summary>Asks those that have given up again, in a turn so short that no thread waits for the many that decline.</summary>
    private void Recall()
    {
        List<Contender.Copy> recalled = [];
        foreach (Contender contender in contenders.Where(contender => contender.HasGivenUp))
        {
            contender.HasGivenUp = false;
            recalled.Add(contender.CopyAt(0, context));
            recalled[^1].Context.Threads = 1;
        }

        Run(recalled, [], recalled.Count * ShortestTurn);
    }

    private void Run(List<Contender.Copy> copies, Dictionary<Contender, double> shares, long turn)
    {
        if (copies.Count == 0)
        {
            return;
        }

        (int colorsBefore, long workBefore) = (context.Best!.ColorCount, context.Pacer.Work);
        using (context.Limit(long.MaxValue, turn))
        {
            context.RunForks([.. copies.Select(copy => copy.Context)], index => copies[index].TakeTurn(_start!));
        }

        _workAtThisK += context.Pacer.Work - workBefore;
        copies.ForEach(copy => Settle(copy, shares, colorsSaved: colorsBefore - copy.Context.Best!.ColorCount));
    }

    private List<Contender.Copy> Choose(Dictionary<Contender, double> shares, long turn)
    {
        var chosen = new List<Contender.Copy>();
        int CopiesOf(Contender contender) => chosen.Count(copy => copy.Owner == contender);
        double Claim(Contender contender) =>
            contender.Balance + (turn * ((shares[contender] * context.Threads) - (CopiesOf(contender) * contender.Width)));

        // A bound is deterministic or nearly so, and a second copy would only repeat the first.
        IEnumerable<Contender> ready = contenders.Where(contender => !contender.HasGivenUp && !(contender.IsBound && CopiesOf(contender) > 0));
        for (int free = context.Threads; free > 0 && ready.MaxBy(Claim) is { } next;)
        {
            Contender.Copy copy = next.CopyAt(CopiesOf(next), context);
            free -= copy.Context.Threads = Math.Min(free, next.Width);
            chosen.Add(copy);
        }

        return chosen;
    }

    private void Settle(Contender.Copy copy, Dictionary<Contender, double> shares, int colorsSaved)
    {
        Contender owner = copy.Owner;
        double work = (double)copy.Work * copy.Context.Threads;
        foreach (Contender contender in shares.Keys)
        {
            contender.Balance += shares[contender] * work;
        }

        owner.Balance -= work;
        owner.Credit += owner.IsBound ? 0 : colorsSaved * _workAtThisK / shares.GetValueOrDefault(owner, 1);
        owner.FewestConflicts = new[] { owner.FewestConflicts, copy.Conflicts }.Min();
        owner.HasGivenUp |= copy.HasGivenUp && colorsSaved == 0;
    }

    /// <summary>The share of the work that is now due to each contender that has not given up.</summary>
    private Dictionary<Contender, double> Shares()
    {
        Contender[] solvers = Array.FindAll(contenders, contender => contender is { HasGivenUp: false, IsBound: false });
        Contender[] bounds = Array.FindAll(contenders, contender => contender is { HasGivenUp: false, IsBound: true });
        Dictionary<Contender, double> shares = SolverWeights(solvers);
        double ofBounds = solvers.Length == 0 ? 1 : bounds.Length == 0 ? 0 : ShareOfBounds();
        double total = shares.Values.Sum();
        Array.ForEach(solvers, solver => shares[solver] *= (1 - ofBounds) / total);
        Array.ForEach(bounds, bound => shares[bound] = ofBounds / bounds.Length);
        return shares;
    }

    // The work at this k goes for now to those that have come nearest: the winner at easier k is often not among them.
    // It counts for half at most, since a search over partial colorings never leads.
    private Dictionary<Contender, double> SolverWeights(Contender[] solvers)
    {
        int? fewest = solvers.Min(solver => solver.FewestConflicts);
        Contender[] leaders = Array.FindAll(solvers, solver => fewest is not null && solver.FewestConflicts == fewest);
        double credit = 1 + solvers.Sum(solver => solver.Credit);
        double advance = leaders.Length == 0 ? 0 : Math.Min(1, _workAtThisK / (1.0 + _workBeforeThisK));
        double Due(Contender solver) => (solver.Credit / credit) + (leaders.Contains(solver) ? advance / leaders.Length : 0);
        double bonus = Bonus * (1 - (0.9 * Stuck * Stuck)) / (1 + advance);
        return solvers.ToDictionary(solver => solver, solver => solver.Weight + (bonus * Due(solver)));
    }

    // The bounds get more the nearer they are to a proof, and the longer the solvers have failed. They also get more at the
    // start, since most proofs take little.
    private double ShareOfBounds()
    {
        int gap = Math.Max(1, _start!.ColorCount + 1 - context.LowerBound.ColorCount);
        double early = 0.2 * LongestTurn / (LongestTurn + _workBeforeThisK + _workAtThisK);
        return Math.Max(Math.Max(proofShare, early), (0.25 + (0.25 * Stuck)) / gap);
    }
}
