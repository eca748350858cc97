using System.CommandLine;
using System.Diagnostics;
using GraphColoring.Derivatives;
using GraphColoring.Tests.Derivatives;

namespace GraphColoring.Benchmarks.Runners;

/// <summary>The time to color a large stencil without search, and to recover it.</summary>
internal static class StencilRunner
{
    private const int Repeats = 3;

    private static readonly Option<int> Side = new("--side") { DefaultValueFactory = _ => 1000 };

    public static Command Command()
    {
        var command = new Command("stencils", "Coloring and recovery on a grid of a million points.") { Side };
        command.SetAction(given => Run(given.GetValue(Side)));
        return command;
    }

    private static void Run(int side)
    {
        Console.WriteLine("| Stencil | Problem | Products | First, s | Best, s | Recovery, ms | Passes | Error |");
        Console.WriteLine("|---|---|--:|--:|--:|--:|--:|--:|");
        foreach (int points in (int[])[5, 9])
        {
            SparsityPattern pattern = Patterns.Stencil(side, points);
            Measure($"{points}-point | star", () => new(pattern, Sides.Symmetric));
            Measure($"{points}-point | acyclic", () => new(pattern, Sides.Symmetric, Recovery.Substitution));
            Measure($"{points}-point | columns", () => new(pattern));
        }
    }

    // The time covers stating the problem, the coloring, its check and the plan for recovery.
    private static void Measure(string name, Func<CompressionProblem> state)
    {
        Compression? result = null;
        double[] coloring = Times(() => result = state().Solve(new() { MaxIterations = 0 }));
        var matrix = new KnownMatrix(result!, seed: 1);
        double[] values = new double[matrix.Values.Length];
        double recovery = Times(() => result!.Recover(matrix.ColumnProducts, matrix.RowProducts, values)).Min();
        double pass = Times(() => Scale(matrix.Values, values)).Min();
        Console.WriteLine($"| {name} | {result!.Products} | {coloring[0]:0.00} | {coloring.Min():0.00} "
            + $"| {1000 * recovery:0} | {recovery / pass:0.0} | {matrix.RecoveryError():0.#e0} |");
    }

    /// <summary>A plain pass over the entries, which reads one array and writes another.</summary>
    private static void Scale(double[] source, double[] target)
    {
        for (int entry = 0; entry < source.Length; entry++)
        {
            target[entry] = 2 * source[entry];
        }
    }

    private static double[] Times(Action action)
    {
        double[] seconds = new double[Repeats];
        foreach (ref double time in seconds.AsSpan())
        {
            GC.Collect();
            long start = Stopwatch.GetTimestamp();
            action();
            time = Stopwatch.GetElapsedTime(start).TotalSeconds;
        }

        return seconds;
    }
}
