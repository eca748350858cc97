namespace GraphColoring.IO;

/// <summary>The formats of graph files. Any of them may be gzipped.</summary>
public enum GraphFormat
{
    /// <summary>DIMACS, as text or binary.</summary>
    Dimacs,

    /// <summary>Matrix Market coordinates. An entry off the diagonal is an edge.</summary>
    MatrixMarket,

    /// <summary>METIS adjacency lists.</summary>
    Metis,

    /// <summary>Two names on each line, with blanks between.</summary>
    EdgeList,

    /// <summary>Two names in each row, with a comma, semicolon, tab or bar between.</summary>
    Csv,

    /// <summary>GraphML.</summary>
    GraphML,

    /// <summary>Each line lists things that all conflict, such as one student's exams.</summary>
    Groups,
}
