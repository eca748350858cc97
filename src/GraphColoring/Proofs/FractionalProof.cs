using GraphColoring.Graphs;
using GraphColoring.Search;

namespace GraphColoring.Proofs;

/// <summary>
/// The course of a <see cref="FractionalBound"/> on one graph: equal weights, better weights, and then branching. Each
/// stage yields its tasks, and each task yields its work step by step, so the proof can pause anywhere.
/// </summary>
internal sealed class FractionalProof
{
    /// <summary>
    /// With more independent sets than this, the exact search ends only if the graph's structure helps it.
    /// </summary>
    private const double MostSetsToSearch = 1e12;

    /// <summary>The work that such a graph gets, and the least that any gets.</summary>
    private const long Trial = 10_000_000;

    private const double MostSetsToList = 5e6;

    /// <summary>
    /// The most vertices in a list of sets, which bounds the memory. Branching keeps a list for each color.
    /// </summary>
    private const int MostListed = 4_000_000, MostBranchedOn = 600_000, MostStacked = 30_000_000;

    /// <summary>
    /// A lower claim goes first if a check would take more than this, and more than a multiple of the work so far.
    /// </summary>
    private const long FirstRung = 4_000_000_000;

    private const int RungRatio = 10;

    private const int MostRounds = 1000;

    /// <summary>Weights whose bound comes this near to a fractional cover are as good as they need to be.</summary>
    private const double NearEnough = 0.02;

    private readonly Graph _graph;
    private readonly FractionalBound _options;
    private readonly SearchContext _context;
    private readonly ColumnGeneration _columns;
    private readonly IEnumerator<long> _steps;
    private double _setCount;
    private long _work, _workAtLastGain;
    private bool _isWaiting;

    // The bound that the present task hopes for.
    private int _hope = int.MaxValue;

    public FractionalProof(Graph graph, FractionalBound options, SearchContext context)
    {
        (_graph, _options, _context) = (graph, options, context);
        _columns = new ColumnGeneration(graph, context.Random);
        _steps = TryEqualWeights().Concat(ImproveWeights()).Concat(Branch()).SelectMany(task => task).GetEnumerator();
    }

    public Bound Proven { get; private set; } = new(0);

    private int Floor => Math.Max(Proven.ColorCount, _context.LowerBound.ColorCount);

    private double Allowance => _setCount > MostSetsToSearch && _options.Patience < long.MaxValue
        ? Trial
        : Worth(_hope);

    private int Gap => (_context.Best?.ColorCount ?? 0) - Floor;

    /// <summary>What the weights prove, unless there is a heavier set than was seen.</summary>
    private int Promise => WeightCheck.ColorsFor(WeightCheck.Total(_columns.Weights), _columns.Heaviest);

    /// <summary>Goes on for a short while. False if there is nothing more that is worth trying.</summary>
    public bool Advance()
    {
        long steps = 0, before = _work, mostSteps = _context.RemainingIterations;
        bool isGoing = _work - _workAtLastGain < Allowance;
        while (isGoing && steps < mostSteps && _work < before + 50_000)
        {
            isGoing = _steps.MoveNext() && !_isWaiting;
            _work += isGoing ? _steps.Current : 0;
            _isWaiting = false;
            steps++;
        }

        _context.Spend(steps, _work - before);
        return isGoing;
    }

    private static int RoundUp(double colors) => (int)Math.Ceiling(colors - 1e-4);

    private IEnumerable<IEnumerable<long>> TryEqualWeights()
    {
        _setCount = SetCount.Estimate(_graph, _context.Random, _context.Pacer);
        if (_setCount <= MostSetsToList)
        {
            var all = new SetList(_graph, _columns.Weights, 0);
            yield return all.Fill(MostListed);
            _columns.AllSets = all.Sets;
        }

        Coloring FirstFit() => new(_graph, Greedy.Finish(_graph, Greedy.Blank(_graph), _context.Pacer));
        _columns.AddClasses(_context.Best ?? FirstFit());
        yield return _columns.FindHeavySets();

        // Where equal weights cannot be checked in full, better ones would fare no better.
        var forecast = new Forecast(_graph, _columns.Weights, _context.Random);
        while (Promise > Floor)
        {
            (int, int) before = (Floor, Promise);
            yield return Certify(forecast).SelectMany(task => task);
            yield return (Floor, Promise) == before ? Wait() : [];
            _columns.AddClasses(_context.Best);
        }
    }

