using GraphColoring.Bounds;
using GraphColoring.Derivatives.Structure;
using GraphColoring.Graphs;
using GraphColoring.Search;

namespace GraphColoring.Derivatives.Bounds;

/// <summary>Numbers of products that a problem is proven to need.</summary>
internal static class LowerBounds
{
    /// <summary>For one side, the longest line. Otherwise, a count over the whole matrix.</summary>
    public static int Quick(Formulation problem)
    {
        if (problem.IsOneSided)
        {
            return problem.Graph.MaxDegree(ofRows: problem.Sides == Sides.Columns);
        }

        // A product has a value for each row or each column. In a symmetric matrix, a value can give two entries.
        SparseRows pattern = problem.Pattern;
        long longest = Math.Max(1, Math.Max(pattern.RowCount, pattern.ColumnCount));
        long entriesPerProduct = problem.Sides == Sides.Symmetric ? 2 * longest : longest;
        int products = (int)((pattern.EntryCount + entriesPerProduct - 1) / entriesPerProduct);
        return problem.Sides == Sides.Symmetric ? new CountingBound(problem).FewestForWhole(products) : products;
    }

    /// <summary>The fewest products that counting does not rule out, or 0 if the budget ends first.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="enough">A number of products that is known to suffice.</param>
    /// <param name="context">The budget.</param>
    public static int ByCounting(Formulation problem, int enough, SearchContext context)
    {
        // What rules out a palette rules out every smaller one, so the walk follows the edge of those that are left.
        var counting = new CountingBound(problem);
        int least = enough;
        for (int rows = 0; rows < least && (rows == 0 || problem.Sides == Sides.Both);)
        {
            if (context.ShouldStop)
            {
                return 0;
            }

            if (counting.RulesOut(new Palette(rows, least - 1 - rows), context.Pacer))
            {
                rows++;
            }
            else
            {
                least--;
            }
        }

        return least;
    }

    /// <summary>
    /// Neighbors that both have a diagonal entry need different colors, so a clique of them is a bound.
    /// </summary>
    public static int ByClique(EntryGraph graph, SearchContext context)
    {
        bool[] hasLoop = [.. Enumerable.Range(0, graph.VertexCount).Select(graph.HasLoop)];
        if (!hasLoop.Contains(true))
        {
            return 0;
        }

        var builder = new GraphBuilder(graph.VertexCount);
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            foreach (int neighbor in graph.Neighbors(vertex))
            {
                if (neighbor > vertex && hasLoop[vertex] && hasLoop[neighbor])
                {
                    builder.AddEdge(vertex, neighbor);
                }
            }

            context.Pacer.Tick(5L * graph.Degree(vertex));
        }

        return new GreedyClique().Find(builder.Build(), context).ColorCount;
    }
}
