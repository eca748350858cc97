using GraphColoring;

// Each value lives from the instruction that sets it until its last use. Values that live at the same time interfere.
Dictionary<string, (int Set, int LastUse, int Uses)> values = new()
{
    ["items"] = (0, 9, 10),
    ["count"] = (0, 9, 10),
    ["scale"] = (0, 10, 1),
    ["index"] = (1, 9, 30),
    ["sum"] = (2, 7, 20),
    ["item"] = (4, 6, 20),
    ["nextSum"] = (7, 10, 20),
    ["result"] = (10, 11, 1),
};

// The calling convention pins the arguments and the result. The two sums share a register, so the loop needs no copy.
ColoringProblem<string> function = ColoringProblem
    .FromPredicate(values.Keys, Overlap)
    .WithPins(new Dictionary<string, int> { ["items"] = 0, ["count"] = 1, ["result"] = 0 })
    .WithTogether([["sum", "nextSum"]])
    .WithWeights(value => values[value].Uses);
Console.WriteLine($"Result: {function.Solve()}");

// A machine with five registers must keep something in memory: the value that is used least.
SpillResult<string> allocation = function.Spill(5);
foreach (string value in values.Keys)
{
    Console.WriteLine(
        $"{value,-8} {(allocation.Colors.TryGetValue(value, out int register) ? $"r{register}" : "memory")}");
}

bool Overlap(string first, string second) =>
    values[first].Set < values[second].LastUse && values[second].Set < values[first].LastUse;
