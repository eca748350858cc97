using GraphColoring.IO;
using GraphColoring.Tool.Problems;

namespace GraphColoring.Tool.Commands;

/// <summary>Says what <c>verify</c> has confirmed of a sound result, and what it has not.</summary>
internal sealed class Findings(Terminal terminal)
{
    public void PrintVerdict(string path, Setup setup, int? colorCount)
    {
        string colors = colorCount is { } count ? $" with {Summary.Colors(count)}" : "";
        terminal.Say(setup.Costs?.ClashCost is null
            ? $"{path} is a proper coloring{colors}."
            : $"{path} is a coloring{colors}, in which a clash has a price.");
    }

    public void PrintRules(Setup setup, bool isFromResult)
    {
        if (setup.RuleNames() is [_, ..] kept)
        {
            terminal.Say($"It keeps these rules: {string.Join(", ", kept)}.");
        }

        if (isFromResult)
        {
            terminal.Say("Rules and costs that no flag gave are those saved with the result.");
        }
    }

    public void PrintCosts(IReadOnlyDictionary<string, double> shares)
    {
        string total = Summary.Number(shares.Values.Sum());
        terminal.Say(
            $"Its cost counts up to {total}: {Summary.Shares(shares)}. Whether that is the least is not checked.");
    }

    public void PrintBound(SavedResult saved, BoundCheck check)
    {
        int claim = saved.LowerBound;
        (string Proof, int? ColorCount)[] parts =
        [
            ("its clique proves", saved.CliqueSize),
            ("its weights prove", check.ByWeights?.ColorCount),
            ("its core proves", check.ByCore?.ColorCount),
            ("a count of the problem proves", check.ByCounting > saved.CliqueSize ? check.ByCounting : null),
        ];
        if (Array.Find(parts, part => part.ColorCount >= claim).Proof is { } whole)
        {
            terminal.Say($"{char.ToUpperInvariant(whole[0])}{whole[1..]} the lower bound of {claim}.");
            return;
        }

        var confirmed =
            parts.Where(part => part.ColorCount is not null).Select(part => $"{part.Proof} {part.ColorCount}");
        string rest = check.IsFinal ? "cannot be checked" : "was not checked within the budget: give more --time";
        terminal.Say($"Of its lower bound of {claim}, {string.Join(", ", confirmed)}. The rest {rest}.");
    }
}
