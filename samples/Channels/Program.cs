using GraphColoring;

// Masts in a square of 100 km. The nearer two are, the further apart their channels must be.
var random = new Random(1);
Mast[] masts = [.. Enumerable.Range(1, 40)
    .Select(number => new Mast($"mast {number}", 100 * random.NextDouble(), 100 * random.NextDouble()))];

ColoringResult<Mast> plan = Network(masts).Solve();
Console.WriteLine($"{masts.Length} masts. Result: {plan}");

// A new mast goes up next to the first. The band gains two channels, and as few masts as possible are retuned.
var added = new Mast("new mast", masts[0].X + 3, masts[0].Y);
CostResult<Mast> next = Network([.. masts, added]).WithChangeCost(plan.Colors).Optimize(plan.ColorCount + 2);
Console.WriteLine($"The new mast gets channel {next[added]}. Retuned: {next.Cost}");
foreach (Mast mast in masts.Where(mast => next[mast] != plan[mast]))
{
    Console.WriteLine($"  {mast.Name}: from channel {plan[mast]} to {next[mast]}");
}

static ColoringProblem<Mast> Network(Mast[] masts) =>
    ColoringProblem.FromPredicate(masts, (first, second) => Gap(first, second) > 0)
        .WithEdgeWeights(Gap)
        .WithSeparation();

static double Gap(Mast first, Mast second) => double.Hypot(first.X - second.X, first.Y - second.Y) switch
{
    < 10 => 3,
    < 20 => 2,
    < 30 => 1,
    _ => 0,
};

internal sealed record Mast(string Name, double X, double Y);
