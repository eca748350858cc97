using GraphColoring.Construction;
using GraphColoring.Graphs;
using GraphColoring.LocalSearch;
using GraphColoring.Primitives;
using GraphColoring.Solvers;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Questions;

/// <summary>The seven laws of the engine, each for every kind of rule and for all at once, on seeded graphs.</summary>
public sealed class LawTests
{
    private static readonly ColoringOptions Budget = Make.Budget(100_000);

    public static TheoryData<string, int> Cases { get; } = MakeCases();

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_harmless_rule_costs_at_most_one_color(string rule, int seed)
    {
        var plan = new KnownPlan(seed, Budget);
        Assert.InRange(plan.Keeping(rule).Solve(Budget).ColorCount, 1, plan.ColorCount + 1);
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_question_finds_what_another_has_found(string rule, int seed)
    {
        // The budget is short, so that the count is not one that only a lucky run reaches.
        ColoringProblem<int> problem = new KnownPlan(seed, Budget).Keeping(rule, often: true);
        int found = problem.Solve(Make.Budget(10_000)).ColorCount;
        Assert.InRange(problem.Optimize(found, Budget).ColorCount, 1, found);
        Assert.Empty(problem.Spill(found, Budget).Spilled);
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Looser_is_never_worse(string rule, int seed)
    {
        var plan = new KnownPlan(seed, Budget);
        ColoringProblem<int> tight = plan.Keeping(rule, often: true), loose = plan.Keeping(rule);
        int colors = tight.Solve(Budget).ColorCount;
        Assert.InRange(loose.Solve(Budget).ColorCount, 1, colors + 1);

        ColoringProblem<int> priced = loose.WithSpreadCost([1]);
        Assert.InRange(priced.Optimize(2 * colors, Budget).Cost, 0, priced.Optimize(colors + 1, Budget).Cost);
        Assert.InRange(loose.Spill(colors + 1, Budget).SpilledWeight, 0, loose.Spill(colors, Budget).SpilledWeight);
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_chosen_algorithm_runs(string rule, int seed)
    {
        var plan = new KnownPlan(seed, Budget);
        ColoringProblem<int> problem = plan.Keeping(rule, often: true);
        int calls = 0, roomy = 2 * plan.ColorCount;
        var spy = new FakeAlgorithm((graph, context) => ++calls > 0 ? context.Color(Presets.Auto(), graph) : null!);
        Action[] questions =
        [
            () => problem.Solve(spy, Budget),
            () => problem.Optimize(roomy, spy, Budget),
            () => problem.Spill(roomy, spy, Budget),
        ];
        Assert.All(questions, question =>
        {
            calls = 0;
            question();
            Assert.True(calls > 0);
        });
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Nothing_said_is_ignored(string rule, int seed)
    {
        var plan = new KnownPlan(seed, Budget);
        ColoringProblem<int> problem = plan.Keeping(rule, often: true);
        Assert.True(plan.IsKept(problem.Solve(Budget).Colors));
        Assert.True(plan.IsKept(problem.Optimize(2 * plan.ColorCount, Budget).Colors));
        Assert.Equal(plan.Colors, problem.WithChangeCost(plan.Colors).Solve(new FirstFit(), Make.Budget(0)).Colors);

        NearColoring<int> Near() => problem.SolveNear(plan.ColorCount, new RepeatedSearch(new TabuCol()), Budget);
        if (rule == "shared colors")
        {
            Assert.True(plan.IsKept(Near().Colors));
        }
        else
        {
            Assert.Contains(
                rule == KnownPlan.All ? "capacity" : rule, Assert.Throws<NotSupportedException>(Near).Message);
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_small_change_is_mended_in_place(string rule, int seed)
    {
        var plan = new KnownPlan(Generate.Random(2000, 0.003, seed), seed, Make.Budget(0));
        int[] twins = [.. new RandomSource(seed).Permutation(2000).Where(vertex => plan.Colors[vertex] == 0).Take(2)];
        ColoringProblem<int> changed = plan.Keeping(rule, added: (twins[0], twins[1])).WithChangeCost(plan.Colors);
        Assert.InRange(changed.Optimize(plan.ColorCount, Make.Budget(20_000)).Cost, 1, 8);
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_question_reports_progress_that_passes_the_checker(string rule, int seed)
    {
        var plan = new KnownPlan(seed, Budget);
        ColoringProblem<int> problem = plan.Keeping(rule).WithSpreadCost([1]);
        List<ColoringProgress> reports = [];
        List<SpillResult<int>> spills = [];
        ColoringOptions options = Make.Budget(10_000) with { Progress = new Listener(reports.Add) };
        Action[] questions =
        [
            () => problem.Solve(options),
            () => problem.Optimize(2 * plan.ColorCount, options),
            () => problem.Spill(
                plan.ColorCount + 1, Presets.Auto(), options, new Listener<SpillResult<int>>(spills.Add)),
            () => plan.Keeping("shared colors").SolveNear(2, new RepeatedSearch(new TabuCol()), options),
        ];
        Assert.All(questions, question =>
        {
            reports.Clear();
            question();
            Assert.NotEmpty(reports);
            Assert.All(reports, report => Assert.Equal(0, Oracle.Conflicts(problem.Graph, [.. report.Colors])));
        });
        Assert.NotEmpty(spills);
        Assert.All(spills, spill => Assert.Empty(problem.FindFaults(spill.Colors, spill.Spilled)));
    }

    [Fact]
    public void A_report_becomes_a_result_only_where_it_keeps_the_rules()
    {
        var problem = ColoringProblem.From(Make.Cycle(6));
        List<ColoringProgress> reports = [];
        problem.Solve(new ColoringOptions { Progress = new Listener(reports.Add) });
        Assert.Equal(2, problem.ToResult(reports[^1]).ColorCount);
        Assert.Throws<InvalidOperationException>(() => problem.WithCapacity(1).ToResult(reports[^1]));
    }

    private static TheoryData<string, int> MakeCases()
    {
        TheoryData<string, int> cases = [];
        foreach (string rule in KnownPlan.Rules.Append(KnownPlan.All))
        {
            cases.Add(rule, 1);
            cases.Add(rule, 2);
        }

        return cases;
    }
}
