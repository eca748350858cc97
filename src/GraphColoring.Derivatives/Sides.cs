namespace GraphColoring.Derivatives;

/// <summary>The products of a matrix A with vectors that you can compute.</summary>
public enum Sides
{
    /// <summary>A·v, as from finite differences or forward differentiation. The columns are colored.</summary>
    Columns,

    /// <summary>vᵀ·A, as from reverse differentiation. The rows are colored.</summary>
    Rows,

    /// <summary>A·v, where A is symmetric in its values, as a Hessian is. The columns are colored.</summary>
    Symmetric,

    /// <summary>Both A·v and vᵀ·A. Columns and rows are colored, with separate colors.</summary>
    Both,
}
