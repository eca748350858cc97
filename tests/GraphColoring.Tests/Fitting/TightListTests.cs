using GraphColoring.Fitting;
using GraphColoring.Graphs;
using GraphColoring.Modeling;
using GraphColoring.Primitives;
using GraphColoring.Rules;
using GraphColoring.Search;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Fitting;

public class TightListTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Beliefs_complete_a_square_with_the_hardest_number_of_holes(int seed)
    {
        Graph graph = Rooks(35);
        int[][] lists = SquareWithHoles(35, 420, seed);

        int[]? colors = WithBeliefs(Narrowed(graph, lists), out SearchContext context, 30_000).Continue(context);

        AssertKeeps(graph, lists, colors);
    }

    [Fact]
    public void A_search_in_slices_ends_as_an_unbroken_one_does()
    {
        Model model = Narrowed(Rooks(25), SquareWithHoles(25, 250, seed: 1));
        int[]? unbroken = WithBeliefs(model, out SearchContext whole).Continue(whole);

        ListClauses search = WithBeliefs(model, out SearchContext context);
        int[]? sliced = null;
        while (sliced is null && !context.ShouldStop)
        {
            using IDisposable slice = context.Limit(7);
            sliced = search.Continue(context);
        }

        Assert.NotNull(unbroken);
        Assert.Equal(unbroken, sliced);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void Small_squares_with_random_lists_agree_with_brute_force(int outsiders)
    {
        const int Order = 6, Cells = Order * Order;
        int colored = 0, refuted = 0;
        for (int seed = 0; seed < 500; seed++)
        {
            // The outsiders are in no tight clique, so beliefs know nothing of them.
            var random = new RandomSource(seed);
            IEnumerable<(int, int)> extraEdges =
                from outsider in Enumerable.Range(Cells, outsiders)
                from other in Enumerable.Range(0, outsider)
                where random.Next(8) == 0
                select (other, outsider);
            Graph graph = Make.Graph(Cells + outsiders, [.. Rooks(Order).Edges(), .. extraEdges]);
            int[] DrawList(int _) => [.. random.Permutation(Order).Take(random.Next(3) == 0 ? 4 : 3)];
            int[][] lists = [.. Enumerable.Range(0, graph.VertexCount).Select(DrawList)];
            Model model = Narrowed(graph, lists);
            if (model.Contradiction is not null)
            {
                continue;
            }

            ListClauses search = WithBeliefs(model, out SearchContext context);
            int[]? colors = search.Continue(context);

            bool exists = Oracle.CanColor(graph, Order, (vertex, color) => lists[vertex].Contains(color), []);
            Assert.Equal(!exists, search.IsRefuted);
            refuted += exists ? 0 : 1;
            if (exists)
            {
                AssertKeeps(graph, lists, colors);
                colored++;
            }
        }

        Assert.True(colored > 5 && refuted > 5, $"{colored} were colored and {refuted} refuted.");
    }

    [Fact]
    public void Beliefs_suit_a_square_but_not_lists_with_a_color_to_spare()
    {
        static bool Suits(int colorCount)
        {
            int[][] lists = [.. Enumerable.Repeat(Enumerable.Range(0, colorCount).ToArray(), 36)];
            return ListClauses.SuitsBeliefs(new ListCore(Narrowed(Rooks(6), lists), Make.Context().Pacer));
        }

        Assert.True(Suits(6));
        Assert.False(Suits(7));
    }

    private static ListClauses WithBeliefs(Model model, out SearchContext context, long iterations = 100_000)
    {
        context = Make.Context(iterations);
        return ListClauses.WithBeliefs(new ListCore(model, context.Pacer), model.FixedColors(), context);
    }

    private static Model Narrowed(Graph graph, int[][] lists)
    {
        Pacer pacer = Make.Context().Pacer;
        var rule = new ListRule([.. lists.Select((list, vertex) => (vertex, ColorSet.Of(list)))], arePins: false);
        Model model = ModelBuilder.Build(new Statement(graph).With(rule));
        return Narrowing.WithNeeds(Narrowing.Within(model, lists.Max(list => list.Max()) + 1, pacer), pacer);
    }

    private static void AssertKeeps(Graph graph, int[][] lists, int[]? colors)
    {
        Assert.NotNull(colors);
        Assert.All(lists, (list, vertex) => Assert.Contains(colors[vertex], list));
        Assert.Equal(0, Oracle.Conflicts(graph, colors));
    }

    /// <summary>The cells of a square, each joined to the others of its row and its column.</summary>
    private static Graph Rooks(int order) => Make.Graph(
        order * order,
        from cell in Enumerable.Range(0, order * order)
        from other in Enumerable.Range(0, cell)
        where cell / order == other / order || cell % order == other % order
        select (other, cell));

    /// <summary>The lists of a Latin square from which random cells are erased, so that it can be completed.</summary>
    private static int[][] SquareWithHoles(int order, int holes, int seed)
    {
        var random = new RandomSource(seed);
        int[][] lists = [.. RandomSquare(order, random).Select(color => new[] { color })];
        foreach (int cell in random.Permutation(lists.Length).Take(holes))
        {
            lists[cell] = [.. Enumerable.Range(0, order)];
        }

        return lists;
    }

    // Each row is a perfect matching of the columns with colors that they lack, which exists by Hall's theorem.
    private static int[] RandomSquare(int order, RandomSource random)
    {
        int[] square = new int[order * order];
        bool[,] isUsed = new bool[order, order];
        for (int row = 0; row < order; row++)
        {
            int[] columnOf = [.. Enumerable.Repeat(-1, order)];
            bool Match(int column, HashSet<int> tried)
            {
                foreach (int color in random.Permutation(order).Where(color => !isUsed[column, color]))
                {
                    if (tried.Add(color) && (columnOf[color] < 0 || Match(columnOf[color], tried)))
                    {
                        columnOf[color] = column;
                        return true;
                    }
                }

                return false;
            }

            Assert.All(Enumerable.Range(0, order), column => Assert.True(Match(column, [])));
            foreach ((int color, int column) in columnOf.Index())
            {
                square[(row * order) + column] = color;
                isUsed[column, color] = true;
            }
        }

        return square;
    }
}
