using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using GraphColoring.Tool.Commands;

namespace GraphColoring.Tool;

/// <summary>The commands and their exit codes.</summary>
internal static class Cli
{
    public const int Success = 0, Unmet = 1, BadInput = 2, OwnFault = 3;

    public static int Run(string[] args, Terminal terminal)
    {
        var root = new Command(
            "graphcolor", "Colors graphs: neighbors get different colors, with as few colors as possible.")
        {
            new SolveCommand(terminal),
            new OptimizeCommand(terminal),
            new CompressCommand(terminal),
            new VerifyCommand(terminal),
            new CompareCommand(terminal),
            new HelpOption(),
            new VersionOption(),
        };
        try
        {
            ParseResult given = root.Parse(
                args is [] ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (Misuse(given) is { } misuse)
            {
                throw new UsageException($"{misuse} See graphcolor --help.");
            }

            int code = given.Invoke(
                new() { Output = terminal.Output, Error = terminal.Error, EnableDefaultExceptionHandler = false });
            terminal.Output.Flush();
            return code;
        }
        catch (Exception exception) when (Blame.IsOnInput(exception))
        {
            terminal.Note($"error: {Cause(exception)}");
            return BadInput;
        }
        catch (Exception exception)
        {
            terminal.Note("internal error: this is a fault in graphcolor itself. Please report it with these lines.");
            Array.ForEach(exception.ToString().Split(Environment.NewLine), terminal.Note);
            return OwnFault;
        }
    }

    private static string? Misuse(ParseResult given)
    {
        bool isFaulty = given.Action is ParseErrorAction;
        if (!isFaulty && given.Action != given.CommandResult.Command.Action)
        {
            // Help and the version are given whatever else the line holds.
            return null;
        }

        return UnknownFlag(given) is { } flag ? $"{given.CommandResult.Command.Name} has no flag '{flag}'."
            : isFaulty ? given.Errors[0].Message
            : null;
    }

    // The parser takes an unknown flag for a file's name, and then blames what follows it.
    private static string? UnknownFlag(ParseResult given)
    {
        HashSet<object> values = new(ReferenceEqualityComparer.Instance);
        values.UnionWith(given.CommandResult.Children.OfType<OptionResult>().SelectMany(option => option.Tokens));
        return given.Tokens
            .TakeWhile(token => token.Type != TokenType.DoubleDash)
            .Where(token => token.Type == TokenType.Argument && !values.Contains(token))
            .FirstOrDefault(token => token.Value is ['-', _, ..] && !File.Exists(token.Value))?.Value.Split('=')[0];
    }

    /// <summary>An exception's message, without the words that only a programmer needs.</summary>
    public static string Cause(Exception exception) => exception switch
    {
        OutOfMemoryException => "there is not enough memory for this graph.",
        ArgumentException { ParamName: { } name } => exception.Message.Split($" (Parameter '{name}')")[0],
        _ => exception.Message,
    };
}
