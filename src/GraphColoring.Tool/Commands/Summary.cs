namespace GraphColoring.Tool.Commands;

/// <summary>A result as people read it.</summary>
internal static class Summary
{
    private const int MostListed = 200;

    public static void Print(Terminal terminal, ColoringResult<string> result, int? target)
    {
        terminal.Say($"{Colors(result.ColorCount)}, {(result.IsOptimal ? "optimal" : $"lower bound {result.LowerBound}")}");
        if (result.ColorCount > target)
        {
            terminal.Say(result.StopReason == StopReason.TargetImpossible
                ? $"The target of {target} is proven impossible."
                : $"The target of {target} was not reached{(result.FewestConflicts is { } conflicts ? $": the fewest conflicts were {conflicts}" : "")}.");
        }

        PrintClasses(terminal, result.StopReason, result.Iterations, result.Elapsed, result.Colors.Count, () => result.Classes);
    }

    public static void Print(Terminal terminal, SpillResult<string> result)
    {
        terminal.Say($"{Colors(result.Classes.Count)}, {result.Spilled.Count} left out with a weight of {result.SpilledWeight:G10}{(result.IsOptimal ? ", optimal" : "")}");
        PrintClasses(terminal, result.StopReason, result.Iterations, result.Elapsed, result.Colors.Count, () => result.Classes);
        if (result.Spilled.Count is > 0 and <= MostListed)
        {
            terminal.Say($"left out: {List(result.Spilled)}");
        }
    }

    private static string Colors(int count) => count == 1 ? "1 color" : $"{count} colors";

    private static string List(IEnumerable<string> names) => string.Join(", ", names.Select(name => name.Contains(',') ? $"\"{name}\"" : name));

    private static void PrintClasses(Terminal terminal, StopReason reason, long iterations, TimeSpan elapsed, int count, Func<IReadOnlyList<IReadOnlyList<string>>> classes)
    {
        string why = reason switch
        {
            StopReason.TimeLimit => "Stopped at the time limit",
            StopReason.IterationLimit => "Stopped at the end of the budget",
            StopReason.Cancelled => "Interrupted",
            _ => "Finished",
        };
        terminal.Say($"{why} after {elapsed.TotalSeconds:0.000} s and {iterations:N0} iterations.");
        if (count > MostListed)
        {
            terminal.Say("Use --output or --json for the colors themselves.");
            return;
        }

        foreach ((int color, IReadOnlyList<string> members) in classes().Index().Where(entry => entry.Item.Count > 0))
        {
            terminal.Say($"{color + 1,3}: {List(members)}");
        }
    }
}
