using System.CommandLine;
using GraphColoring.IO;
using GraphColoring.Search;
using GraphColoring.Tool.Flags;

namespace GraphColoring.Tool.Commands;

/// <summary><c>graphcolor solve</c>.</summary>
internal sealed class SolveCommand : Command
{
    private readonly Terminal _terminal;
    private readonly InputFlags _input;
    private readonly ProblemFlags _problem = new();
    private readonly BudgetFlags _budget = new(Math.Min(Environment.ProcessorCount, 1024));
    private readonly Argument<string> _file = new("FILE") { Description = "The graph, or - for standard input." };
    private readonly Option<string?> _algorithm = Flag.Text("--algorithm", "NAME", $"One of {string.Join(", ", Presets.ByName.Keys)}. The default is auto.");
    private readonly Option<bool> _json = Flag.Switch("--json", "Prints the result as JSON, and nothing else.");
    private readonly Option<string[]> _output = Flag.Repeated("--output", "FILE", "Saves the result as .json, .csv, .dot or .svg. JSON is saved at each improvement.");
    private readonly Option<bool> _resume = Flag.Switch("--resume", "Starts from the JSON result at --output, if there is one.");
    private readonly Option<bool> _balance = Flag.Switch("--balance", "Evens out the classes, by count or by --weights.");
    private readonly Option<bool> _spill = Flag.Switch("--spill", "Keeps to --colors, leaving out the vertices of least total weight.");
    private readonly Option<string?> _weights = Flag.Text("--weights", "FILE", "A table with a vertex and its weight in each row. Other vertices weigh 1.");

    public SolveCommand(Terminal terminal)
        : base("solve", "Colors a graph.")
    {
        (_terminal, _input) = (terminal, new InputFlags(terminal));
        Add(_file);
        this.AddAll([_algorithm, .. _budget.All, _json, _output, _resume, .. _problem.All, _balance, _spill, _weights, .. _input.All]);
        SetAction(Run);
    }

    private int Run(ParseResult given)
    {
        IColoringAlgorithm algorithm = Flag.Choose("--algorithm", given.GetValue(_algorithm) ?? "auto", Presets.ByName);
        ColoringOptions options = _budget.Read(given);
        ColoringKind kind = _problem.Kind(given) ?? ColoringKind.Vertices;
        string? checkpoint = CheckFlags(given, options, kind);
        SavedResult? saved = given.GetValue(_resume) && File.Exists(AtomicFile.TargetOf(checkpoint!)) ? SavedResult.Read(checkpoint!) : null;
        ColoringProblem<string> graph = _input.Read(given, given.GetRequiredValue(_file), kind), problem = Refine(given, _problem.Apply(given, graph, kind));
        if (saved is not null)
        {
            problem = saved.Kind == kind ? saved.Resume(graph, problem) : throw new UsageException($"{checkpoint}: the result is of another --kind.");
        }

        using var interrupt = new Interrupt();
        var watcher = new Watcher(_terminal, checkpoint is null ? null : progress => ResultDocument.Of(graph, problem.ToResult(progress), kind).Save(checkpoint));
        try
        {
            if (given.GetValue(_spill))
            {
                SpillResult<string> partial = watcher.Follow(() => problem.Spill(options.TargetColors!.Value, algorithm, options, interrupt.Token));
                Deliver(given, ResultDocument.Of(graph, partial, kind), () => Summary.Print(_terminal, partial));
                return Cli.Success;
            }

            ColoringResult<string> result = watcher.Follow(() => problem.Solve(algorithm, options with { Progress = watcher }, interrupt.Token));
            Deliver(given, ResultDocument.Of(graph, result, kind), () => Summary.Print(_terminal, result, options.TargetColors));
            return result.ColorCount > options.TargetColors ? Cli.Unmet : Cli.Success;
        }
        catch (NoColoringException failure)
        {
            _terminal.Note(failure.Message);
            if (given.GetValue(_json))
            {
                ResultDocument.Of(graph, failure, kind).Write(_terminal.Output, ResultFormat.Json);
            }

            return Cli.Unmet;
        }
    }

    /// <summary>Refuses flags that do not go together, and returns the JSON output if there is one.</summary>
    private string? CheckFlags(ParseResult given, ColoringOptions options, ColoringKind kind)
    {
        string[] outputs = given.GetValue(_output) ?? [];
        ResultFormat[] formats = [.. outputs.Select(ResultDocument.FormatOf)];
        Outputs.RequireWritable(outputs, [given.GetValue(_file), given.GetValue(_weights), .. _problem.Files(given)]);
        bool spills = given.GetValue(_spill);
        string? fault = given.GetValue(_resume) && !formats.Contains(ResultFormat.Json) ? "--resume needs --output with a .json file."
            : spills && options.TargetColors is null ? "--spill needs --colors."
            : spills && given.GetValue(_resume) ? "--spill cannot go on from a saved result, so it does not go with --resume."
            : spills && kind == ColoringKind.Edges && formats.Any(format => format is ResultFormat.Dot or ResultFormat.Svg) ? "Spilled edges can be saved as .json or .csv, but not drawn."
            : given.GetValue(_weights) is not null && !spills && !given.GetValue(_balance) ? "--weights needs --balance or --spill."
            : null;
        return fault is null ? outputs.ElementAtOrDefault(Array.IndexOf(formats, ResultFormat.Json)) : throw new UsageException(fault);
    }

    private ColoringProblem<string> Refine(ParseResult given, ColoringProblem<string> problem)
    {
        if (given.GetValue(_weights) is { } path)
        {
            IReadOnlyDictionary<string, double> weights = VertexTable.ReadWeights(path);
            problem = weights.Keys.Except(problem.Vertices).FirstOrDefault() is { } stranger
                ? throw new UsageException($"{path}: the graph has no vertex '{stranger}'.")
                : problem.WithWeights(vertex => weights.GetValueOrDefault(vertex, 1));
        }

        return given.GetValue(_balance) ? problem.WithBalance() : problem;
    }

    // Printing and saving each go ahead even if the other fails, so that one fault does not lose the result.
    private void Deliver(ParseResult given, ResultDocument document, Action print)
    {
        Action show = given.GetValue(_json) ? () => document.Write(_terminal.Output, ResultFormat.Json) : print;
        IOException? failure = null;
        foreach (Action step in (given.GetValue(_output) ?? []).Select(path => (Action)(() => document.Save(path))).Append(show).Append(_terminal.Output.Flush))
        {
            try
            {
                step();
            }
            catch (IOException exception)
            {
                failure ??= exception;
            }
        }

        if (failure is not null)
        {
            throw failure;
        }
    }
}
