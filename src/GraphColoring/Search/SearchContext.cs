using System.Runtime.CompilerServices;
using GraphColoring.Graphs;
using GraphColoring.Primitives;

namespace GraphColoring.Search;

/// <summary>
/// One thread's share of a run: its random source, budget, workers and best result. Strategies keep no state of their
/// own, and find it all here. Not thread-safe.
/// </summary>
public sealed partial class SearchContext
{
    /// <summary>The work charged for an iteration whose true cost is unknown.</summary>
    private const int WorkPerIteration = 250;

    private readonly Dictionary<(object Owner, Type Kind), object> _workers = [];
    private long _iterationLimit;
    private long _workLimit;

    /// <summary>Makes a context for calling a strategy directly, as a test or a benchmark does. It has one thread and no time limit.</summary>
    public SearchContext(long seed, long maxIterations)
        : this(seed, Check.AtLeast(maxIterations, 0, nameof(maxIterations)), long.MaxValue, Pacer.Unlimited(), null)
    {
    }

    internal SearchContext(long seed, long maxIterations, long maxWork, Pacer pacer, Team? team)
    {
        Random = new RandomSource(seed);
        Pacer = pacer;
        _iterationLimit = maxIterations;
        _workLimit = maxWork;
        _team = team;
        Threads = team?.Threads ?? 1;
    }

    /// <summary>The only randomness that a repeatable strategy may use.</summary>
    public RandomSource Random { get; }

    /// <summary>The run's clock.</summary>
    public TimeProvider TimeProvider => Pacer.Time;

    /// <summary>The number of threads that a strategy may keep busy.</summary>
    public int Threads { get; internal set; }

    /// <summary>The iterations spent in this context.</summary>
    public long Iterations { get; private set; }

    /// <summary>The iterations that <see cref="Spend(long)"/> can still be given before the budget is used up.</summary>
    public long RemainingIterations => Math.Max(0, Math.Min(IterationsLeft, 1 + ((WorkLeft - 1) / WorkPerIteration)));

    /// <summary>Whether the budget is used up, the run is cancelled, or nothing is left to find.</summary>
    public bool ShouldStop
    {
        get
        {
            WasAsked = true;
            return IsSpent || Goal?.IsSettled == true || Pacer.IsInterrupted;
        }
    }

    /// <summary>The number of colors that is enough for the graph at hand, if the caller named one.</summary>
    public int? TargetColors => Goal?.Target;

    /// <summary>The best coloring so far of the graph given to the current <see cref="IColoringAlgorithm"/>, such as a warm start.</summary>
    public Coloring? Best => Goal?.Best;

    /// <summary>The run cannot end with fewer colors than this.</summary>
    public Bound LowerBound => Goal?.Bound ?? Bound.None;

    internal Pacer Pacer { get; }

    internal Goal? Goal { get; private set; }

    /// <summary>Sees what each local search returns.</summary>
    internal Action<Candidate>? Observer { get; set; }

    /// <summary>Whether any strategy has looked at the budget. A construction never does, so no budget can have ended it.</summary>
    internal bool WasAsked { get; private set; }

    internal bool IsSpent => IterationsLeft <= 0 || WorkLeft <= 0;

    internal long IterationsLeft => _iterationLimit - Iterations;

    internal long WorkLeft => _workLimit - Pacer.Work;

    /// <summary>Counts one iteration and returns true, or returns false if the search should stop.</summary>
    public bool TryIterate() => TryIterate(WorkPerIteration);

    /// <summary>Counts iterations that were made in a batch or elsewhere.</summary>
    public void Spend(long iterations) => Spend(Check.AtLeast(iterations, 0, nameof(iterations)), iterations * WorkPerIteration);

    /// <summary>The strategy's worker for this run and thread. It is made on first use, and keeps its tables between calls.</summary>
    /// <param name="owner">The strategy that asks: pass <c>this</c>.</param>
    /// <param name="create">Makes the worker.</param>
    public TWorker Worker<TWorker>(object owner, Func<TWorker> create)
        where TWorker : class
    {
        ArgumentNullException.ThrowIfNull(create);
        (object, Type) key = (Check.NotNull(owner), typeof(TWorker));
        if (!_workers.TryGetValue(key, out object? worker))
        {
            _workers[key] = worker = create();
        }

        return (TWorker)worker;
    }

