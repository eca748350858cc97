namespace GraphColoring.Tests.Questions;

internal static class Ask
{
    /// <summary>
    /// The answer, or null if it is proven that there is none. A search that merely gives up fails the test.
    /// </summary>
    public static T? OrRefuted<T>(Func<T> question)
        where T : class
    {
        try
        {
            return question();
        }
        catch (NoColoringException failure) when (failure.IsProven)
        {
            return null;
        }
    }
}
