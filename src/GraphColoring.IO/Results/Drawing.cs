using GraphColoring.Graphs;

namespace GraphColoring.IO.Results;

/// <summary>A colored graph, as the writers of DOT and SVG see it.</summary>
/// <param name="Graph">The graph as it was given.</param>
/// <param name="Name">The name of each vertex.</param>
/// <param name="Colors">The color of each vertex, or of each edge in order. A spilled one has -1.</param>
/// <param name="ColorsEdges">Whether the colors belong to the edges.</param>
/// <param name="Caption">The result in one line.</param>
internal sealed record Drawing(Graph Graph, Func<int, string> Name, int[] Colors, bool ColorsEdges, string Caption);
