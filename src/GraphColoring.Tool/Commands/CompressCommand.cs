using System.CommandLine;
using GraphColoring.Derivatives;
using GraphColoring.IO;
using GraphColoring.Tool.Flags;
using GraphColoring.Tool.Matrices;

namespace GraphColoring.Tool.Commands;

/// <summary><c>graphcolor compress</c>.</summary>
internal sealed class CompressCommand : Command
{
    private readonly Terminal _terminal;
    private readonly MatrixFlags _matrix;
    private readonly BudgetFlags _budget = new(BudgetFlags.AllCores, "Stop at K products.");
    private readonly Argument<string> _file =
        new("FILE") { Description = "A Matrix Market file, or - for standard input." };
    private readonly Option<string[]> _output = Flag.Repeated(
        "--output", "FILE", "Saves the result as .json, .csv or .svg. JSON is saved as the result improves.");
    private readonly Option<bool> _json = Flag.Switch("--json", "Prints the result as JSON, and nothing else.");
    private readonly Option<bool> _resume =
        Flag.Switch("--resume", "Starts from the colors of the JSON result at --output, if there is one.");

    public CompressCommand(Terminal terminal)
        : base("compress", "Finds few products with vectors from which a sparse Jacobian or Hessian can be recovered.")
    {
        (_terminal, _matrix) = (terminal, new MatrixFlags(terminal));
        Add(_file);
        this.AddAll([.. _matrix.All, .. _budget.All, _json, _output, _resume]);
        Add(Flag.Number("--max-vertices", "N", 1, 1_000_000_000, "Refuses a matrix with more rows or columns."));
        Add(Flag.Number("--max-edges", "N", 1, 1_000_000_000, "Refuses a matrix with more entries."));
        SetAction(Run);
    }

    private static CompressionProblem Resume(CompressionProblem problem, string? checkpoint)
    {
        string path = checkpoint ?? throw new UsageException("--resume needs --output with a .json file.");
        if (!File.Exists(AtomicFile.TargetOf(path)))
        {
            return problem;
        }

        var saved = SavedCompression.Read(path);
        return CompressionCheck.Faults(saved, problem).FirstOrDefault() is { } fault
            ? throw new UsageException($"{path}: the result does not fit this matrix, sides and recovery. {fault}")
            : problem.WithWarmStart(saved.ColumnColors, saved.RowColors);
    }

    private int Run(ParseResult given)
    {
        string[] outputs = given.GetValue(_output) ?? [];
        Array.ForEach(outputs, path => CompressionWriter.For(path));
        Outputs.RequireWritable(outputs, [given.GetValue(_file)]);
        string? checkpoint = Array.Find(outputs, path => ResultDocument.FormatOf(path) == ResultFormat.Json);
        CompressionProblem problem = _matrix.Read(given, given.GetRequiredValue(_file));
        problem = given.GetValue(_resume) ? Resume(problem, checkpoint) : problem;

        using var interrupt = new Interrupt();
        var watcher = new Watcher<ColoringProgress>(
            _terminal, best => $"{CompressionWriter.Products(best.ColorCount)}, lower bound {best.LowerBound}")
        {
            Save = checkpoint is null ? null : best => CompressionWriter.Save(checkpoint, problem.ToResult(best)),
        };
        ColoringOptions options = _budget.Read(given) with { Progress = watcher };
        Compression result = watcher.Follow(() => problem.Solve(options, interrupt.Token));
        Action print = given.GetValue(_json)
            ? () => CompressionWriter.WriteJson(_terminal.Output, result)
            : () => Summarize(result, options.TargetColors);
        IEnumerable<Action> saves = outputs.Select(path => (Action)(() => CompressionWriter.Save(path, result)));
        Outputs.Deliver([.. saves, print, _terminal.Output.Flush]);
        return result.Products > options.TargetColors ? Cli.Unmet : Cli.Success;
    }

    private void Summarize(Compression result, int? target)
    {
        string quality = result.IsOptimal ? "optimal" : $"lower bound {result.LowerBound}";
        _terminal.Say($"{CompressionWriter.Products(result.Products)}, {quality}");
        if (result.Products > target)
        {
            string miss = result.LowerBound > target ? "is proven impossible" : "was not reached";
            _terminal.Say($"The target of {target} {miss}.");
        }

        string mode = CompressionWriter.Describe(result.Sides, result.Recovery);
        string ending = result.StopReason == StopReason.Cancelled ? "was interrupted after" : "took";
        _terminal.Say($"Column colors: {result.ColumnProducts}. Row colors: {result.RowProducts}. Mode: {mode}.");
        _terminal.Say($"It {ending} {result.Elapsed.TotalSeconds:0.000} s and {result.Iterations:N0} iterations.");
        _terminal.Say($"Read as {CompressionCheck.Describe(result.Pattern)}.");
        _terminal.Say("Use --output or --json for the colors themselves.");
    }
}