    private IEnumerable<IEnumerable<long>> ImproveWeights()
    {
        long nextCheck = 2 * _work;
        for (int round = 0; round < MostRounds; round++)
        {
            _columns.AddClasses(_context.Best);
            _hope = RoundUp(_columns.Ceiling);
            yield return _columns.Round();

            // An exact search is costly, so until the weights are at their best it gets only a part of the time.
            int reach = RoundUp(_columns.Ceiling);
            bool isNear = _columns.Ceiling - _columns.Estimate < NearEnough;
            if (_columns.AllSets is not null || isNear || RoundUp(_columns.Estimate) >= reach || _work >= nextCheck)
            {
                long before = _work;
                yield return Certify(new Forecast(_graph, _columns.Weights, _context.Random)).SelectMany(task => task);
                nextCheck = _work == before ? nextCheck : 2 * _work;
            }

            if (reach < Floor || (reach == Floor && (isNear || !_options.Branches)))
            {
                break;
            }
        }
    }

    // Branching gains little unless the weights come within one color of the bound.
    private IEnumerable<IEnumerable<long>> Branch()
    {
        int[] weights = _columns.Weights;
        long heaviest = _columns.Heaviest, total = WeightCheck.Total(weights);
        while (_options.Branches && _columns.Ceiling > Floor - 2)
        {
            int colorCount = Math.Max(1, Floor);
            _hope = colorCount + 1;
            long least = Math.Min(heaviest, CoverSearch.LeastWeight(total, heaviest, colorCount));
            var heavy = new SetList(_graph, weights, least);
            yield return heavy.Fill(Math.Min(MostBranchedOn, MostStacked / colorCount));
            if (heavy.Sets is not { } sets)
            {
                break;
            }

            // The list holds every set that is heavier than was thought. Such a set lets lighter ones into a cover.
            long listed = sets.Select(set => CoverProgram.Weigh(set, weights)).DefaultIfEmpty().Max();
            if (listed > heaviest)
            {
                heaviest = listed;
                continue;
            }

            var search = new CoverSearch(colorCount);
            yield return search.Run(sets, _columns.Prices);
            if (search.Outcome == Outcome.Solved)
            {
                _context.Report(new Coloring(_graph, search.Colors));
                break;
            }

            Report(Bound.FromCore(_graph, Enumerable.Range(0, _graph.VertexCount), colorCount + 1));
        }
    }

    /// <summary>
    /// Proves as much of what the weights seem to prove as is worth its work, and within reach of the work so far.
    /// </summary>
    private IEnumerable<IEnumerable<long>> Certify(Forecast forecast)
    {
        if (_columns.AllSets is not null && Promise > Floor)
        {
            Report(Bound.FromWeights(_graph, _columns.Weights, _columns.Heaviest));
        }

        int chosen = 0;
        for (int claim = Promise; claim > Floor; claim = Floor + ((claim - Floor) * 3 / 4))
        {
            yield return forecast.Study(claim);
            if (forecast[claim] <= Worth(claim))
            {
                chosen = claim;
                if (forecast[claim] <= Math.Max(FirstRung, RungRatio * _work))
                {
                    break;
                }
            }
        }

        yield return chosen > Floor ? Check(chosen) : [];
    }

    private IEnumerable<long> Check(int claim)
    {
        _hope = claim;
        var check = new WeightCheck(_graph, _columns.Weights, claim);
        foreach (long work in check.Run(Floor))
        {
            yield return work;
        }

        check.Spoilers.ForEach(_columns.Add);
        if (check.IsProven)
        {
            Report(Bound.FromWeights(_graph, _columns.Weights, check.Threshold));
        }
    }

    /// <summary>Gives the time back until the next call, when the gap may be narrower.</summary>
    private IEnumerable<long> Wait()
    {
        _isWaiting = true;
        yield return 0;
    }

    private double Worth(int hope) => Math.Max(Trial, Effort.Worth(_options.Patience, Math.Max(1, hope - Floor), Gap));

    private void Report(Bound bound)
    {
        (Proven, _workAtLastGain) = (Proven.Join(bound), _work);
        _context.Report(_graph, bound);
    }
}
