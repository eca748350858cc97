using System.CommandLine;
using GraphColoring.IO;
using GraphColoring.Tool.Flags;

namespace GraphColoring.Tool.Commands;

/// <summary><c>graphcolor verify</c>.</summary>
internal sealed class VerifyCommand : Command
{
    private const int MostShown = 20;

    private readonly Terminal _terminal;
    private readonly InputFlags _input;
    private readonly ProblemFlags _problem = new();
    private readonly Argument<string> _file = new("FILE") { Description = "The graph, or - for standard input." };
    private readonly Argument<string> _result = new("RESULT") { Description = "A result saved as .json or .csv." };

    public VerifyCommand(Terminal terminal)
        : base("verify", "Checks a saved result against its graph and any constraints.")
    {
        (_terminal, _input) = (terminal, new InputFlags(terminal));
        Add(_file);
        Add(_result);
        this.AddAll([.. _problem.All, .. _input.All]);
        SetAction(Run);
    }

    private int Run(ParseResult given)
    {
        string path = given.GetRequiredValue(_result);
        SavedResult? saved = path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) ? null : SavedResult.Read(path);
        ColoringKind kind = _problem.Kind(given) ?? saved?.Kind ?? ColoringKind.Vertices;
        ColoringProblem<string> graph = _input.Read(given, given.GetRequiredValue(_file), kind), problem = _problem.Apply(given, graph, kind);
        string[] faults = [.. (saved?.FindFaults(graph, problem) ?? FaultsOfTable(path, problem)).Take(MostShown + 1)];
        if (faults.Length > 0)
        {
            _terminal.Say($"{path} is faulty.");
            Array.ForEach(faults.Length > MostShown ? [.. faults[..MostShown], "There are more faults."] : faults, _terminal.Say);
            return Cli.Unmet;
        }

        _terminal.Say(saved is null ? $"{path} is a proper coloring." : $"{path} is a proper coloring with {saved.ColorCount} colors.");
        if (saved?.LowerBound > 0)
        {
            _terminal.Say(saved.CliqueSize >= saved.LowerBound
                ? $"Its clique proves the lower bound of {saved.LowerBound}."
                : $"Of its lower bound of {saved.LowerBound}, its clique proves {saved.CliqueSize}. The rest cannot be checked.");
        }

        return Cli.Success;
    }

    private static IEnumerable<string> FaultsOfTable(string path, ColoringProblem<string> problem)
    {
        IReadOnlyDictionary<string, IReadOnlyList<int>> rows = VertexTable.ReadColors(path);
        return rows.Where(row => row.Value.Count > 1).Select(row => $"'{row.Key}' has more than one color.")
            .Concat(problem.FindFaults(rows.Where(row => row.Value.Count > 0).ToDictionary(row => row.Key, row => row.Value[0])));
    }
}
