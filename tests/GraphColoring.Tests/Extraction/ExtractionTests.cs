using GraphColoring.Extraction;
using GraphColoring.Graphs;
using GraphColoring.LocalSearch;
using GraphColoring.Perturbation;
using GraphColoring.Primitives;
using GraphColoring.Search;
using GraphColoring.Solvers;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Extraction;

public sealed class ExtractionTests
{
    private static readonly AdaptiveTabuSearch Finder = new() { DepthPerVertex = 10 };
    private static readonly TabuCol Quick = new() { Stopping = Stopping.After(200) };

    [Fact]
    public void Extracted_sets_are_independent_and_disjoint() => Make.Graphs(1, 60).ForAll(60, (graph, _) =>
    {
        foreach (IExtractor extractor in (IExtractor[])[new DisjointSetExtractor(Finder), new SingleSetExtractor(Finder), new NonArticulationExtractor()])
        {
            IReadOnlyList<int[]> sets = extractor.Extract(graph, Make.Context(long.MaxValue));
            Assert.True(sets.Count > 0 && sets.All(set => set.Length == sets[0].Length && Oracle.IsIndependent(graph, set)));
            Assert.Distinct(sets.SelectMany(set => set));
        }
    });

    [Fact]
    public void The_packing_takes_all_planted_classes_at_once() =>
        Assert.Equal(6, new DisjointSetExtractor(Finder).Extract(Generate.Planted(60, 6, 0.8, 1), Make.Context(long.MaxValue)).Count);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Non_articulation_extraction_takes_a_vertex_exactly_if_that_splits_nothing(bool ascending) => Make.Graphs(2, 70).ForAll(80, (size, random) =>
    {
        Graph graph = Generate.Random(size.VertexCount, Math.Min(1, 2.6 / size.VertexCount), random.Next(1000));
        int[] set = new NonArticulationExtractor { LowestDegreeFirst = ascending }.Extract(graph, Make.Context())[0];
        Assert.All(Enumerable.Range(0, set.Length), count => Assert.True(Oracle.Components(graph, set[..(count + 1)]) <= Oracle.Components(graph, set[..count])));
        int[] passedOver = [.. Enumerable.Range(0, graph.VertexCount).Where(vertex => Oracle.IsIndependent(graph, [.. set, vertex]))];
        Assert.All(passedOver, vertex => Assert.True(Oracle.Components(graph, [.. set, vertex]) > Oracle.Components(graph, set)));
    });

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Conflicts_never_rise_from_one_level_to_the_next(int setsPerLevel)
    {
        var entered = new List<(int Vertices, int Conflicts)>();
        var fickle = new FakeSearch((candidate, context) =>
        {
            entered.Add((candidate.Graph.VertexCount, Oracle.Conflicts(candidate)));
            candidate.CopyFrom(Candidate.Random(candidate.Graph, candidate.ColorCount, context.Random));
            Quick.Improve(entered.Count % 2 == 0 ? candidate : candidate.Clone(), context);
        });
        var solver = new ExtractAndExpand(new SingleSetExtractor(Finder), fickle) { ResidualSize = ResidualSize.Count(30), SetsPerLevel = setsPerLevel, Ending = Ending.GiveUp };
        Assert.Equal(Outcome.Unsolved, solver.Solve(new Candidate(Generate.Random(100, 0.5, 1), 12), Make.Context(long.MaxValue)));
        Assert.Equal(entered.Select(level => level.Conflicts).OrderDescending(), entered.Select(level => level.Conflicts));
        Assert.True(entered.Count > 2 && entered[0].Vertices <= 30 && entered[^1].Vertices == 100);
    }

    [Fact]
    public void Without_expansion_only_the_residual_graph_is_searched()
    {
        var sizes = new HashSet<int>();
        var solver = new ExtractAndExpand(new NonArticulationExtractor(), new FakeSearch((candidate, _) => sizes.Add(candidate.Graph.VertexCount)))
        {
            ResidualSize = ResidualSize.Share(0.5),
            SetsPerLevel = 0,
        };
        solver.Solve(new Candidate(Generate.Random(100, 0.5, 1), 14), Make.Context(50));
        Assert.InRange(Assert.Single(sizes), 40, 50);
    }

    [Fact]
    public void Any_k_works_down_to_an_empty_residual_graph() => Make.SmallGraphs.ForAll(80, (graph, random) =>
    {
        var solver = new ExtractAndExpand(new DisjointSetExtractor(Finder), Quick) { ResidualSize = ResidualSize.Count(random.Next(3)) };
        var candidate = new Candidate(graph, 1 + random.Next(6));
        Assert.Equal(Oracle.ChromaticNumber(graph) <= candidate.ColorCount, solver.Solve(candidate, Make.Context(30_000)) == Outcome.Solved);
        Assert.Equal(Oracle.Cost(candidate), candidate.Cost);
    });

    [Fact]
    public void The_ending_adds_classes_until_the_coloring_is_proper()
    {
        var solver = new ExtractAndExpand(new NonArticulationExtractor(), Quick) { ResidualSize = ResidualSize.Share(0.4), Ending = Ending.AddClasses };
        var wasteful = new FakeAlgorithm((graph, _) => new Coloring(graph, [.. Enumerable.Range(0, graph.VertexCount)]));
        ColoringResult<int> result = Generate.Mycielski(5).Solve(new Descent(wasteful, solver), new() { TargetColors = 3 });
        Assert.Equal((5, StopReason.Finished), (result.ColorCount, result.StopReason));
        Assert.True(result.FewestConflicts > 0);
    }

    [Theory]
    [InlineData(39, 38)]
    [InlineData(40, 38)]
    [InlineData(80, 77)]
    [InlineData(1, 1)]
    public void The_perturbation_searches_with_fewer_colors_and_gives_them_back(int colors, int inner)
    {
        int seen = 0;
        var candidate = Candidate.Random(Generate.Random(300, 0.5, 1), colors, new RandomSource(1));
        new EmptyClasses(new FakeSearch((squeezed, _) => seen = squeezed.ColorCount)).Perturb(candidate, Make.Context());
        Assert.Equal((inner, inner - 1), (seen, candidate.Colors.ToArray().Max()));
    }
}
