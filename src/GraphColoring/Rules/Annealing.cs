using GraphColoring.Search;

namespace GraphColoring.Rules;

/// <summary>
/// Simulated annealing in rounds. Every round starts from the best coloring and is longer than the last, so a run that
/// is cut short has a good result. Once the end of the budget is in sight, one round takes all that is left.
/// </summary>
internal sealed class Annealing(Objective objective, int[]? home, SearchContext context)
{
    private const int Growth = 3, LastRoundRatio = 32, TemperatureSteps = 256;
    private const long Unlimited = long.MaxValue / 16, WorkPerSlice = 10_000_000;

    // Beyond this many steps for each pair of a vertex with a vertex or color, a further walker gains more than a
    // longer walk.
    private const int StepsPerPair = 200, MostWalkersPerThread = 32;

    private readonly Population _population = new(objective, home, context);
    private long _length = context.Threads * (500 + (4L * objective.Rules.VertexCount));
    private Budget _lastRound;

    /// <summary>Runs the next round. The first only descends, and shows how large the rises in cost are.</summary>
    public void RunRound()
    {
        bool isFirst = _population.Count == 0;
        double affordable = isFirst ? double.PositiveInfinity : Left().Affords(_lastRound);
        bool isLast = affordable < (double)_length * LastRoundRatio;
        _length = isFirst ? Math.Min(_length, 1 + (context.IterationsLeft / LastRoundRatio)) : _length;
        long length = isLast ? (long)affordable : _length;
        double stepsPerVertex = (double)length / context.Threads / objective.Rules.VertexCount;
        Cooling cooling = Cooling.For(_population.Rises, stepsPerVertex);
        double walkers = stepsPerVertex / StepsPerPair / (objective.Rules.VertexCount + objective.ColorCount);
        _population.Restart((int)Math.Clamp(walkers, 1, MostWalkersPerThread));

        Budget before = Left();
        using (context.Limit(isLast ? long.MaxValue : length, long.MaxValue))
        {
            Cool(cooling, length, isLast);
        }

        _lastRound = before - Left();
        _length = Math.Min(_length * Growth, Unlimited / Growth);
    }

    private void Cool(Cooling cooling, long length, bool isLast)
    {
        Budget whole = Left(watchClock: isLast);
        long settleEvery = (2 * WorkPerSlice) + (50 * _population.Count * objective.Model.WorkPerCount);
        long settledAt = context.Pacer.Work;
        while (!context.ShouldStop && !objective.IsOptimal)
        {
            double progress = (whole - Left(watchClock: isLast)).ShareOf(whole);
            using (context.Limit(Math.Max(length / TemperatureSteps, 16 * _population.Count), WorkPerSlice))
            {
                _population.Walk(cooling.At(progress));
            }

            if (_population.IsAtBound || context.ShouldStop || context.Pacer.Work - settledAt > settleEvery)
            {
                _population.Settle();
                settledAt = context.Pacer.Work;
            }
        }

        if (context.Pacer.Work > settledAt)
        {
            _population.Settle();
        }
    }

    // The clock steers only where nothing else can end the run. A run that its iterations end must be repeatable.
    private Budget Left(bool watchClock = true)
    {
        bool isOnlyTimed = context.IterationsLeft > Unlimited && context.WorkLeft > Unlimited;
        return new(
            context.IterationsLeft, context.WorkLeft, watchClock && isOnlyTimed ? context.Pacer.TimeLeft?.Ticks : null);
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
