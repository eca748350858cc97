using System.CommandLine;
using GraphColoring.Derivatives;
using GraphColoring.Tests.Derivatives;
using MathNet.Numerics.Statistics;

namespace GraphColoring.Benchmarks.Runners;

/// <summary>The products that public matrices need, beside the counts in their folder's index.tsv.</summary>
internal static class MatrixRunner
{
    private static readonly Argument<string> Folder = new("folder") { Description = "Matrices and their index.tsv." };
    private static readonly Option<double> Seconds = new("--seconds") { DefaultValueFactory = _ => 2 };
    private static readonly Option<int> Threads = new("--threads") { DefaultValueFactory = _ => 2 };
    private static readonly Option<int> Seed = new("--seed") { DefaultValueFactory = _ => 1 };
    private static readonly Option<bool> Renumber = new("--renumber") { Description = "Shuffles rows and columns." };

    public static Command Command()
    {
        var command = new Command("matrices", "Products for sparse Jacobians and Hessians.")
        {
            Folder, Seconds, Threads, Seed, Renumber,
        };
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult given)
    {
        string folder = given.GetRequiredValue(Folder);
        string[][] index = [.. File.ReadLines(Path.Combine(folder, "index.tsv")).Select(line => line.Split('\t'))];
        var options = new ColoringOptions
        {
            TimeLimit = TimeSpan.FromSeconds(given.GetValue(Seconds)),
            Threads = given.GetValue(Threads),
            Seed = given.GetValue(Seed),
        };
        List<Measure> measures = [];
        Console.WriteLine("| Matrix | Problem | Products | Lower bound | Reference | ColPack | Error |");
        Console.WriteLine("|---|---|--:|--:|--:|--:|--:|");
        foreach (Dictionary<string, string> row in index.Skip(1).Select(cells => index[0].Zip(cells).ToDictionary()))
        {
            Sides sides = row["symmetric"] == "yes" ? Sides.Symmetric : Sides.Both;
            SparsityPattern pattern = Patterns.Read(Path.Combine(folder, row["file"]));
            pattern = given.GetValue(Renumber) ? Shuffled(pattern, sides, given.GetValue(Seed)) : pattern;
            (Sides Sides, Recovery Recovery, string Reference, string ColPack)[] problems =
            [
                (Sides.Columns, Recovery.Direct, "columns_today", "colpack_columns"),
                (sides, Recovery.Direct, "prototype_direct", "colpack_direct"),
                (sides, Recovery.Substitution, "prototype_substitution", "colpack_substitution"),
            ];
            foreach (var problem in problems)
            {
                // Where ColPack has no count for substitution, its direct coloring serves for that too.
                string colPack = row[problem.ColPack] is "" ? row["colpack_direct"] : row[problem.ColPack];
                Compression result = new CompressionProblem(pattern, problem.Sides, problem.Recovery).Solve(options);
                var measure = new Measure(result, Number(row[problem.Reference]), Number(colPack));
                measures.Add(measure);
                Console.WriteLine($"| {row["matrix"]} | {measure.Problem} | {result.Products} | {result.LowerBound} "
                    + $"| {measure.Reference} | {measure.ColPack} | {measure.Error:0.#e0} |");
            }
        }

        Summarize(measures);
    }

    private static void Summarize(List<Measure> measures)
    {
        Console.WriteLine();
        Console.WriteLine("| Problem | Matrices | Of reference | Of ColPack | Above ColPack | Optimal | Error |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|");
        foreach (IGrouping<string, Measure> group in measures.GroupBy(measure => measure.Problem))
        {
            double Share(Func<Measure, int> other) =>
                group.Select(measure => (double)measure.Result.Products / other(measure)).GeometricMean();
            int above = group.Count(measure => measure.Result.Products > measure.ColPack);
            int optimal = group.Count(measure => measure.Result.IsOptimal);
            Console.WriteLine($"| {group.Key} | {group.Count()} | {Share(measure => measure.Reference):0.000} "
                + $"| {Share(measure => measure.ColPack):0.000} | {above} | {optimal} "
                + $"| {group.Max(measure => measure.Error):0.#e0} |");
        }
    }

    private static int Number(string text) => int.Parse(text, provider: null);

    private static SparsityPattern Shuffled(SparsityPattern pattern, Sides sides, int seed)
    {
        var random = new Random(seed);
        int[] Order(int count) => [.. Enumerable.Range(0, count).OrderBy(_ => random.Next())];
        int[] rows = Order(pattern.RowCount);
        int[] columns = sides == Sides.Symmetric ? rows : Order(pattern.ColumnCount);
        var entries = pattern.GetEntries().Select(entry => (rows[entry.Row], columns[entry.Column]));
        return Patterns.Of(rows.Length, columns.Length, entries);
    }

    private sealed record Measure(Compression Result, int Reference, int ColPack)
    {
        public string Problem => $"{Result.Sides}, {Result.Recovery}".ToLowerInvariant();

        public double Error { get; } = new KnownMatrix(Result, seed: 1).RecoveryError();
    }
}
