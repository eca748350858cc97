namespace GraphColoring.IO;

/// <summary>The formats of graph files. Any of them may be gzipped.</summary>
public enum GraphFormat
{
    /// <summary>DIMACS, as text or binary.</summary>
    Dimacs,
}
