using GraphColoring.Evolution;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Search;

public class ContextTests
{
    [Fact]
    public void Two_owners_keep_two_workers_of_one_type()
    {
        (SearchContext context, Graph graph) = (Make.Context(), Make.Cycle(3));
        List<int> Plain(string name) => context.Worker((this, name), () => new List<int>());
        List<int> Tied(string name) => context.Worker((this, name), graph, () => new List<int>());
        Plain("current").Add(1);
        Plain("best").Add(2);
        Tied("current").Add(3);
        Tied("best").Add(4);
        Assert.Equal([[1], [2], [3], [4]], new[] { Plain("current"), Plain("best"), Tied("current"), Tied("best") });
    }

    [Fact]
    public void An_observer_sees_what_searches_end_with_until_it_is_disposed()
    {
        SearchContext context = Make.Context();
        void Paint(SearchContext where, int color) => where.Improve(
            new FakeSearch((candidate, _) => candidate.Assign([color])), new Candidate(Make.Graph(1), 9));
        List<int> outer = [], inner = [];
        SearchContext[] forks = [context.Fork(), context.Fork()];
        using (context.Observe(candidate => outer.Add(candidate.Colors[0])))
        {
            using (context.Observe(candidate => inner.Add(candidate.Colors[0])))
            {
                Paint(context, 1);
            }

            context.RunForks(forks, index => Paint(forks[index], 2 + index));
        }

        Paint(context, 4);
        Assert.Equal([1, 2, 3], outer);
        Assert.Equal([1], inner);
    }

    [Fact]
    public void The_time_left_runs_down_to_an_interruption_that_is_no_cancellation()
    {
        var clock = new SetClock { Seconds = 100 };
        using var run = new SearchRun(1, 0, new() { TimeLimit = TimeSpan.FromSeconds(10), TimeProvider = clock });
        Pacer pacer = run.Context.Pacer;
        clock.Seconds = 109;
        Assert.Equal((TimeSpan.FromSeconds(1), false, false), (pacer.TimeLeft, pacer.IsInterrupted, pacer.IsCancelled));
        clock.Seconds = 110;
        Assert.Equal((TimeSpan.Zero, true, false), (pacer.TimeLeft, pacer.IsInterrupted, pacer.IsCancelled));
    }

    [Fact]
    public void A_token_interrupts_a_run_and_its_forks_and_a_spent_budget_does_not()
    {
        using var source = new CancellationTokenSource();
        using var run = new SearchRun(1, 0, Make.Budget(0), source.Token);
        Pacer[] pacers = [run.Context.Pacer, run.Context.Fork().Pacer];
        Assert.True(run.Context.ShouldStop);
        Assert.All(pacers, pacer => Assert.True(pacer is { TimeLeft: null, IsInterrupted: false, IsCancelled: false }));
        source.Cancel();
        Assert.All(pacers, pacer => Assert.True(pacer is { IsInterrupted: true, IsCancelled: true }));
    }

    [Fact]
    public void A_cut_counts_the_edges_within_each_side() => Make.SmallGraphs.ForAll(100, (graph, random) =>
    {
        bool[] isFirst = [.. Enumerable.Range(0, graph.VertexCount).Select(_ => random.Next(2) == 0)];
        int Within(bool side) =>
            graph.Edges().Count(edge => isFirst[edge.First] == side && isFirst[edge.Second] == side);
        var cut = new Cut(graph, isFirst);
        Assert.Equal((Within(true), Within(false)), (cut.FirstInnerEdges, cut.SecondInnerEdges));
    });

    [Fact]
    public void A_cut_is_found_between_the_given_vertices_and_one_of_another_graph_is_blamed()
    {
        Graph graph = Make.Cycle(8);
        Cut cut = Make.Context().FindCut(new KargerCut(), graph, (2, 3));
        Assert.NotEqual(cut.IsOnFirstSide(2), cut.IsOnFirstSide(3));
        InvalidOperationException fault =
            Assert.Throws<InvalidOperationException>(() => Make.Context().FindCut(new StrayCut(), graph, null));
        Assert.Contains(nameof(StrayCut), fault.Message);
    }

    private sealed class SetClock : TimeProvider
    {
        public long Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }

    private sealed class StrayCut : ICutFinder
    {
        public Cut Find(Graph graph, (int First, int Second)? separate, SearchContext context) =>
            new(Make.Graph(2), [true, false]);
    }
}
