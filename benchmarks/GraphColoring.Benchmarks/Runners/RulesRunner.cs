using System.CommandLine;
using System.Globalization;
using GraphColoring.Graphs;
using GraphColoring.IO;

namespace GraphColoring.Benchmarks.Runners;

/// <summary>Rules and costs on exam timetables, on frequency graphs, and at 100,000 vertices.</summary>
internal static class RulesRunner
{
    private const int LargeSize = 100_000;

    private static readonly Argument<string> Folder = new("folder") { Description = "A folder of instances with an index.tsv." };
    private static readonly Option<double> Seconds = new("--seconds") { Description = "The time for each.", DefaultValueFactory = _ => 10 };
    private static readonly Option<int> Threads = new("--threads") { DefaultValueFactory = _ => 2 };
    private static readonly Option<long> Seed = new("--seed") { DefaultValueFactory = _ => 1 };

    public static Command Command()
    {
        var large = new Command("large", "Capacities, and one new edge with a change cost, on 100,000 vertices with the default budget.");
        large.SetAction(_ => Large());
        return new Command("rules", "Rules and costs.")
        {
            OnFolder("spread", "Spreads each student's exams. The index needs file, slots and prototype_cost.", Spread),
            OnFolder("seats", "The fewest slots with limited seats. The index needs file, seats and prototype_slots.", Seats),
            OnFolder("frequencies", "The least span under separation. The index needs file and best_known.", Frequencies),
            large,
        };
    }

    private static Command OnFolder(string name, string description, Action<Instance[], ColoringOptions> run)
    {
        var command = new Command(name, description) { Folder, Seconds, Threads, Seed };
        command.SetAction(given =>
        {
            string folder = given.GetRequiredValue(Folder);
            string[][] rows = [.. File.ReadLines(Path.Combine(folder, "index.tsv")).Select(line => line.Split('\t'))];
            var options = new ColoringOptions
            {
                TimeLimit = TimeSpan.FromSeconds(given.GetValue(Seconds)),
                Threads = given.GetValue(Threads),
                Seed = given.GetValue(Seed),
            };
            run([.. rows.Skip(1).Select(row => new Instance(folder, rows[0].Zip(row).ToDictionary()))], options);
        });
        return command;
    }

    private static void Spread(Instance[] instances, ColoringOptions options)
    {
        double logSum = 0;
        foreach (Instance instance in instances)
        {
            string[][] students = instance.Students();
            CostResult<string> result = ColoringProblem.FromGroups(students).WithSpreadCost([16, 8, 4, 2, 1]).Optimize((int)instance["slots"], options);
            double cost = result.Cost / students.Length, ratio = cost / instance["prototype_cost"];
            logSum += Math.Log(ratio);
            Console.WriteLine($"{instance.Name,-14} {cost,8:0.000} for each student, {ratio:0.000} of the reference, {result.Iterations:N0} iterations");
        }

        Console.WriteLine($"Geometric mean: {Math.Exp(logSum / instances.Length):0.000} of the reference");
    }

    private static void Seats(Instance[] instances, ColoringOptions options) => CountColors(instances, "prototype_slots", options, instance =>
    {
        string[][] students = instance.Students();
        Dictionary<string, int> sitting = students.SelectMany(exams => exams.Distinct()).CountBy(exam => exam).ToDictionary();
        return ColoringProblem.FromGroups(students).WithWeights(exam => sitting[exam]).WithCapacity(instance["seats"]);
    });

    private static void Frequencies(Instance[] instances, ColoringOptions options) => CountColors(instances, "best_known", options, instance =>
    {
        var file = GraphFile.Read(instance.File, new ReadOptions { KeepWeights = true });
        return file.Problem.WithEdgeWeights(file.EdgeWeight).WithSeparation();
    });

    private static void CountColors(Instance[] instances, string column, ColoringOptions options, Func<Instance, ColoringProblem<string>> load)
    {
        List<double> gaps = [];
        foreach (Instance instance in instances)
        {
            ColoringResult<string> result = load(instance).Solve(options);
            gaps.Add(result.ColorCount - instance[column]);
            Console.WriteLine(
                $"{instance.Name,-14} {result.ColorCount,4} colors, reference {instance[column],4}, bound {result.LowerBound,4}, {result.Elapsed.TotalSeconds:0.00} s");
        }

        Console.WriteLine($"At or below the reference: {gaps.Count(gap => gap <= 0)} of {gaps.Count}. The most above it: {gaps.Max()}");
    }

    private static void Large()
    {
        Graph graph = ScaleRunner.Large(LargeSize);
        ColoringProblem<int> problem = ColoringProblem.From(graph);
        foreach (int capacity in (int[])[10, 5000])
        {
            Measure($"Capacity {capacity}", () => problem.WithCapacity(capacity).Solve().ToString());
        }

        Measure("Weights from 1 to 40, capacity 500", () => problem.WithWeights(vertex => 1 + (vertex % 40)).WithCapacity(500).Solve().ToString());

        // The two busiest vertices of the largest class are the hardest to part.
        ColoringResult<int> before = problem.Solve();
        int[] ends = [.. before.Classes.MaxBy(members => members.Count)!.OrderByDescending(graph.Degree).Take(2)];
        var grown = new GraphBuilder(LargeSize);
        foreach ((int first, int second) in graph.Edges().Append((ends[0], ends[1])))
        {
            grown.AddEdge(first, second);
        }

        ColoringProblem<int> changed = ColoringProblem.From(grown.Build()).WithChangeCost(before.Colors);
        Measure("One new edge", () => $"{changed.Optimize(before.ColorCount).Cost} vertices move");
    }

    private static void Measure(string title, Func<string> run)
    {
        (long bytes, long start) = (GC.GetTotalAllocatedBytes(), TimeProvider.System.GetTimestamp());
        string outcome = run();
        double seconds = TimeProvider.System.GetElapsedTime(start).TotalSeconds;
        Console.WriteLine($"{title}: {outcome}, {seconds:0.00} s, {(GC.GetTotalAllocatedBytes() - bytes) / 1e6:0} MB allocated");
    }

    /// <summary>A row of the index.</summary>
    private sealed class Instance(string folder, Dictionary<string, string> row)
    {
        public string Name => Path.GetFileNameWithoutExtension(File);

        public string File => Path.Combine(folder, row["file"]);

        public double this[string column] => double.Parse(row[column], CultureInfo.InvariantCulture);

        public string[][] Students() =>
            [.. System.IO.File.ReadLines(File).Select(line => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).Where(exams => exams.Length > 0)];
    }
}
