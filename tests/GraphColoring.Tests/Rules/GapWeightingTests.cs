using GraphColoring.Graphs;
using GraphColoring.Rules;
using GraphColoring.Search;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Rules;

public class GapWeightingTests
{
    private const int Size = 7;

    [Fact]
    public void A_clique_with_gaps_fits_its_least_span_from_any_start()
    {
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            Graph graph = Generate.Random(Size, 1, seed: 1);
            Dictionary<(int, int), int> drawn = graph.Edges().ToDictionary(edge => edge, _ => random.Next(1, 10));
            int Gap(int first, int second) => drawn[(Math.Min(first, second), Math.Max(first, second))];
            int[] gaps = [.. Enumerable.Range(0, Size).SelectMany(
                vertex => graph.Neighbors(vertex).ToArray().Select(neighbor => Gap(vertex, neighbor)))];
            int span = LeastSpan([], Gap);
            int[] start = [.. Enumerable.Range(0, Size).Select(_ => random.Next(span))];

            SearchContext context = Make.Context(2_000_000);
            int[]? colors = new GapWeighting(new RuleSet(graph, gaps), span, start, context.Pacer).Continue(context);

            Assert.True(colors is not null, $"Seed {seed} is stuck.");
            Assert.All(colors, color => Assert.InRange(color, 0, span - 1));
            Assert.DoesNotContain(drawn, pair => Math.Abs(colors[pair.Key.Item1] - colors[pair.Key.Item2]) < pair.Value);
        }
    }

    /// <summary>Tries every order of the vertices, each on the lowest color above those before it.</summary>
    private static int LeastSpan((int Vertex, int Color)[] placed, Func<int, int, int> gap) => placed.Length == Size
        ? placed[^1].Color + 1
        : Enumerable.Range(0, Size).Except(placed.Select(other => other.Vertex)).Min(vertex => LeastSpan(
            [.. placed, (vertex, placed.Select(other => other.Color + gap(other.Vertex, vertex)).DefaultIfEmpty().Max())],
            gap));
}
