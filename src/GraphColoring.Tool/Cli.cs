using System.CommandLine;
using GraphColoring.IO;
using GraphColoring.Tool.Commands;

namespace GraphColoring.Tool;

/// <summary>The commands and their exit codes.</summary>
internal static class Cli
{
    public const int Success = 0, Unmet = 1, BadInput = 2;

    public static int Run(string[] args, Terminal terminal)
    {
        var root = new Command("graphcolor", "Colors graphs: neighbors get different colors, with as few colors as possible.")
        {
            new SolveCommand(terminal), new VerifyCommand(terminal), new CompareCommand(terminal), new System.CommandLine.Help.HelpOption(), new VersionOption(),
        };
        try
        {
            ParseResult given = root.Parse(args is [] ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
            int code = given.Errors is [var error, ..] && given.Action is System.CommandLine.Invocation.ParseErrorAction
                ? throw new UsageException($"{error.Message} See graphcolor --help.")
                : given.Invoke(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Error, EnableDefaultExceptionHandler = false });
            terminal.Output.Flush();
            return code;
        }
        catch (Exception exception) when (exception is UsageException or InputException or IOException or UnauthorizedAccessException
            or ArgumentException or NotSupportedException or OutOfMemoryException)
        {
            terminal.Note($"error: {Cause(exception)}");
            return BadInput;
        }
    }

    private static string Cause(Exception exception) => exception switch
    {
        OutOfMemoryException => "there is not enough memory for this graph.",
        ArgumentException { ParamName: { } name } => exception.Message.Replace($" (Parameter '{name}')", "", StringComparison.Ordinal),
        _ => exception.Message,
    };
}
