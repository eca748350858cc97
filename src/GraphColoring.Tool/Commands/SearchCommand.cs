using System.CommandLine;
using GraphColoring.IO;
using GraphColoring.Search;
using GraphColoring.Tool.Flags;
using GraphColoring.Tool.Problems;

namespace GraphColoring.Tool.Commands;

/// <summary>
/// What <c>solve</c> and <c>optimize</c> share: reading a graph with its rules, resuming, and delivering the result.
/// </summary>
internal abstract class SearchCommand : Command
{
    private readonly SubjectFlags _subject;
    private readonly RuleFlags _rules = new();
    private readonly Argument<string> _file = new("FILE") { Description = "The graph, or - for standard input." };
    private readonly Option<string?> _algorithm =
        Flag.Text("--algorithm", "NAME", $"One of {string.Join(", ", Presets.ByName.Keys)}. The default is auto.");
    private readonly Option<bool> _json = Flag.Switch("--json", "Prints the result as JSON, and nothing else.");
    private readonly Option<string[]> _output = Flag.Repeated(
        "--output", "FILE", "Saves the result as .json, .csv, .dot or .svg. JSON is saved as the result improves.");
    private readonly Option<bool> _resume =
        Flag.Switch("--resume", "Starts from the JSON result at --output, if there is one.");

    protected SearchCommand(string name, string description, Terminal terminal)
        : base(name, description)
    {
        (Terminal, _subject) = (terminal, new SubjectFlags(terminal));
        Add(_file);
        SetAction(Run);
    }

    protected Terminal Terminal { get; }

    protected Option[] SharedFlags => [_algorithm, _json, _output, _resume, .. _rules.All, .. _subject.All];

    /// <summary>The cost flags, if the command has them.</summary>
    protected CostFlags? Costs { get; init; }

    /// <summary>Refuses the command's own flags where they are wrong, before anything is read.</summary>
    protected abstract void CheckFlags(ParseResult given);

    /// <summary>Whether the command's own flags make use of the vertices' weights.</summary>
    protected abstract bool UsesWeights(ParseResult given, Setup setup);

    /// <summary>Searches, delivers the result and returns the exit code.</summary>
    protected abstract int Search(ParseResult given, Job job, SavedResult? saved, CancellationToken token);

    protected bool Resumes(ParseResult given) => given.GetValue(_resume);

    /// <summary>The JSON output, if there is one.</summary>
    protected string? Checkpoint(ParseResult given) =>
        Array.Find(OutputPaths(given), path => ResultDocument.FormatOf(path) == ResultFormat.Json);

    protected bool DrawsEdges(ParseResult given) => _subject.Kind(given) == ColoringKind.Edges
        && OutputPaths(given).Any(path => ResultDocument.FormatOf(path) is ResultFormat.Dot or ResultFormat.Svg);

    /// <summary>
    /// Saves and prints. Each goes ahead even if another fails, so that one fault does not lose the result.
    /// </summary>
    protected void Deliver(ParseResult given, ResultDocument document, Action summarize) => Outputs.Deliver(
    [
        .. OutputPaths(given).Select(path => (Action)(() => document.Save(path))),
        given.GetValue(_json) ? () => document.Write(Terminal.Output, ResultFormat.Json) : summarize,
        Terminal.Output.Flush,
    ]);

    protected IColoringAlgorithm Algorithm(ParseResult given) =>
        Flag.Choose("--algorithm", given.GetValue(_algorithm) ?? "auto", Presets.ByName);

    private string[] OutputPaths(ParseResult given) => given.GetValue(_output) ?? [];

    private int Run(ParseResult given)
    {
        Array.ForEach(OutputPaths(given), path => ResultDocument.FormatOf(path));
        _ = Algorithm(given);
        CheckFlags(given);
        Outputs.RequireWritable(
            OutputPaths(given), [given.GetValue(_file), .. _rules.Files(given), .. Costs?.Files(given) ?? []]);
        SavedResult? saved = ReadSaved(given);
        Job job = ReadJob(given, saved);
        using var interrupt = new Interrupt();
        try
        {
            return Search(given, job, saved, interrupt.Token);
        }
        catch (NoColoringException failure)
        {
            Terminal.Note(failure.Message);
            if (given.GetValue(_json))
            {
                job.Describe(failure).Write(Terminal.Output, ResultFormat.Json);
            }

            return Cli.Unmet;
        }
    }

    private SavedResult? ReadSaved(ParseResult given)
    {
        if (!Resumes(given))
        {
            return null;
        }

        string path = Checkpoint(given) ?? throw new UsageException("--resume needs --output with a .json file.");
        SavedResult? saved = File.Exists(AtomicFile.TargetOf(path)) ? SavedResult.Read(path) : null;
        return saved is null || saved.Kind == _subject.Kind(given)
            ? saved
            : throw new UsageException($"{path}: the result is of another --kind.");
    }

    private Job ReadJob(ParseResult given, SavedResult? saved)
    {
        bool usesEdgeWeights = _rules.UsesEdgeWeights(given) || Costs?.UsesEdgeWeights(given) == true;
        Subject subject = _subject.Read(given, given.GetRequiredValue(_file), _subject.Kind(given), usesEdgeWeights);
        ColoringProblem<string> problem = subject.Problem;
        if (DrawsEdges(given) && problem.Vertices.Count > subject.Graph.Graph.EdgeCount)
        {
            throw new UsageException("Repeated edges can be saved as .json or .csv, but not drawn.");
        }

        Setup setup = _rules.Read(given, subject) with { Costs = Costs?.Read(given, subject) };
        if (setup is { Weights: not null, Capacity: null } && !UsesWeights(given, setup))
        {
            Terminal.Warn(
                "the vertices' weights play no part without a flag that uses them, such as --capacity or --balance.");
        }

        Setup earlier = saved is null ? Setup.None : Setup.Of(saved, Checkpoint(given)!);
        if (earlier.RuleNames().Except(setup.RuleNames()).ToArray() is [_, ..] dropped)
        {
            Terminal.Warn(
                $"the saved result has rules that this command lacks and will not keep: {string.Join(", ", dropped)}.");
        }

        problem = setup.Apply(problem);
        return new(subject, setup, saved?.Resume(subject.Graph, problem) ?? problem);
    }
}
