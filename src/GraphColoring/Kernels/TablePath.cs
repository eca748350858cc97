namespace GraphColoring.Kernels;

/// <summary>Lets tests and benchmarks force one kind of table.</summary>
internal enum TablePath
{
    Auto,
    Dense,
    Sparse,
}
