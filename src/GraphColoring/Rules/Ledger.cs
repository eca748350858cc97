using System.Runtime.CompilerServices;
using GraphColoring.Costs;

namespace GraphColoring.Rules;

/// <summary>
/// One thread's running account of the costs: a plan in the caller's vertices, and a pricer for each cost.
/// </summary>
internal sealed class Ledger
{
    // Rounding may take a running sum this far from the truth, as a share of the largest number that went into it.
    private const double Tolerance = 1e-6;

    // Near the smallest doubles, rounding is no longer a share of anything.
    private const double LeastScale = 1e-290;

    private readonly Objective _objective;
    private readonly Plan _plan;
    private readonly Pricer[] _pricers;
    private readonly Exchange? _expanded;
    private readonly double[] _prices, _largest;
    private double[] _shares;

    public Ledger(Objective objective, int[] colors)
    {
        _objective = objective;
        _plan = new Plan(objective.Model, objective.Expand(colors));
        _pricers =
            [.. objective.Model.Costs.Select(cost => cost.CreatePricer(_plan) ?? throw Fault(cost, "made no pricer"))];
        _expanded = objective.IsMerged ? new Exchange(_plan.Colors.Length) : null;
        _prices = new double[_pricers.Length];
        _largest = Array.ConvertAll(_pricers, pricer => Math.Max(pricer.Scale, LeastScale));
        _shares = objective.Model.Count(_plan);
        Total = _shares.Sum();
    }

    public double Total { get; private set; }

    /// <summary>The change in the total if the exchange, in the vertices of the rules, were made.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Price(Exchange exchange)
    {
        Exchange priced = _expanded is null ? exchange : Expand(exchange, _expanded);
        double change = 0;
        for (int i = 0; i < _pricers.Length; i++)
        {
            double price = _pricers[i].Price(priced);
            _prices[i] = price;
            _largest[i] = Math.Abs(price) > _largest[i] ? Math.Abs(price) : _largest[i];
            change += price;
        }

        exchange.Work += (5L * priced.Count * _pricers.Length) + (_expanded?.Work ?? 0);
        return change;
    }

    /// <summary>Books the price that was asked last. The caller then moves the vertices.</summary>
    public void Book()
    {
        for (int i = 0; i < _prices.Length; i++)
        {
            _shares[i] += _prices[i];
            Total += _prices[i];
        }
    }

    /// <summary>Recolors a vertex of the rules, and returns the estimated work.</summary>
    public long Move(int vertex, int color)
    {
        long work = 0;
        foreach (int member in _objective.IsMerged ? _objective.Members(vertex) : [vertex])
        {
            foreach (Pricer pricer in _pricers)
            {
                pricer.Move(member, color);
            }

            _plan.Set(member, color);
            work += 40 + _plan.Graph.Degree(member);
        }

        return work;
    }

    /// <summary>Replaces the running sums by a count from scratch.</summary>
    public void Recount()
    {
        _plan.Reweigh();
        _shares = _objective.Model.Count(_plan);
        Total = _shares.Sum();
    }

    /// <summary>Recounts after moves that were all booked.</summary>
    /// <exception cref="InvalidOperationException">A cost's prices do not add up to its count.</exception>
    public void Audit()
    {
        double[] booked = _shares;
        Recount();
        for (int i = 0; i < booked.Length; i++)
        {
            if (Math.Abs(booked[i] - _shares[i]) > Tolerance * (_largest[i] + Math.Abs(_shares[i])))
            {
                FormattableString fault = $"has prices that add up to {booked[i]}, but counts {_shares[i]}";
                throw Fault(_objective.Model.Costs[i], FormattableString.Invariant(fault));
            }
        }
    }

    private static InvalidOperationException Fault(ICost cost, string fault) =>
        new($"The cost '{cost.Name}' ({cost.GetType().Name}) is faulty. It {fault}.");

    private Exchange Expand(Exchange exchange, Exchange expanded)
    {
        (expanded.First, expanded.Second, expanded.IsClosed) = (exchange.First, exchange.Second, exchange.IsClosed);
        (expanded.Count, expanded.Work) = (0, 0);
        foreach (int vertex in exchange.Vertices)
        {
            ReadOnlySpan<int> members = _objective.Members(vertex);
            members.CopyTo(expanded.Buffer.AsSpan(expanded.Count));
            expanded.Count += members.Length;
        }

        return expanded;
    }
}
