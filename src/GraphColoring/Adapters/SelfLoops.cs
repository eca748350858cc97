namespace GraphColoring.Adapters;

/// <summary>Whether the caller has self-loops dropped, and how the call at hand would ask for that.</summary>
internal readonly record struct SelfLoops(bool AreIgnored, string Remedy)
{
    public static SelfLoops ByParameter(bool areIgnored) => new(areIgnored, "Pass ignoreSelfLoops: true");

    public static SelfLoops ByOption(bool areIgnored) => new(areIgnored, "Set IgnoreSelfLoops");
}
