using GraphColoring.Graphs;
using GraphColoring.Kernels;
using GraphColoring.LocalSearch;
using GraphColoring.Primitives;
using GraphColoring.Search;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Kernels;

public sealed class ConflictTableTests
{
    public static TheoryData<int, bool> Tables => new() { { 512, true }, { 256, true }, { 128, true }, { 128, false } };

    [Theory]
    [MemberData(nameof(Tables))]
    public void Counts_match_a_recount_after_random_moves(int width, bool dense)
    {
        // One table for all cases, so that reuse is tested too.
        var table = new ConflictTable(width, dense ? TablePath.Dense : TablePath.Sparse);
        Make.Graphs(1, 140).ForAll(25, (graph, random) =>
        {
            int colors = 1 + random.Next(30);
            table.Load(Candidate.Random(graph, colors, random));
            for (int move = 0; move < 200; move++)
            {
                table.Move(random.Next(graph.VertexCount), random.Next(colors));
            }

            AssertExact(table, graph, colors);
        });
    }

    [Theory]
    [MemberData(nameof(Tables))]
    public void The_best_move_is_the_best_that_is_allowed(int width, bool dense)
    {
        foreach ((Graph graph, int colors) in new[] { (Generate.Random(60, 0.5, 1), 7), (Generate.Random(600, 0.03, 2), 5), (Generate.Random(64, 0.95, 3), 27), (Make.Complete(4), 2) })
        {
            var table = new ConflictTable(width, dense ? TablePath.Dense : TablePath.Sparse);
            var start = Candidate.Random(graph, colors, new RandomSource(1));
            new TabuCol().Improve(start, Make.Context(graph.VertexCount / 2));
            table.LoadWithTabuList(start, Pacer.Unlimited());
            FollowTabuSearch(table, graph, colors, 400);
        }
    }

    [Theory]
    [MemberData(nameof(Tables))]
    public void A_growing_class_cannot_overflow_a_count(int width, bool dense)
    {
        Graph star = Make.Star(300);
        var table = new ConflictTable(width, dense ? TablePath.Dense : TablePath.Sparse);
        table.Load(Candidate.Random(star, 12, new RandomSource(1)));
        Assert.Equal(dense, table.IsDense);
        for (int vertex = 0; vertex <= 300; vertex++)
        {
            table.Move(vertex, 0);
            Assert.Equal(Oracle.Conflicts(star, table.Colors.ToArray()), table.Conflicts);
        }

        Assert.Equal((300, false), (table.Conflicts, table.IsDense));
        AssertExact(table, star, 12);
    }

    [Fact]
    public void A_search_keeps_its_tabu_list_when_the_cells_widen()
    {
        // A hub in a clique of five, whose leaves start in its color's way and must all leave it.
        Graph graph = Make.Graph(190, [.. Make.Star(189).Edges(), .. Make.Complete(5).Edges()]);
        var start = new Candidate(graph, 4);
        start.Assign([.. Enumerable.Range(0, 190).Select(vertex => vertex % 4)]);
        var table = new ConflictTable();
        table.LoadWithTabuList(start, Pacer.Unlimited());
        Assert.True(table.IsDense);
        FollowTabuSearch(table, graph, 4, 300);
        Assert.False(table.IsDense);
    }

    [Fact]
    public void A_graph_of_more_than_64_blocks_draws_ties_correctly()
    {
        Graph graph = Generate.PreferentialAttachment(4500, 3, 1);
        var table = new ConflictTable(Hardware.Width, TablePath.Dense);
        table.LoadWithTabuList(Candidate.Random(graph, 12, new RandomSource(1)), Pacer.Unlimited());
        FollowTabuSearch(table, graph, 12, 10);
        Assert.True(table.IsDense);
    }

    [Fact]
    public void No_argument_reaches_outside_the_table()
    {
        var table = new ConflictTable();
        Assert.Equal(0, table.ConflictingVertices.Length);
        Assert.Throws<ArgumentOutOfRangeException>(() => table.Delta(0, 0));
        table.Load(new Candidate(Make.Cycle(5), 3));
        foreach ((int vertex, int color) in new[] { (-1, 0), (5, 0), (0, -1), (0, 3), (int.MinValue, 0), (0, int.MaxValue) })
        {
            Assert.Throws<ArgumentOutOfRangeException>(() => table.Delta(vertex, color));
            Assert.Throws<ArgumentOutOfRangeException>(() => table.Move(vertex, color));
        }

        Assert.Throws<ArgumentException>(() => table.CopyTo(new Candidate(Make.Cycle(5), 3)));
    }

    private static void AssertExact(ConflictTable table, Graph graph, int colors)
    {
        int[] state = table.Colors.ToArray();
        int Count(int vertex, int color) => graph.Neighbors(vertex).ToArray().Count(neighbor => state[neighbor] == color);
        Assert.Equal(Oracle.Conflicts(graph, state), table.Conflicts);
        Assert.Equal(Enumerable.Range(0, state.Length).Where(vertex => Count(vertex, state[vertex]) > 0), table.ConflictingVertices.ToArray().Order());
        Assert.Equal(
            from vertex in Enumerable.Range(0, state.Length) from color in Enumerable.Range(0, colors) select Count(vertex, color) - Count(vertex, state[vertex]),
            from vertex in Enumerable.Range(0, state.Length) from color in Enumerable.Range(0, colors) select table.Delta(vertex, color));
    }

    // Keeps a tabu matrix of its own beside the table's, and checks each chosen move against all moves.
    private static void FollowTabuSearch(ConflictTable table, Graph graph, int colors, int iterations)
    {
        var random = new RandomSource(5);
        int[,] tabuUntil = new int[graph.VertexCount, colors];
        for (int now = 0, best = table.Conflicts; now < iterations && table.Conflicts > 0; now++, best = Math.Min(best, table.Conflicts))
        {
            Move[] allowed =
            [
                .. from vertex in table.ConflictingVertices.ToArray()
                   from color in Enumerable.Range(0, colors)
                   where color != table.Colors[vertex] && (tabuUntil[vertex, color] <= now || table.Conflicts + table.Delta(vertex, color) < best)
                   select new Move(vertex, color, table.Delta(vertex, color)),
            ];
            bool seesAll = table.IsDense || table.ActiveCount <= 64;
            Move move = table.BestMove(random, table.Conflicts - best);
            table.Tick();
            Assert.Equal(allowed.Length > 0, move.Exists);
            if (!move.Exists)
            {
                table.Pass();
                continue;
            }

            Assert.Contains(move, allowed.Where(other => !seesAll || other.Delta == allowed.Min(any => any.Delta)));
            int left = table.Recolor(move), tenure = 1 + random.Next(25);
            table.Forbid(move.Vertex, left, tenure);
            tabuUntil[move.Vertex, left] = now + 1 + tenure;
        }

        AssertExact(table, graph, colors);
    }
}
