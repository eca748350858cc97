using GraphColoring.Fitting;
using GraphColoring.Graphs;
using GraphColoring.Modeling;
using GraphColoring.Primitives;
using GraphColoring.Rules;
using GraphColoring.Search;

namespace GraphColoring.Tests.Fitting;

public sealed class StackingTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(1_000_000)]
    public void A_planted_perfect_packing_is_found_whatever_the_number_of_colors(int unit)
    {
        for (int seed = 0; seed < 10; seed++)
        {
            Puzzle puzzle = Puzzle.Of(Planted(new RandomSource(seed), duration: 16, height: 100, unit));
            Assert.Equal(100 * unit, puzzle.Span(Descend(puzzle, 100 * unit, new SearchContext(seed, 1_000_000))!));
        }
    }

    [Fact]
    public void The_heaviest_clique_of_buffers_is_their_peak_load()
    {
        var random = new RandomSource(1);
        for (int round = 0; round < 50; round++)
        {
            Lifetime[] buffers = [.. Enumerable.Range(0, 1 + round).Select(_ => random.Next(30))
                .Select(start => new Lifetime(start, start + 1 + random.Next(12), 1 + random.Next(1000)))];
            int peak = buffers.Max(one => buffers.Where(other => other.IsAlive(one.Start)).Sum(other => other.Size));
            Assert.Equal(peak, StackingCliques.Heaviest(Puzzle.Of(buffers).ToModel(), Pacer.Unlimited()));
        }
    }

    [Fact]
    public void Small_mixes_of_rules_end_at_the_span_that_brute_force_finds()
    {
        for (int seed = 0; seed < 150; seed++)
        {
            Puzzle puzzle = Puzzle.Draw(new RandomSource(seed), count: 5, edges: 6, orders: seed % 3);
            int least = Enumerable.Range(1, 40).First(span => puzzle.CanExtend([], span));
            Assert.InRange(StackingCliques.Heaviest(puzzle.ToModel(), Pacer.Unlimited()), 1, least);
            Assert.Equal(least, puzzle.Span(Descend(puzzle, 0, new SearchContext(seed, 3000))!));
        }
    }

    [Fact]
    public void Every_coloring_keeps_a_capacity_beside_the_other_rules()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            Puzzle puzzle = Puzzle.Draw(new RandomSource(seed), count: 20, edges: 30, orders: 6) with { Capacity = 3 };
            Assert.NotNull(Descend(puzzle, 0, new SearchContext(seed, 5000)));
        }
    }

    [Fact]
    public void Pauses_do_not_change_the_coloring()
    {
        Puzzle puzzle = Puzzle.Draw(new RandomSource(1), count: 60, edges: 400, orders: 10);
        Assert.Equal(
            Descend(puzzle, 0, new SearchContext(1, 20_000)),
            Descend(puzzle, 0, new SearchContext(1, 20_000), turn: 7));
    }

    [Fact]
    public void A_run_is_dropped_when_the_caller_asks_for_less_than_its_target()
    {
        Puzzle puzzle = Puzzle.Of(Planted(new RandomSource(1), duration: 16, height: 100, unit: 1));
        var stacking = new Stacking(puzzle.ToModel());
        Assert.Null(stacking.Continue(1000, 0, new SearchContext(1, 10)));
        Assert.Null(stacking.Continue(99, 0, new SearchContext(1, 1000)));
        Assert.Equal(100, puzzle.Span(stacking.Continue(100, 0, new SearchContext(1, 1_000_000))!));
    }

    [Fact]
    public void A_long_chain_of_orders_takes_one_step_a_vertex()
    {
        const int Count = 20_000;
        int[] widths = [.. Enumerable.Repeat(40_000, Count)], alignments = [.. Enumerable.Repeat(1, Count)];
        var chain = new Puzzle(widths, alignments, [], [.. Enumerable.Range(1, Count - 1).Select(v => (v - 1, v, 0))]);
        int[]? colors = new Stacking(chain.ToModel()).Continue(ColorSet.MostColors, 0, new SearchContext(1, Count + 2));
        Assert.Equal(Enumerable.Range(0, Count).Select(vertex => 40_000 * vertex), colors);
    }

    /// <summary>Asks for ever fewer colors, recounts each coloring, and returns the last.</summary>
    private static int[]? Descend(Puzzle puzzle, int enough, SearchContext context, long turn = long.MaxValue)
    {
        var stacking = new Stacking(puzzle.ToModel());
        (int[]? best, int colorCount) = (null, ColorSet.MostColors);
        while (colorCount >= enough && !context.ShouldStop)
        {
            using IDisposable limit = context.Limit(turn);
            if (stacking.Continue(colorCount, 0, context) is { } colors)
            {
                Assert.True(puzzle.Allows(colors));
                Assert.InRange(puzzle.Span(colors), 1, colorCount);
                (best, colorCount) = (colors, puzzle.Span(colors) - 1);
            }
        }

        return best;
    }

    /// <summary>Fills a rectangle of time and memory with buffers, always at its lowest gap.</summary>
    private static Lifetime[] Planted(RandomSource random, int duration, int height, int unit)
    {
        int[] levels = new int[duration];
        List<Lifetime> buffers = [];
        while (levels.Min() is var level && level < height)
        {
            int start = Array.IndexOf(levels, level), gap = levels.Skip(start).TakeWhile(top => top == level).Count();
            (int length, int size) = (1 + random.Next(gap), Math.Min(height - level, 5 * (1 + random.Next(6))));
            buffers.Add(new Lifetime(start, start + length, size * unit));
            levels.AsSpan(start, length).Fill(level + size);
        }

        return [.. random.Permutation(buffers.Count).Select(index => buffers[index])];
    }

    private sealed record Lifetime(int Start, int End, int Size)
    {
        public bool IsAlive(int time) => Start <= time && time < End;
    }

    /// <summary>A problem that checks colorings by the rules' definitions.</summary>
    private sealed record Puzzle(int[] Widths, int[] Alignments, (int, int)[] Edges, (int, int, int)[] Orders)
    {
        /// <summary>How many vertices may cover one color.</summary>
        public int? Capacity { get; init; }

        public static Puzzle Of(Lifetime[] buffers)
        {
            IEnumerable<(int, int)> edges =
                from second in Enumerable.Range(0, buffers.Length)
                from first in Enumerable.Range(0, second)
                where buffers[first].IsAlive(buffers[second].Start) || buffers[second].IsAlive(buffers[first].Start)
                select (first, second);
            return new([.. buffers.Select(buffer => buffer.Size)], [.. buffers.Select(_ => 1)], [.. edges], []);
        }

        public static Puzzle Draw(RandomSource random, int count, int edges, int orders)
        {
            int[] Numbers(int most) => [.. Enumerable.Range(0, count).Select(_ => 1 + random.Next(most))];
            IEnumerable<(int First, int Second)> Pairs(int pairs) => Enumerable.Range(0, pairs)
                .Select(_ => 1 + random.Next(count - 1))
                .Select(second => (random.Next(second), second));
            (int, int, int)[] lagged = [.. Pairs(orders).Select(pair => (pair.First, pair.Second, random.Next(2)))];
            return new(Numbers(4), Numbers(3), [.. Pairs(edges)], lagged);
        }

        public Model ToModel()
        {
            var graph = new GraphBuilder(Widths.Length);
            Array.ForEach(Edges, edge => graph.AddEdge(edge.Item1, edge.Item2));
            Statement statement = new Statement(graph.Build()) { Widths = Widths }
                .With(new WidthRule(Alignments))
                .With(new OrderRule(Orders));
            statement = Capacity is { } most ? statement.With(new CapacityRule([most], isUniform: true)) : statement;
            return Contradictions.Screen(ModelBuilder.Build(statement), ColorSet.MostColors);
        }

        public int Span(int[] colors) => colors.Zip(Widths, (color, width) => color + width).Max();

        /// <summary>Whether the colors of the first few vertices keep the rules. Pairs name the lower first.</summary>
        public bool Allows(int[] colors)
        {
            bool IsBelow(int lower, int upper, int lag = 0) => colors[lower] + Widths[lower] + lag <= colors[upper];
            int Load(int color) => colors.Where((first, v) => first <= color && color < first + Widths[v]).Count();
            return colors.Index().All(entry => entry.Item >= 0 && entry.Item % Alignments[entry.Index] == 0)
                && Edges.All(edge => edge is var (a, b) && (b >= colors.Length || IsBelow(a, b) || IsBelow(b, a)))
                && Orders.All(order => order is var (a, b, lag) && (b >= colors.Length || IsBelow(a, b, lag)))
                && (Capacity is null || colors.Max(Load) <= Capacity);
        }

        public bool CanExtend(int[] colors, int span) => Allows(colors)
            && (colors.Length == Widths.Length || Enumerable.Range(0, Math.Max(0, span + 1 - Widths[colors.Length]))
                .Any(color => CanExtend([.. colors, color], span)));
    }
}
