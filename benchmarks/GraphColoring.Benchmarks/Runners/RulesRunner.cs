using System.CommandLine;
using System.Globalization;
using GraphColoring.Graphs;
using GraphColoring.IO;

namespace GraphColoring.Benchmarks.Runners;

/// <summary>Rules and costs on exam timetables, on frequency graphs, and at 100,000 vertices.</summary>
internal static class RulesRunner
{
    private const int LargeSize = 100_000;

    private static readonly Argument<string> Folder = new("folder") { Description = "Instances and their index.tsv." };
    private static readonly Option<double> Seconds =
        new("--seconds") { Description = "The time for each run.", DefaultValueFactory = _ => 10 };

    private static readonly Option<long?> Iterations =
        new("--iterations") { Description = "Iterations in place of the time, or 0 for the default budget." };

    private static readonly Option<int> Threads = new("--threads") { DefaultValueFactory = _ => 2 };
    private static readonly Option<int> Seeds =
        new("--seeds") { Description = "Runs the seeds from 1 to this.", DefaultValueFactory = _ => 1 };

    private static readonly Option<string[]> Only =
        new("--only") { Description = "Names of instances.", AllowMultipleArgumentsPerToken = true };

    public static Command Command()
    {
        var large = new Command("large", "Capacities, and one new edge, on 100,000 vertices.");
        large.SetAction(_ => Large());
        return new Command("rules", "Rules and costs.")
        {
            OnFolder("spread", "Spreads exams out. The index needs file, slots and prototype_cost.", Spread),
            OnFolder("seats", "The fewest slots. The index needs file, seats and prototype_slots.", Seats),
            OnFolder("frequencies", "The least span. The index needs file and best_known.", Frequencies),
            large,
        };
    }

    private static Command OnFolder(string name, string description, Func<Instance, ColoringOptions, Score> run)
    {
        var command = new Command(name, description) { Folder, Seconds, Iterations, Threads, Seeds, Only };
        command.SetAction(given =>
        {
            List<Score> scores = [];
            foreach (Instance instance in Instances(given))
            {
                for (int seed = 1; seed <= given.GetValue(Seeds); seed++)
                {
                    scores.Add(run(instance, Options(given, seed)));
                    Console.WriteLine($"{instance.Name,-10} seed {seed,2}: {scores[^1]}");
                }
            }

            Summarize(scores);
        });
        return command;
    }

    private static IEnumerable<Instance> Instances(ParseResult given)
    {
        string folder = given.GetRequiredValue(Folder);
        string[][] rows = [.. File.ReadLines(Path.Combine(folder, "index.tsv")).Select(line => line.Split('\t'))];
        Dictionary<string, Instance> all = rows.Skip(1)
            .Select(row => new Instance(folder, rows[0].Zip(row).ToDictionary()))
            .ToDictionary(instance => instance.Name);
        return given.GetValue(Only) is { Length: > 0 } names ? names.Select(name => all[name]) : all.Values;
    }

    private static ColoringOptions Options(ParseResult given, int seed) => new()
    {
        TimeLimit = given.GetValue(Iterations) is null ? TimeSpan.FromSeconds(given.GetValue(Seconds)) : null,
        MaxIterations = given.GetValue(Iterations) > 0 ? given.GetValue(Iterations) : null,
        Threads = given.GetValue(Threads),
        Seed = seed,
    };

    private static void Summarize(List<Score> scores)
    {
        Console.WriteLine(
            $"Geometric mean of the ratios: {Math.Exp(scores.Average(score => Math.Log(score.Ratio))):0.0000}");
        Console.WriteLine($"At or below the reference: {scores.Count(score => score.Ratio <= 1)} of {scores.Count}");
        Console.WriteLine($"The most above it: {scores.Max(score => score.Value - score.Reference):0.###}");
    }

    /// <summary>The cost for each student.</summary>
    private static Score Spread(Instance instance, ColoringOptions options)
    {
        string[][] students = instance.Students();
        CostResult<string> result = ColoringProblem.FromGroups(students)
            .WithSpreadCost([16, 8, 4, 2, 1])
            .Optimize((int)instance["slots"], options);
        return new(result.Cost / students.Length, instance["prototype_cost"], result.Iterations, result.Elapsed);
    }

