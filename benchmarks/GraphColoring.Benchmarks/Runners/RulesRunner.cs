using System.CommandLine;
using System.Globalization;
using GraphColoring.Graphs;
using GraphColoring.IO;
using GraphColoring.Primitives;

namespace GraphColoring.Benchmarks.Runners;

/// <summary>
/// Rules and costs on exam timetables, frequency graphs, Latin squares and buffers, and at 100,000 vertices.
/// </summary>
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
        var rules = new Command("rules", "Rules and costs.")
        {
            OnFolder("spread", "Spreads exams out. The index needs file, slots and prototype_cost.", Spread),
            OnFolder("seats", "The fewest slots. The index needs file, seats and prototype_slots.", Seats),
            OnFolder("frequencies", "The least span. The index needs file and best_known.", Frequencies),
            OnFolder("squares", "Completes Latin squares. The index needs file and colors.", Square),
            OnFolder("buffers", "Lays out buffers. The index needs file and prototype.", Buffers),
            LawsRunner.Seeded("large", "Capacities, widths, orders and a rule of one's own, at scale.", Large),
        };
        LawsRunner.Commands().ToList().ForEach(rules.Add);
        return rules;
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

    private static Score Square(Instance instance, ColoringOptions options)
    {
        try
        {
            ColoringResult<string> result = GraphFile.Read(instance.Path).Problem.Solve(options);
            return new(result.ColorCount, instance["colors"], result.Iterations, result.Elapsed);
        }
        catch (NoColoringException)
        {
            return new(double.PositiveInfinity, instance["colors"], 0, options.TimeLimit ?? default);
        }
    }

    /// <summary>
    /// Each row after the first has a buffer's name, the start and the end of its life, and its size.
    /// </summary>
    private static Score Buffers(Instance instance, ColoringOptions options)
    {
        int[][] buffers = [.. File.ReadLines(instance.Path).Skip(1).Select(
            line => Array.ConvertAll(line.Split(',')[1..], cell => int.Parse(cell, CultureInfo.InvariantCulture)))];
        ColoringResult<int[]> result = ColoringProblem
            .FromPredicate(buffers, (first, second) => first[0] < second[1] && second[0] < first[1])
            .WithWidths(buffer => buffer[2])
            .Solve(options);
        return new(result.ColorCount, instance["prototype"], result.Iterations, result.Elapsed);
    }

    private static void Large(int seed)
    {
        var random = new RandomSource(seed);
        var options = new ColoringOptions { Seed = seed, Threads = 2 };
        ColoringProblem<int> problem = ColoringProblem.From(ScaleRunner.Large(LargeSize));
        ColoringProblem<int> weighted = problem.WithWeights(vertex => 1 + (vertex % 40));
        Stopclock.Print("Capacity 10", () => problem.WithCapacity(10).Solve(options));
        Stopclock.Print("Capacity 5,000", () => problem.WithCapacity(5000).Solve(options));
        Stopclock.Print("Weights from 1 to 40, capacity 500", () => weighted.WithCapacity(500).Solve(options));
        NewRules(problem, random, options);
    }

    private static void NewRules(ColoringProblem<int> problem, RandomSource random, ColoringOptions options)
    {
        ColoringProblem<int> wide = problem.WithWidths(_ => 1 + random.Next(1_000_000));
        Stopclock.Print("Widths up to a million", () => wide.Solve(options));
        Stopclock.Print("The same with a capacity of 20,000", () => wide.WithCapacity(20_000).Solve(options));
        (int, int)[] pairs = [.. Enumerable.Range(1, LargeSize - 1).Select(vertex => (random.Next(vertex), vertex))];
        Stopclock.Print("100,000 random orders", () => problem.WithOrder(pairs).Solve(options));
        IEnumerable<(int, int)> chain = Enumerable.Range(1, LargeSize - 1).Select(vertex => (vertex, vertex - 1));
        Stopclock.Print("A chain of 100,000 orders", () => problem.WithOrder(chain).Solve(options));

        ColoringProblem<int> dense = ColoringProblem.From(Generate.Random(500, 0.1, options.Seed))
            .WithEdgeWeights((first, second) => 2);
        Stopclock.Print("G(500, 0.1) with gaps of 2", () => dense.WithSeparation().Solve(options));
        Stopclock.Print(
            "The same as a predicate", () => dense.WithNeighborRule((a, b) => Math.Abs(a - b) >= 2).Solve(options));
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
