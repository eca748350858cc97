using GraphColoring.Costs;
using GraphColoring.Fitting;
using GraphColoring.Modeling;
using GraphColoring.Search;

namespace GraphColoring.Improving;

/// <summary>Colorings that are built with the costs in view, which annealing would be slow to come to.</summary>
internal static class Starts
{
    // A vertex looks for its favorite among so many of its colors.
    private const int MostColors = 256;

    /// <summary>Descends from a coloring that keeps the rules, offers what comes of it, and returns its cost.</summary>
    public static double Descend(Objective objective, int[] colors, SearchContext context)
    {
        double cost = objective.Offer(colors, context.Pacer);
        if (objective.IsOptimal || context.ShouldStop)
        {
            return cost;
        }

        var walker = new Walker(objective, colors, context.Pacer);
        using (context.Turn(0.5, long.MaxValue))
        {
            walker.Descend(context);
        }

        walker.Settle(context.Pacer);
        return walker.Cost;
    }

    /// <summary>
    /// Gives each vertex the color that it would choose if no rule held, and mends that. If it beats the best coloring,
    /// those colors become the vertices' home.
    /// </summary>
    public static void FromFavorites(Objective objective, SearchContext context)
    {
        (Model model, double before) = (objective.Model, objective.BestCost);
        var ledger = new Ledger(objective, objective.Best!);
        int Favorite(int vertex)
        {
            (int favorite, double least) = (Plan.Uncolored, double.PositiveInfinity);
            foreach (int color in model.Colors(vertex).Take(MostColors))
            {
                double price = ledger.Price(vertex, color);
                (favorite, least) = price < least
                    ? (color, price)
                    : (price == least ? Plan.Uncolored : favorite, least);
            }

            context.Pacer.Tick(50 + ledger.TakeWork());
            return favorite;
        }

        int[] favorites = [.. model.Vertices.Select(Favorite)];
        var kept = new Placement(model).StartFrom(favorites, context.Pacer);
        int wished = favorites.Count(color => color >= 0);
        int granted = favorites.Where((color, v) => color >= 0 && kept.Colors[v] == color).Count();
        if (2 * granted > wished && Mend(objective, kept.Colors, favorites, context) < before)
        {
            objective.Home = favorites;
        }
    }

    /// <summary>
    /// Renames the classes of a plain coloring to suit the rules and the costs, and returns what that costs.
    /// </summary>
    public static double FromPlain(Objective objective, Coloring plain, SearchContext context)
    {
        var ledger = new Ledger(objective, objective.Best!);
        double Price(int vertex, int color) => objective.Model.Allows(vertex, color) ? ledger.Price(vertex, color) : 0;
        int[] renamed = Renaming.Of(objective.Model, plain, plain.ColorCount, Price, context);
        return Mend(objective, renamed, renamed, context);
    }

    /// <summary>Mends colors that may break rules in a short turn, descends from there, and returns the cost.</summary>
    public static double Mend(Objective objective, int[] colors, int[] home, SearchContext context)
    {
        int[]? mended;
        using (context.Turn(0.25, 2_000_000 + (1000 * objective.Model.Size)))
        {
            mended = new LocalRepair(objective.Model, colors, home, context.Pacer).Continue(context);
        }

        return mended is null ? double.PositiveInfinity : Descend(objective, mended, context);
    }
}
