using GraphColoring.Search;

namespace GraphColoring.Rules;

/// <summary>
/// Simulated annealing in rounds, with a walker on each thread. Every round starts from the best coloring and is longer than the
/// last, so a run that is cut short has a good result. Once the end of the budget is in sight, one round takes all that is left.
/// </summary>
internal sealed class Annealing(Objective objective, int[]? home, SearchContext context)
{
    private const int Growth = 3, LastRoundRatio = 32, TemperatureSteps = 256;
    private const long Unlimited = long.MaxValue / 16, WorkPerSlice = 10_000_000;

    private readonly SearchContext[] _forks = context.ForkAll();
    private readonly Walker[] _walkers = new Walker[context.Threads];
    private long _length = context.Threads * (500 + (4L * objective.Rules.VertexCount));
    private Budget _lastRound;

    /// <summary>Runs the next round. The first only descends, and shows how large the rises in cost are.</summary>
    public void RunRound()
    {
        bool isFirst = _walkers[0] is null;
        int[] start = objective.Best!;
        context.RunForks(_forks, i =>
        {
            _walkers[i] ??= new Walker(objective, start, home);
            _walkers[i].JumpTo(start, _forks[i].Pacer);
        });

        Budget before = Left();
        double affordable = isFirst ? double.PositiveInfinity : before.Affords(_lastRound);
        bool isLast = affordable < (double)_length * LastRoundRatio;
        long length = isLast ? (long)affordable : Math.Min(_length, isFirst ? 1 + (context.IterationsLeft / 32) : _length);
        using (context.Limit(isLast ? long.MaxValue : length, long.MaxValue))
        {
            double stepsPerVertex = (double)length / _walkers.Length / start.Length;
            Cool(Cooling.For(_walkers.SelectMany(walker => walker.Rises), stepsPerVertex), length, isLast);
        }

        _lastRound = before - Left();
        _length = Math.Min(_length * Growth, Unlimited / Growth);
    }

    private void Cool(Cooling cooling, long length, bool isLast)
    {
        Budget whole = Left(watchClock: isLast);
        long settleEvery = (2 * WorkPerSlice) + (20 * _walkers.Length * objective.Model.WorkPerCount);
        long settledAt = context.Pacer.Work;
        while (!context.ShouldStop && !objective.IsOptimal)
        {
            double temperature = cooling.At((whole - Left(watchClock: isLast)).ShareOf(whole));
            using (context.Limit(Math.Max(length / TemperatureSteps, 16 * _walkers.Length), WorkPerSlice))
            {
                context.RunForks(_forks, i => _walkers[i].Walk(temperature, _forks[i]));
            }

            bool isAtBound = _walkers.Any(walker => walker.BestCost <= objective.LowerBound);
            if (isAtBound || context.ShouldStop || context.Pacer.Work - settledAt > settleEvery)
            {
                Settle();
                settledAt = context.Pacer.Work;
            }
        }

        if (context.Pacer.Work > settledAt)
        {
            Settle();
        }
    }

    private void Settle()
    {
        foreach (Walker walker in _walkers.OrderBy(walker => walker.BestCost))
        {
            walker.Settle(context.Pacer);
        }
    }

    // The clock steers only where nothing else can end the run. A run that its iterations end must be repeatable.
    private Budget Left(bool watchClock = true)
    {
        bool isOnlyTimed = context.IterationsLeft > Unlimited && context.WorkLeft > Unlimited;
        return new(context.IterationsLeft, context.WorkLeft, watchClock && isOnlyTimed ? context.Pacer.TimeLeft?.Ticks : null);
    }

    /// <summary>An amount of each thing that a run can run out of.</summary>
    private readonly record struct Budget(long Iterations, long Work, long? Ticks)
    {
        public static Budget operator -(Budget left, Budget right) =>
            new(left.Iterations - right.Iterations, left.Work - right.Work, left.Ticks - right.Ticks);

        public double ShareOf(Budget whole)
        {
            double counted = Math.Max((double)Iterations / whole.Iterations, (double)Work / whole.Work);
            return Math.Max(counted, Ticks / Math.Max(1.0, whole.Ticks ?? 0) ?? 0);
        }

        /// <summary>The iterations that this budget buys at the rate of an earlier round.</summary>
        public double Affords(Budget round) => round.Iterations / round.ShareOf(this);
    }
}
