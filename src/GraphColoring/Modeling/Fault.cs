namespace GraphColoring.Modeling;

/// <summary>Says what is wrong, given a way to name vertices.</summary>
internal delegate string Fault(Func<int, string> name);

/// <summary>Helps to word a <see cref="Fault"/>.</summary>
internal static class Naming
{
    private const int MostNamed = 10;

    public static string All(this Func<int, string> name, IReadOnlyCollection<int> vertices, string between = ", ") =>
        string.Join(between, vertices.Take(MostNamed).Select(name)) + (vertices.Count > MostNamed ? " and others" : "");
}