    /// <summary>Offers a coloring. If it is the best so far, the caller sees it as progress, and gets it should the run be cut short.</summary>
    public void Report(Coloring coloring) => Goal?.Offer(Check.NotNull(coloring));

    /// <summary>Offers a proven bound for a graph. The run ends when its bound meets its best coloring.</summary>
    public void Report(Graph graph, Bound bound)
    {
        ArgumentNullException.ThrowIfNull(bound);
        if (Goal?.Graph == Check.NotNull(graph))
        {
            if (bound.ColorCount > Math.Min(graph.MaxDegree + 1, Best?.ColorCount ?? graph.VertexCount) && bound.ColorCount > LowerBound.ColorCount)
            {
                throw new ArgumentException($"The bound {bound.ColorCount} is false: the graph can do with fewer colors.", nameof(bound));
            }

            if (bound.Clique.Count > LowerBound.Clique.Count)
            {
                _ = Bound.FromClique(graph, [.. bound.Clique]);
            }

            Goal.Offer(bound);
        }
    }

    /// <summary>Tells of a search for <see cref="TargetColors"/> that ended with this many conflicts. The result has the least.</summary>
    public void ReportMiss(Graph graph, int conflicts)
    {
        Check.AtLeast(conflicts, 1, nameof(conflicts));
        if (Goal?.Graph == Check.NotNull(graph))
        {
            Goal.RecordMiss(TargetColors ?? 0, conflicts);
        }
    }

    /// <summary>Lowers the budget to this many further iterations, until the result is disposed.</summary>
    public IDisposable Limit(long iterations) => Limit(Check.AtLeast(iterations, 0, nameof(iterations)), long.MaxValue);

    /// <summary>A worker that is tied to one graph or candidate, and is made anew for another.</summary>
    internal TWorker Worker<TWorker>(object owner, object subject, Func<TWorker> create)
        where TWorker : class
    {
        StrongBox<(object? Subject, TWorker? Worker)> slot = Worker(owner, () => new StrongBox<(object?, TWorker?)>());
        if (slot.Value.Subject != Check.NotNull(subject))
        {
            slot.Value = default;
            slot.Value = (subject, create());
        }

        return slot.Value.Worker!;
    }

    internal IDisposable Limit(long iterations, long work)
    {
        var scope = new Scope(this);
        _iterationLimit = Iterations + Math.Min(iterations, IterationsLeft);
        _workLimit = Pacer.Work + Math.Min(work, WorkLeft);
        return scope;
    }

    /// <summary>Turns to another goal, until the result is disposed.</summary>
    internal IDisposable Pursue(Goal goal)
    {
        var scope = new Scope(this);
        Goal = goal;
        return scope;
    }

    /// <summary>Makes sure that the goal is about this graph, until the result is disposed.</summary>
    internal IDisposable Pursue(Graph graph) => Pursue(Goal?.Graph == Check.NotNull(graph) ? Goal : new Goal(graph, null));

    /// <summary>Runs a phase, and returns normally also if the run's clock or token ends it.</summary>
    internal void UntilInterrupted(Action phase)
    {
        try
        {
            phase();
        }
        catch (OperationCanceledException) when (Pacer.IsInterrupted)
        {
            // What the phase has reported or stored so far stands.
        }
    }

    internal bool TryIterate(long work)
    {
        if (ShouldStop)
        {
            return false;
        }

        Spend(1, work);
        return true;
    }

    /// <summary>Whether this much work is left. If not, the rest is given up, since it would buy nothing.</summary>
    internal bool CanAfford(long work)
    {
        Spend(0, WorkLeft < work ? Math.Max(0, WorkLeft) : 0);
        return !ShouldStop;
    }

    internal void Spend(long iterations, long work)
    {
        Iterations += iterations;
        Pacer.Work += work;
    }

    private sealed class Scope(SearchContext context) : IDisposable
    {
        private readonly (long, long, Goal?) _before = (context._iterationLimit, context._workLimit, context.Goal);

        public void Dispose() => (context._iterationLimit, context._workLimit, context.Goal) = _before;
    }
}
