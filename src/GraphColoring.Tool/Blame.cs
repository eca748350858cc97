using System.Diagnostics;
using GraphColoring.IO;

namespace GraphColoring.Tool;

/// <summary>Tells an exception that refuses the user's input from one that shows a fault of the program.</summary>
internal static class Blame
{
    // The libraries check their arguments before they search, so what is thrown below these is a fault.
    private static readonly string[] Searches =
    [
        "GraphColoring.Questions.", "GraphColoring.Search.SearchContext", "GraphColoring.Derivatives.Solvers.",
    ];

    // The exception to that: a line graph is built, or refused as too large, only when a search needs it.
    private const string SizeCheck = "GraphColoring.Graphs.ConflictGraph";

    public static bool IsOnInput(Exception exception) => exception is ArgumentException argument
        ? IsRefusal(argument)
        : exception is UsageException or InputException or IOException or UnauthorizedAccessException
            or NotSupportedException or OverflowException or OutOfMemoryException;

    /// <summary>
    /// Whether one of our own checks threw it, outside a search. The runtime's checks, such as that of an index, catch
    /// our mistakes, except that paths go to the runtime as the user gave them.
    /// </summary>
    private static bool IsRefusal(ArgumentException exception)
    {
        string[] types = [.. new StackTrace(exception).GetFrames().Select(TypeOf)];
        string thrower = types.FirstOrDefault("");
        bool isOurCheck = thrower.StartsWith("GraphColoring.", StringComparison.Ordinal);
        bool isInSearch = types.Any(type => Searches.Any(search => type.StartsWith(search, StringComparison.Ordinal)));
        return exception.ParamName == "path" || thrower == SizeCheck || (isOurCheck && !isInSearch);
    }

    private static string TypeOf(StackFrame frame) => DiagnosticMethodInfo.Create(frame)?.DeclaringTypeName ?? "";
}
