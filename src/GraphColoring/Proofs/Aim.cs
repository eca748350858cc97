namespace GraphColoring.Proofs;

/// <summary>
/// What a <see cref="ClauseSearch"/> expects to end with. Either aim can end with the other, only more slowly.
/// </summary>
internal enum Aim
{
    /// <summary>Long runs that return each vertex to the color that it last had.</summary>
    Coloring,

    /// <summary>Short runs that head for the colors of recent conflicts.</summary>
    Refutation,
}
