using GraphColoring.Costs;
using GraphColoring.Graphs;
using GraphColoring.Rules;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Rules;

/// <summary>A user's rule is the equal of ours, and a faulty one is named and proves nothing.</summary>
public sealed class OwnRuleTests
{
    public enum Flaw
    {
        None,
        GuardTooLax,
        GuardTooStrict,
        GuardSkipsColors,
        GuardThrows,
        GuardEvictsUncolored,
        GuardRefusesAll,
        TermsTooStrict,
        PairTermsTooStrict,
        TermsOnUnknownVertex,
        BoundTooHigh,
        BoundImpossible,
    }

    public static TheoryData<Flaw> Flaws => [.. Enum.GetValues<Flaw>().Skip(1)];

    [Fact]
    public void An_own_rule_matches_ours_in_every_question() => Make.Graphs(1, 7).ForAll(60, (graph, random) =>
    {
        (int most, int colors) = (1 + random.Next(3), 1 + random.Next(4));
        ColoringProblem<int> problem = ColoringProblem.From(graph).WithSpreadCost([2, 1]);
        ColoringProblem<int> own = problem.WithRule(new AtMost(most)), ours = problem.WithCapacity(most);
        (int, bool, double, bool, double?) Answers(ColoringProblem<int> asked)
        {
            (ColoringResult<int> fewest, SpillResult<int> spill) = (asked.Solve(), asked.Spill(colors));
            CostResult<int>? cheapest = Questions.Ask.OrRefuted(() => asked.Optimize(colors));
            return (fewest.ColorCount, fewest.IsOptimal, spill.SpilledWeight, spill.IsOptimal, cheapest?.Cost);
        }

        Assert.Equal(Answers(ours), Answers(own));
    });

    [Theory]
    [MemberData(nameof(Flaws))]
    public void A_faulty_rule_is_named_by_every_question(Flaw flaw)
    {
        // Three colors are enough, with two vertices in each.
        ColoringProblem<int> problem = ColoringProblem.From(Make.Graph(6, (0, 1))).WithRule(new AtMost(2, flaw));
        Action[] questions = [() => problem.Solve(), () => problem.Optimize(3), () => problem.Spill(3)];
        Assert.All(flaw is Flaw.BoundTooHigh or Flaw.BoundImpossible ? questions[..1] : questions, question =>
            Assert.Contains(
                "'at most' (AtMost) is faulty", Assert.Throws<InvalidOperationException>(question).Message));
    }

    [Fact]
    public void A_false_claim_that_colors_are_alike_proves_nothing()
    {
        ColoringProblem<int> problem = ColoringProblem.From(Make.Complete(3)).WithRule(new NotInColorZero());
        Assert.Contains("alike", Assert.Throws<InvalidOperationException>(() => problem.Optimize(3)).Message);
    }

    [Fact]
    public void A_predicate_on_neighbors_does_what_a_separation_does()
    {
        ColoringProblem<int> problem = ColoringProblem.From(Generate.Random(150, 0.1, seed: 1));
        ColoringResult<int> own = problem.WithNeighborRule((a, b) => Math.Abs(a - b) >= 2).Solve(Make.Budget(100_000));
        ColoringProblem<int> separated = problem.WithEdgeWeights((_, _) => 2).WithSeparation();
        Assert.Empty(separated.FindFaults(own.Colors));
        Assert.Equal(separated.Solve(Make.Budget(100_000)).ColorCount, own.ColorCount);
    }

    [Fact]
    public void A_predicate_that_nothing_meets_ends_without_a_coloring()
    {
        ColoringProblem<int> problem = ColoringProblem.From(Make.Cycle(5)).WithNeighborRule((_, _) => false, "never");
        Assert.Throws<NoColoringException>(() => problem.Solve(Make.Budget(1000)));
        Assert.True(Assert.Throws<NoColoringException>(() => problem.Optimize(4)).IsProven);
        Assert.Contains("'never'", problem.FindFaults(new[] { 0, 1, 0, 1, 2 }.Index().ToDictionary()).First());
    }

    private sealed class AtMost(int most, Flaw flaw = Flaw.None) : IRule
    {
        public string Name => "at most";

        public IEnumerable<string> FindFaults(Plan plan, Func<int, string> name) =>
            from size in plan.Colors.ToArray().CountBy(color => color)
            where size.Key != Plan.Uncolored && size.Value > most
            select $"Color {size.Key} is too full.";

        public void Declare(Plan plan, Terms terms)
        {
            if (flaw is Flaw.TermsTooStrict or Flaw.TermsOnUnknownVertex)
            {
                terms.Allow(flaw == Flaw.TermsTooStrict ? 0 : 6, ColorSet.Of(7));
            }
            else if (flaw == Flaw.PairTermsTooStrict)
            {
                terms.ForbidDifferences(2, 3, -5, 5);
            }
        }

        public int LowerBound(Plan plan) =>
            flaw switch { Flaw.BoundTooHigh => 4, Flaw.BoundImpossible => int.MaxValue, _ => 0 };

        public Guard CreateGuard(Plan plan) => new SizeGuard(plan, most, flaw);

        private sealed class SizeGuard(Plan plan, int most, Flaw flaw) : Guard(plan)
        {
            public override bool TreatsColorsAlike => true;

            public override int NextFit(int vertex, int color) => flaw == Flaw.GuardSkipsColors ? color | 1 : color;

            public override bool MakeRoom(int vertex, int color, Evictions evictions)
            {
                int room = flaw switch { Flaw.GuardTooLax => most + 1, Flaw.GuardTooStrict => most - 1, _ => most };
                IEnumerable<int> members = Enumerable.Range(0, Plan.Colors.Length + (flaw == Flaw.GuardThrows ? 1 : 0))
                    .Where(other => Plan[other] == color && !evictions.Contains(other));
                members.OrderByDescending(evictions.Penalty).Skip(room - 1).ToList().ForEach(evictions.Add);
                if (flaw == Flaw.GuardEvictsUncolored)
                {
                    evictions.Add(vertex);
                }

                return flaw != Flaw.GuardRefusesAll;
            }
        }
    }

    private sealed class NotInColorZero : IRule
    {
        public string Name => "not first";

        public IEnumerable<string> FindFaults(Plan plan, Func<int, string> name) =>
            plan.Colors.Contains(0) ? ["Color 0 is used."] : [];

        public Guard CreateGuard(Plan plan) => new ZeroGuard(plan);

        private sealed class ZeroGuard(Plan plan) : Guard(plan)
        {
            public override bool TreatsColorsAlike => true;

            public override bool MakeRoom(int vertex, int color, Evictions evictions) => color > 0;
        }
    }
}
