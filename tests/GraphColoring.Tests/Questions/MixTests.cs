using System.Numerics;
using CsCheck;
using GraphColoring.Graphs;
using GraphColoring.LocalSearch;
using GraphColoring.Primitives;
using GraphColoring.Search;
using GraphColoring.Solvers;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Questions;

/// <summary>Every feature of a problem in any mix, through the public API and against brute force.</summary>
public sealed class MixTests
{
    private const int Cases = 500;

    private static readonly Gen<Graph> Five = Make.Graphs(5, 5), Six = Make.Graphs(6, 6), Few = Make.Graphs(0, 6);
    private static readonly Gen<Graph> Dozens = Gen.Select(
        Gen.Int[12, 70], Gen.Int[1, 6], Gen.Int, (size, degree, seed) =>
            Generate.Random(size, 1.0 * degree / size, seed));

    private static readonly KeyValuePair<string, IColoringAlgorithm>[] Algorithms = [.. Presets.ByName];
    private static readonly Effort Ample = new(Presets.Auto(), Make.Budget(20_000), default);

    [Fact]
    public void Solving_proves_the_fewest_colors() =>
        Mix.ForAll(Cases, Six, Mix.Ordinary, (mix, _) => Assert.True(SolveHonestly(mix, Ample)));

    [Fact]
    public void Spilling_proves_the_least_weight() =>
        Mix.ForAll(Cases, Six, Mix.Ordinary, (mix, random) => Assert.True(SpillHonestly(mix, Ample, random)));

    [Fact]
    public void Optimizing_proves_the_least_cost() =>
        Mix.ForAll(Cases, Six, Mix.Ordinary, (mix, random) => Assert.True(OptimizeHonestly(mix, Ample, random)));

    [Fact]
    public void Solving_proves_the_fewest_colors_with_widths_and_order() =>
        Mix.ForAll(Cases, Five, Mix.Ordinary, (mix, _) => Assert.True(SolveHonestly(mix, Ample)), hasRuns: true);

    [Fact]
    public void Spilling_proves_the_least_weight_with_widths_and_order() =>
        Mix.ForAll(
            Cases, Five, Mix.Ordinary, (mix, random) => Assert.True(SpillHonestly(mix, Ample, random)), hasRuns: true);

    [Fact]
    public void Optimizing_proves_the_least_cost_with_widths_and_order() => Mix.ForAll(
        Cases, Five, Mix.Ordinary, (mix, random) => Assert.True(OptimizeHonestly(mix, Ample, random)), hasRuns: true);

    [Fact]
    public void Widths_and_order_claim_nothing_false_on_any_budget() => Mix.ForAll(
        Cases,
        Make.Graphs(0, 4),
        Mix.Extreme,
        (mix, random) =>
        {
            SolveHonestly(mix, AnyEffort(mix, random));
            SpillHonestly(mix, AnyEffort(mix, random), random);
            OptimizeHonestly(mix, AnyEffort(mix, random), random);
        },
        hasRuns: true);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Solving_claims_nothing_false_on_any_budget(bool isExtreme) =>
        Mix.ForAll(Cases, Few, Numbers(isExtreme), (mix, random) => SolveHonestly(mix, AnyEffort(mix, random)));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Spilling_claims_nothing_false_on_any_budget(bool isExtreme) =>
        Mix.ForAll(Cases, Few, Numbers(isExtreme), (mix, random) => SpillHonestly(mix, AnyEffort(mix, random), random));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Optimizing_claims_nothing_false_on_any_budget(bool isExtreme) =>
        Mix.ForAll(
            Cases, Few, Numbers(isExtreme), (mix, random) => OptimizeHonestly(mix, AnyEffort(mix, random), random));

