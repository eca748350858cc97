using GraphColoring.Search;

namespace GraphColoring.Derivatives.LocalSearch;

/// <summary>A local search for a valid coloring within one palette. It keeps its state between steps.</summary>
internal interface IRepair
{
    /// <summary>The current colors, of which some may be missing.</summary>
    int[] Colors { get; }

    /// <summary>The number of entries that the current colors do not give.</summary>
    int Faults { get; }

    /// <summary>Works on one fault, and returns the work that this took.</summary>
    long Step(SearchContext context);
}
