namespace GraphColoring.Derivatives;

/// <summary>How the entries of a matrix are found from its products.</summary>
public enum Recovery
{
    /// <summary>Each entry stands alone in some product, and is copied from there. This adds no error.</summary>
    Direct,

    /// <summary>
    /// An entry may be what is left of a sum after known entries are subtracted. This needs fewer products for
    /// <see cref="Sides.Symmetric"/> and <see cref="Sides.Both"/>, but errors add up along the way.
    /// </summary>
    Substitution,
}
