using GraphColoring.Rules;

namespace GraphColoring.Modeling;

/// <summary>Blames a fault on the rule that it came from, by name.</summary>
internal static class Blame
{
    public static InvalidOperationException Faulty(this IRule rule, string fault, Exception? cause = null) =>
        new($"The rule '{rule.Name}' ({rule.GetType().Name}) is faulty. {fault}", cause);

    /// <summary>
    /// Whether the exception is a mistake in the code that threw it, and not a stop or a lack of memory.
    /// </summary>
    public static bool IsMistake(Exception exception) => exception
        is ArgumentException or IndexOutOfRangeException or NullReferenceException or KeyNotFoundException
        or ArithmeticException or InvalidOperationException;

    public static T Blaming<T>(this IRule rule, Func<T> call)
    {
        try
        {
            return call();
        }
        catch (Exception exception) when (IsMistake(exception))
        {
            throw rule.Faulty(exception.Message, exception);
        }
    }

    public static void Blaming(this IRule rule, Action call) => rule.Blaming(() =>
    {
        call();
        return true;
    });
}
