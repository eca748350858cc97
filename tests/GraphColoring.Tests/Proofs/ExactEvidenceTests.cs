using GraphColoring.Construction;
using GraphColoring.Graphs;
using GraphColoring.Solvers;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Proofs;

public class ExactEvidenceTests
{
    [Theory]
    [InlineData(1, false)]
    [InlineData(2, false)]
    [InlineData(1, true)]
    public void Exact_proves_no_more_than_its_evidence(int threads, bool isPinned)
    {
        ColoringOptions options = new() { Threads = threads };
        int beyondClique = 0;
        for (int seed = 0; seed < 120; seed++)
        {
            Graph graph = Generate.Random(8 + (seed % 30), 0.2 + (seed % 7 * 0.1), seed);
            ColoringProblem<int> problem = ColoringProblem.From(graph).WithPins(isPinned ? [new(0, 1)] : []);
            ColoringResult<int> result = problem.Solve(Presets.ByName["exact"], options);
            Assert.True(result.IsOptimal);
            AssertEvidenceProvesBound(graph, result);
            beyondClique += result.LowerBound > result.Clique.Count ? 1 : 0;
        }

        Assert.InRange(beyondClique, 20, 120);
    }

    [Fact]
    public void Branch_and_bound_alone_names_a_core()
    {
        Graph graph = Evidence.BlownUpCycle(5, 2);
        ColoringResult<int> result = graph.Solve(new Descent(new DSatur(), new BranchAndBound()));
        Assert.Equal((5, 10), (result.LowerBound, result.Core.Count));
    }

    private static void AssertEvidenceProvesBound(Graph graph, ColoringResult<int> result)
    {
        int tooFew = result.LowerBound - 1;
        if (result.Core.Count > 16)
        {
            Assert.Equal(new(result.LowerBound, true), Certificates.CheckCore(graph, result.Core, result.LowerBound));
        }
        else if (result.Core.Count > 0)
        {
            Assert.False(Oracle.CanColor(graph.Subgraph([.. result.Core]), tooFew, null, []));
        }
        else if (result.Clique.Count > tooFew)
        {
            Assert.True(Oracle.IsClique(graph, result.Clique));
        }
        else
        {
            long heaviest = Evidence.HeaviestSet(graph, vertex => result.BoundWeights.GetValueOrDefault(vertex));
            Assert.True(result.BoundWeights.Values.Sum(weight => (long)weight) > tooFew * heaviest);
        }
    }
}
