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

    /// <summary>Two names in each row, with a comma, semicolon, tab or bar between, or in a workbook.</summary>
    Csv,

    /// <summary>GraphML.</summary>
    GraphML,

    /// <summary>Each line or row lists things that all conflict, such as one student's exams.</summary>
    Groups,

    /// <summary>
    /// Each row is a group and one of its members, such as a student and an exam. The members are the vertices.
    /// </summary>
    Memberships,

    /// <summary>Each row is a vertex and its neighbors.</summary>
    Neighbors,

    /// <summary>A square table, with or without labels. An entry off the diagonal that is not 0 is an edge.</summary>
    AdjacencyMatrix,

    /// <summary>nauty's graph6 or digraph6.</summary>
    Graph6,

    /// <summary>nauty's sparse6.</summary>
    Sparse6,

    /// <summary>The format of the PACE challenges.</summary>
    Pace,

    /// <summary>GML, the Graph Modelling Language.</summary>
    Gml,

    /// <summary>A Pajek network.</summary>
    Pajek,

    /// <summary>Graphviz's DOT.</summary>
    Dot,

    /// <summary>Gephi's GEXF.</summary>
    Gexf,

    /// <summary>JSON with lists of nodes and links, as NetworkX, D3 and Cytoscape have it.</summary>
    NodeLinkJson,

    /// <summary>GAL, in which GeoDa and PySAL list the neighbors of each region of a map.</summary>
    Gal,

    /// <summary>GWT, in which GeoDa and PySAL list pairs of regions with their weights.</summary>
    Gwt,
}
