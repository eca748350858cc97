using GraphColoring.Graphs;
using GraphColoring.Search;

namespace GraphColoring.Tests.Support;

/// <summary>Runs a callback at once, where <see cref="Progress{T}"/> would post it.</summary>
internal class Listener<TReport>(Action<TReport> listen) : IProgress<TReport>
{
    public void Report(TReport value) => listen(value);
}

internal sealed class Listener(Action<ColoringProgress> listen) : Listener<ColoringProgress>(listen);

/// <summary>A clock that moves by a millisecond each time it is read.</summary>
internal sealed class TickingClock : TimeProvider
{
    private long _reads;

    public long Reads => _reads;

    public override long TimestampFrequency => 1000;

    public override long GetTimestamp() => Interlocked.Increment(ref _reads);
}

internal sealed class FakeAlgorithm(Func<Graph, SearchContext, Coloring> color) : IColoringAlgorithm
{
    public Coloring Color(Graph graph, SearchContext context) => color(graph, context);
}

internal sealed class FakeSolver(Func<Candidate, SearchContext, Outcome> solve) : IFixedKSolver
{
    public Outcome Solve(Candidate candidate, SearchContext context) => solve(candidate, context);
}

internal sealed class FakeSearch(Action<Candidate, SearchContext> improve) : ILocalSearch
{
    public void Improve(Candidate candidate, SearchContext context) => improve(candidate, context);
}
