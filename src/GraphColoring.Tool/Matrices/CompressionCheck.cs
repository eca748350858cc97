using GraphColoring.Derivatives;
using GraphColoring.Tool.Commands;

namespace GraphColoring.Tool.Matrices;

/// <summary>Checks a saved result of <c>compress</c> against its matrix.</summary>
internal static class CompressionCheck
{
    public static string Describe(SparsityPattern pattern) =>
        $"a matrix of {pattern.RowCount} by {pattern.ColumnCount} with {pattern.EntryCount} entries";

    /// <summary>What is wrong with the colors, and with what the result says of them.</summary>
    public static IEnumerable<string> Faults(SavedCompression saved, CompressionProblem problem)
    {
        IReadOnlyList<(int Row, int Column)> lost;
        try
        {
            lost = problem.FindUnrecoverable(saved.ColumnColors, saved.RowColors);
        }
        catch (ArgumentException misfit)
        {
            return [Cli.Cause(misfit)];
        }

        return lost
            .Select(entry => $"The entry in row {entry.Row + 1} and column {entry.Column + 1} cannot be recovered.")
            .Concat(FalseClaims(saved));
    }

    /// <summary>Searches until the result's lower bound is proven or refuted, or the budget ends.</summary>
    public static Compression SolveAgain(SavedCompression saved, CompressionProblem problem, ColoringOptions budget)
    {
        using var interrupt = new Interrupt();
        ColoringOptions options = budget with { TargetColors = Math.Max(1, saved.LowerBound - 1) };
        return problem.WithWarmStart(saved.ColumnColors, saved.RowColors).Solve(options, interrupt.Token);
    }

    private static IEnumerable<string> FalseClaims(SavedCompression saved)
    {
        static int Count(int[] colors) => colors.Append(Compression.LeftOut).Max() + 1;
        int products = Count(saved.ColumnColors) + Count(saved.RowColors);
        if (saved.Products != products)
        {
            yield return $"It claims {CompressionWriter.Products(saved.Products)}, and its colors make {products}.";
        }

        if (saved.LowerBound > products)
        {
            yield return $"Its lower bound of {saved.LowerBound} is above its {CompressionWriter.Products(products)}.";
        }

        if (saved.IsOptimal && saved.LowerBound < products)
        {
            yield return $"It claims to be optimal, and its lower bound is only {saved.LowerBound}.";
        }
    }
}