    [Fact]
    public void A_near_coloring_lists_its_clashes_or_is_refused() =>
        Mix.ForAll(Cases, Few, Mix.Ordinary, (mix, random) =>
    {
        (int colorCount, Effort effort) = (mix.Note("colors", 1 + random.Next(4)), AnyEffort(mix, random));
        NearColoring<int>? near = null;
        Exception? refusal = Record.Exception(() =>
            near = mix.Problem.SolveNear(colorCount, new RepeatedSearch(new TabuCol()), effort.Options, effort.Token));
        var oracle = new BruteForce(mix);
        if (near is null)
        {
            bool hasOtherRules = !mix.HasOnlyAlikeColors || mix.Capacities is not null;
            Assert.True(refusal is NoColoringException ? oracle.FewestColors() is null : hasOtherRules, $"{refusal}");
            Assert.True(refusal is NoColoringException or NotSupportedException, $"{refusal}");
            return;
        }

        int[] colors = ByIndex(mix, near.Colors);
        Assert.All(colors, color => Assert.InRange(color, 0, colorCount - 1));
        Assert.All(mix.Together, set => Assert.Single(set.DistinctBy(vertex => colors[vertex])));
        Assert.Equal(
            mix.Graph.Edges().Where(edge => colors[edge.First] == colors[edge.Second]), near.Conflicts.Order());
        Assert.True(oracle.Keeps(ByIndex(mix, near.Repair().Colors)));
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_checker_finds_a_fault_exactly_where_there_is_one(bool isExtreme) =>
        Mix.ForAll(Cases, Few, Numbers(isExtreme), (mix, random) =>
        {
            var oracle = new BruteForce(mix, countsCosts: true);
            int[] colors = oracle.Colorings(Mix.NamedColors).FirstOrDefault() ?? new int[mix.Count];
            for (int step = 0; step < 4 && mix.Count > 0; step++)
            {
                var named = mix.Note("colors", colors).Index().ToDictionary();
                (double cost, double noise) = oracle.Cost(colors, Mix.NamedColors);
                Assert.Equal(oracle.Keeps(colors), !mix.Problem.FindFaults(named).Any());
                Assert.Equal(cost, mix.Problem.CountCosts(named, Mix.NamedColors).Values.Sum(), noise);
                colors[random.Next(mix.Count)] = random.Next(Mix.NamedColors);
            }
        });

    // Beyond the reach of brute force, the local searches do the work, and each run is the oracle of the others.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void No_run_beats_what_another_has_proven(bool hasRuns) =>
        Mix.ForAll(Cases / 5, Dozens, Mix.Ordinary, CompareRuns, hasRuns);

    private static void CompareRuns(Mix mix, RandomSource random)
    {
        int colorCount = mix.Note("colors", 2 + random.Next(mix.HasRuns ? 16 : 6));
        Effort[] efforts = [AnyEffort(mix, random), AnyEffort(mix, random), Ample with { Options = Make.Budget(3000) }];
        AssertAgree(efforts, effort =>
        {
            ColoringResult<int> result = mix.Problem.Solve(effort.Algorithm, effort.Options, effort.Token);
            Assert.True(new BruteForce(mix).Keeps(ByIndex(mix, result.Colors)));
            Assert.True(Oracle.IsClique(mix.Graph, result.Clique));
            return (result.ColorCount, result.LowerBound);
        });
        AssertAgree(efforts, effort =>
        {
            SpillResult<int> result = mix.Problem.Spill(colorCount, effort.Algorithm, effort.Options, effort.Token);
            Assert.True(new BruteForce(mix).Keeps(ByIndex(mix, result.Colors)));
            return (result.SpilledWeight, result.IsOptimal ? result.SpilledWeight : 0);
        });
        AssertAgree(efforts, effort =>
        {
            CostResult<int> result = mix.Problem.Optimize(colorCount, effort.Options, effort.Token);
            Assert.True(new BruteForce(mix, countsCosts: true).Keeps(ByIndex(mix, result.Colors)));
            return (result.Cost, result.IsOptimal ? result.Cost : double.NegativeInfinity);
        });
    }

    private static void AssertAgree(Effort[] efforts, Func<Effort, (double Found, double Proven)> run)
    {
        (double Found, double Proven) Claim(Effort effort)
        {
            try
            {
                return run(effort);
            }
            catch (NoColoringException failure)
            {
                return (double.PositiveInfinity, failure.IsProven ? double.PositiveInfinity : double.NegativeInfinity);
            }
        }

        (double Found, double Proven)[] claims = Array.ConvertAll(efforts, Claim);
        Assert.True(
            claims.Max(claim => claim.Proven) <= claims.Min(claim => claim.Found) + 1e-6, string.Join(' ', claims));
        Assert.Equal(claims[^1], Claim(efforts[^1]));
    }

    private static double[] Numbers(bool isExtreme) => isExtreme ? Mix.Extreme : Mix.Ordinary;

    private static int[] ByIndex(Mix mix, IReadOnlyDictionary<int, int> colors) =>
        [.. Enumerable.Range(0, mix.Count).Select(vertex => colors.GetValueOrDefault(vertex, -1))];

    private static Effort AnyEffort(Mix mix, RandomSource random)
    {
        long[] budgets = [0, 1, 2, 7, 51, 2000];
        (string name, IColoringAlgorithm algorithm) =
            Algorithms[random.Next(3) == 0 ? 0 : random.Next(Algorithms.Length)];
        int threads = random.Next(10) == 0 ? 2 : 1;
        var options = new ColoringOptions
        {
            MaxIterations = budgets[random.Next(budgets.Length)],
            TargetColors = random.Next(3) == 0 ? 1 + random.Next(6) : null,
            TimeLimit = threads == 1 && random.Next(4) == 0 ? TimeSpan.FromMilliseconds(random.Next(30)) : null,
            TimeProvider = new TickingClock(),
            Threads = threads,
            Seed = random.Next(100),
        };
        bool isCancelled = random.Next(10) == 0;
        mix.Note(
            name, (options.MaxIterations, options.TargetColors, options.TimeLimit, threads, options.Seed, isCancelled));
        return new(algorithm, options, new CancellationToken(isCancelled));
    }

    /// <summary>Runs a search that may find no coloring, and holds a proof of that against the truth.</summary>
    private static T? Attempt<T>(Func<T> search, bool isPossible, out bool isRefuted)
        where T : class
    {
        try
        {
            isRefuted = false;
            return search();
        }
        catch (NoColoringException failure)
        {
            isRefuted = failure.IsProven;
            Assert.False(isRefuted && isPossible, failure.Message);
            return null;
        }
    }

    /// <summary>Checks all that a run claims, and says whether it ended with a proof.</summary>
    private static bool SolveHonestly(Mix mix, Effort effort)
    {
        var oracle = new BruteForce(mix);
        int? fewest = oracle.FewestColors();
        void Check(ColoringResult<int> result)
        {
            Assert.True(oracle.Keeps(mix.Note("result", ByIndex(mix, result.Colors))));
            Assert.Equal(mix.Count, result.Colors.Count);
            Assert.InRange(fewest!.Value, result.LowerBound, result.ColorCount);
            Evidence.AssertSound(mix.Graph, result);
        }

        List<ColoringProgress> reports = [];
        ColoringOptions options = effort.Options with { Progress = new Listener(reports.Add) };
        ColoringResult<int>? result =
            Attempt(
                () => mix.Problem.Solve(effort.Algorithm, options, effort.Token),
                fewest is not null,
                out bool isRefuted);
        reports.ForEach(report => Check(mix.Problem.ToResult(report)));
        if (result is null)
        {
            Assert.True(
                mix.HasLists || mix.HasRuns || mix.Capacities is not null || isRefuted,
                "Only lists and capacities can be too hard.");
            return isRefuted;
        }

        Check(result);
        Assert.InRange(result.Iterations, 0, options.MaxIterations!.Value);
        Assert.All(reports, report => Assert.True(report.ColorCount >= result.ColorCount));
        Assert.Equal(result.LowerBound > options.TargetColors, result.StopReason == StopReason.TargetImpossible);
        Assert.False(mix.HasOnlyAlikeColors && result.Classes.Any(members => members.Count == 0), "A class is empty.");
        return result.IsOptimal;
    }

    private static bool SpillHonestly(Mix mix, Effort effort, RandomSource random)
    {
        var oracle = new BruteForce(mix);
        int colorCount = mix.Note("colors", 1 + random.Next(mix.HasRuns ? 6 : mix.HasLists ? 4 : 3));
        BigInteger[] weights = [.. oracle.Colorings(colorCount, maySpill: true).Select(oracle.Spilled)];
        SpillResult<int> Spill() => mix.Problem.Spill(colorCount, effort.Algorithm, effort.Options, effort.Token);
        bool isPossible = weights.Length > 0 && !oracle.JoinsNeighbors() && !oracle.HasCycle();
        SpillResult<int>? result = Attempt(Spill, isPossible, out bool isRefuted);
        if (result is null)
        {
            return isRefuted;
        }

        int[] colors = mix.Note("result", ByIndex(mix, result.Colors));
        Assert.True(oracle.Keeps(colors) && Array.TrueForAll(colors, color => color < colorCount));
        Assert.Equal(Enumerable.Range(0, mix.Count).Where(vertex => colors[vertex] < 0), result.Spilled);
        Assert.False(oracle.CouldColorMore(colors, colorCount), "A spilled vertex could take a color.");
        Assert.False(result.IsOptimal && oracle.Spilled(colors) > weights.Min(), "Less can be spilled.");
        return result.IsOptimal;
    }

    private static bool OptimizeHonestly(Mix mix, Effort effort, RandomSource random)
    {
        var oracle = new BruteForce(mix, countsCosts: true);
        int colorCount =
            mix.Note("colors", 1 + random.Next(mix.HasOnlyAlikeColors ? 4 : mix.HasRuns ? 8 : Mix.NamedColors));
        (double Cost, double Noise)[] costs =
            [.. oracle.Colorings(colorCount).Select(colors => oracle.Cost(colors, colorCount))];
        CostResult<int>? result =
            Attempt(
                () => mix.Problem.Optimize(colorCount, effort.Algorithm, effort.Options, null, effort.Token),
                costs.Length > 0, out bool isRefuted);
        if (result is null)
        {
            return isRefuted;
        }

        int[] colors = mix.Note("result", ByIndex(mix, result.Colors));
        Assert.All(colors, color => Assert.InRange(color, 0, colorCount - 1));
        Assert.True(oracle.Keeps(colors));
        (double cost, double noise) = oracle.Cost(colors, colorCount);
        Assert.Equal(cost, result.Cost, noise);
        double least = costs.Min(other => other.Cost + other.Noise);
        Assert.False(result.IsOptimal && cost - noise > least, $"{cost} is called optimal, and {least} is possible.");
        return result.IsOptimal;
    }

    private sealed record Effort(IColoringAlgorithm Algorithm, ColoringOptions Options, CancellationToken Token);
}
