namespace GraphColoring.Adapters;

/// <summary>A dictionary's entries, for code that does not know the type of its keys.</summary>
internal interface IBoxedPairs
{
    IEnumerable<(object, object?)> Pairs { get; }
}
