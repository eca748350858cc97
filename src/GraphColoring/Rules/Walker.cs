using System.Runtime.CompilerServices;
using GraphColoring.Costs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Rules;

/// <summary>
/// One thread's random walk at a temperature: it takes each move that does not raise the cost, and others by chance.
/// </summary>
internal sealed class Walker(Objective objective, int[] start, int[]? home)
{
    private const int Batch = 256, SampleSize = 4096;
    private const long WorkPerBatch = 50_000;

    private readonly Neighborhood _neighborhood = new(objective, start, home);
    private readonly Ledger _ledger = new(objective, start);
    private readonly int[] _best = [.. start];

    // The vertices that have moved since the best coloring, so that noting a better one costs no pass over all.
    private readonly IndexSet _moved = new(start.Length);
    private readonly double[] _rises = new double[SampleSize];
    private long _riseCount;

    public int[] Colors => _neighborhood.Colors;

    public double Cost => _ledger.Total;

    /// <summary>
    /// The mean cost along the last walk, which tells the valley's depth better than the cost of the moment.
    /// </summary>
    public double MeanCost { get; private set; }

    /// <summary>
    /// The least running cost since the last <see cref="Settle"/>, where that beats the objective's best.
    /// </summary>
    public double BestCost { get; private set; } = objective.BestCost;

    /// <summary>By how much the latest moves that were drawn would have raised the cost.</summary>
    public IEnumerable<double> Rises => _rises.Take((int)Math.Min(_riseCount, SampleSize));

    /// <summary>Walks until the context's budget is spent, or the cost meets its bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Walk(double temperature, SearchContext context)
    {
        Exchange exchange = _neighborhood.Exchange;
        for (int batches = 1; !context.ShouldStop && BestCost > objective.LowerBound; batches++)
        {
            long steps = 0, most = Math.Min(Batch, context.IterationsLeft);
            for (exchange.Work = 0; steps < most && exchange.Work < WorkPerBatch; steps++)
            {
                exchange.Work += 25;
                if (_neighborhood.TryDraw(context.Random)
                    && Accepts(_ledger.Price(exchange), temperature, context.Random))
                {
                    Make(exchange);
                }
            }

            context.Spend(steps, exchange.Work);
            MeanCost = batches == 1 ? Cost : MeanCost + ((Cost - MeanCost) / batches);
        }
    }

    /// <summary>
    /// Checks the running costs, and hands the best coloring to the objective. One thread at a time may do that.
    /// </summary>
    public void Settle(Pacer pacer)
    {
        _ledger.Audit();
        pacer.Work += objective.Model.WorkPerCount;
        if (BestCost < objective.BestCost)
        {
            objective.Offer(_best, pacer);
        }

        // Rounding may have hidden an improvement from the running cost.
        if (Cost < objective.BestCost)
        {
            objective.Offer(Colors, pacer);
        }

        BestCost = objective.BestCost;
    }

    /// <summary>Goes on from another coloring.</summary>
    public void JumpTo(int[] colors, Pacer pacer)
    {
        for (int vertex = 0; vertex < colors.Length; vertex++)
        {
            pacer.Work += colors[vertex] == Colors[vertex] ? 1 : Move(vertex, colors[vertex]);
        }

        _neighborhood.EndSweep();
        _ledger.Recount();
        pacer.Work += objective.Model.WorkPerCount;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Accepts(double change, double temperature, RandomSource random)
    {
        if (change > 0)
        {
            _rises[_riseCount++ & (SampleSize - 1)] = change;
            return change < temperature * -Cooling.Log2(random.NextDouble());
        }

        return change <= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Make(Exchange exchange)
    {
        _ledger.Book();
        foreach (int vertex in exchange.Vertices)
        {
            exchange.Work += Move(vertex, exchange.Opposite(Colors[vertex]));
        }

        if (Cost < BestCost)
        {
            BestCost = Cost;
            foreach (int vertex in _moved.Items)
            {
                _best[vertex] = Colors[vertex];
            }

            _moved.Clear();
        }
    }

    private long Move(int vertex, int color)
    {
        _neighborhood.Move(vertex, color);
        _moved.Add(vertex);
        return _ledger.Move(vertex, color);
    }
}
