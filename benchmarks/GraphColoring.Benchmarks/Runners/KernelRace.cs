using System.CommandLine;
using System.Diagnostics;
using GraphColoring.Graphs;
using GraphColoring.Kernels;
using GraphColoring.LocalSearch;
using GraphColoring.Search;
using MathNet.Numerics.Statistics;

namespace GraphColoring.Benchmarks.Runners;

/// <summary>The time of a tabu iteration at each vector width, beside PartialCol's and HEAD's, in one run.</summary>
internal static class KernelRace
{
    private const int Iterations = 1_000_000;

    private static readonly (string Graph, int Colors)[] Cases =
    [
        ("DSJC250.5", 27), ("DSJC500.1", 11), ("DSJC500.5", 48), ("DSJC500.9", 125), ("DSJC1000.1", 20),
        ("DSJC1000.5", 83), ("le450_25c", 25), ("flat1000_76_0", 82), ("latin_square_10", 98),
    ];

    public static Command Command()
    {
        var runs = new Option<int>("--runs") { Description = "Seeds for each figure.", DefaultValueFactory = _ => 3 };
        var command = new Command("kernel", "Nanoseconds per tabu iteration, from a random start.") { GraphFolder.Argument, HeadProgram.Option, runs };
        command.SetAction(given => Run(new GraphFolder(given.GetRequiredValue(GraphFolder.Argument)), given.GetValue(HeadProgram.Option), given.GetValue(runs)));
        return command;
    }

    private static void Run(GraphFolder folder, string? program, int runs)
    {
        Console.WriteLine("| Graph | k | HEAD | 512-bit | 256-bit | 128-bit | PartialCol | Ratio | HEAD's conflicts | Ours |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
        var times = new List<double[]>();
        foreach ((string name, int colors) in Cases)
        {
            Graph graph = folder.Load(name);
            using HeadProgram? head = program is null ? null : new HeadProgram(program, graph, colors);
            Func<int, (double, int)>[] racers =
            [
                seed => head?.TabuCol(Iterations, seed) ?? (double.NaN, 0),
                .. ((int[])[512, 256, 128]).Select(width => (Func<int, (double, int)>)(seed =>
                    width > Hardware.Width ? (double.NaN, 0) : Time(Searches.TabuCol(width), graph, colors, seed))),
                seed => Time(new PartialCol { Stopping = Stopping.Never }, graph, colors, seed),
            ];

            // Seed by seed, so that a slow spell of the machine hits all racers alike.
            (double, int)[][] bySeed = [.. Enumerable.Range(1, runs).Select(seed => racers.Select(racer => racer(seed)).ToArray())];
            (double Seconds, int Conflicts)[][] results = [.. racers.Select((_, racer) => bySeed.Select(round => round[racer]).ToArray())];
            double[] row = [.. results.Select(result => result.Select(run => run.Seconds * 1e9 / Iterations).Median())];
            times.Add(row);
            Console.WriteLine($"| {name} | {colors} | {Cells(row)} | {results[0].Average(run => run.Conflicts):0.0} | {results[3].Average(run => run.Conflicts):0.0} |");
        }

        Console.WriteLine($"| Geometric mean | | {Cells([.. times[0].Select((_, column) => times.Select(row => row[column]).GeometricMean())])} | | |");
    }

    private static string Cells(double[] row) =>
        $"{string.Join(" | ", row.Select(time => double.IsNaN(time) ? "" : $"{time:N0}"))} | {row[0] / row.Skip(1).First(double.IsFinite):0.0}";

    private static (double, int) Time(ILocalSearch search, Graph graph, int colors, int seed)
    {
        var context = new SearchContext(seed, Iterations);
        var candidate = Candidate.Random(graph, colors, context.Random);
        var clock = Stopwatch.StartNew();
        search.Improve(candidate, context);
        return (clock.Elapsed.TotalSeconds * Iterations / context.Iterations, candidate.Cost);
    }
}
