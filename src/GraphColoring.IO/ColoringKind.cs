using GraphColoring.Graphs;

namespace GraphColoring.IO;

/// <summary>What about a graph was colored.</summary>
public enum ColoringKind
{
    /// <summary>Its vertices.</summary>
    Vertices,

    /// <summary>Its edges: QuikGraph's in any order, or others in the order of <see cref="Graph.Edges"/>.</summary>
    Edges,

    /// <summary>Its vertices, which also differ from their neighbors' neighbors.</summary>
    DistanceTwo,

    /// <summary>The columns of a matrix.</summary>
    Columns,

    /// <summary>Its vertices, which differ from all within a distance other than 2. The setup can say which.</summary>
    Distance,
}