    private static Score Seats(Instance instance, ColoringOptions options)
    {
        string[][] students = instance.Students();
        var sitting = students.SelectMany(exams => exams.Distinct()).CountBy(exam => exam).ToDictionary();
        ColoringResult<string> result = ColoringProblem.FromGroups(students)
            .WithWeights(exam => sitting[exam])
            .WithCapacity(instance["seats"])
            .Solve(options);
        return new(result.ColorCount, instance["prototype_slots"], result.Iterations, result.Elapsed);
    }

    private static Score Frequencies(Instance instance, ColoringOptions options)
    {
        var file = GraphFile.Read(instance.Path, new ReadOptions { KeepWeights = true });
        ColoringResult<string> result = file.Problem.WithEdgeWeights(file.EdgeWeight).WithSeparation().Solve(options);
        return new(result.ColorCount, instance["best_known"], result.Iterations, result.Elapsed);
    }

    private static void Large()
    {
        Graph graph = ScaleRunner.Large(LargeSize);
        ColoringProblem<int> problem = ColoringProblem.From(graph);
        foreach (int capacity in (int[])[10, 5000])
        {
            Measure($"Capacity {capacity}", () => problem.WithCapacity(capacity).Solve().ToString());
        }

        ColoringProblem<int> weighted = problem.WithWeights(vertex => 1 + (vertex % 40));
        Measure("Weights from 1 to 40, capacity 500", () => weighted.WithCapacity(500).Solve().ToString());

        ColoringResult<int> before = problem.Solve();
        Console.WriteLine($"Before the new edge: {before}");
        int[] members = [.. before.Classes.MaxBy(members => members.Count)!.OrderByDescending(graph.Degree)];
        AddEdge(graph, before, members[members.Length / 2], members[(members.Length / 2) + 1]);
        AddEdge(graph, before, members[members.Length / 100], members[(members.Length / 100) + 1]);

        // Parting the two busiest vertices is the worst case, and needs more than the default budget.
        AddEdge(graph, before, members[0], members[1], new ColoringOptions { MaxIterations = 3_000_000 });
    }

    private static void AddEdge(
        Graph graph, ColoringResult<int> before, int first, int second, ColoringOptions? options = null)
    {
        var grown = new GraphBuilder(graph.VertexCount);
        foreach ((int from, int to) in graph.Edges().Append((first, second)))
        {
            grown.AddEdge(from, to);
        }

        ColoringProblem<int> changed = ColoringProblem.From(grown.Build()).WithChangeCost(before.Colors);
        string title = $"One new edge between degrees {graph.Degree(first)} and {graph.Degree(second)}";
        Measure(title, () => $"{changed.Optimize(before.ColorCount, options).Cost} vertices move");
    }

    private static void Measure(string title, Func<string> run)
    {
        (long bytes, long start) = (GC.GetTotalAllocatedBytes(), TimeProvider.System.GetTimestamp());
        string outcome = run();
        double seconds = TimeProvider.System.GetElapsedTime(start).TotalSeconds;
        double megabytes = (GC.GetTotalAllocatedBytes() - bytes) / 1e6;
        Console.WriteLine($"{title}: {outcome}, {seconds:0.00} s, {megabytes:0} MB allocated");
    }

    private sealed record Score(double Value, double Reference, long Iterations, TimeSpan Elapsed)
    {
        public double Ratio => Value / Reference;

        public override string ToString() =>
            $"{Value,7:0.###} is {Ratio:0.000} of {Reference}, "
            + $"{Iterations:N0} iterations, {Elapsed.TotalSeconds:0.00} s";
    }

    /// <summary>A row of the index.</summary>
    private sealed class Instance(string folder, Dictionary<string, string> row)
    {
        public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

        public string Path => System.IO.Path.Combine(folder, row["file"]);

        public double this[string column] => double.Parse(row[column], CultureInfo.InvariantCulture);

        public string[][] Students() =>
        [
            .. File.ReadLines(Path)
                .Select(line => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
                .Where(exams => exams.Length > 0),
        ];
    }
}
