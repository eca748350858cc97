namespace GraphColoring.IO;

/// <summary>The formats in which a result can be written. All count colors from 1.</summary>
public enum ResultFormat
{
    /// <summary>Everything about the result. <see cref="SavedResult"/> reads it back.</summary>
    Json,

    /// <summary>A row for each vertex, with its color.</summary>
    Csv,

    /// <summary>The colored graph, for Graphviz.</summary>
    Dot,

    /// <summary>A picture of the colored graph, or of the class sizes if it is too large to draw.</summary>
    Svg,
}
