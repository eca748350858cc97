using System.IO.Compression;
using System.Security;
using System.Text;
using GraphColoring.Graphs;
using GraphColoring.IO;

namespace GraphColoring.Tests.Support;

/// <summary>Writes graphs in each input format, sharing no code with the readers.</summary>
internal static class Formats
{
    public static TheoryData<GraphFormat> All => [.. Enum.GetValues<GraphFormat>()];

    public static string FileName(GraphFormat format) => format switch
    {
        GraphFormat.Dimacs => "graph.col",
        GraphFormat.MatrixMarket => "graph.mtx",
        GraphFormat.Metis => "graph.graph",
        GraphFormat.EdgeList => "graph.edges",
        GraphFormat.Csv => "graph.csv",
        GraphFormat.GraphML => "graph.graphml",
        _ => "graph.stu",
    };

    /// <summary>The graph with its vertices named from 1.</summary>
    public static string Write(Graph graph, GraphFormat format)
    {
        string Lines(Func<int, int, string> line) => string.Concat(graph.Edges().Select(edge => line(edge.Second + 1, edge.First + 1) + "\n"));
        IEnumerable<int> vertices = Enumerable.Range(0, graph.VertexCount);
        return format switch
        {
            GraphFormat.Dimacs => Scratch.Dimacs(graph),
            GraphFormat.MatrixMarket => $"%%MatrixMarket matrix coordinate pattern symmetric\n{graph.VertexCount} {graph.VertexCount} {graph.EdgeCount}\n{Lines((a, b) => $"{a} {b}")}",
            GraphFormat.Metis => $"{graph.VertexCount} {graph.EdgeCount}\n{string.Concat(vertices.Select(vertex => string.Join(' ', graph.Neighbors(vertex).ToArray().Select(other => other + 1)) + "\n"))}",
            GraphFormat.Csv => $"Source,Target\n{Lines((a, b) => $"{a},{b}")}",
            GraphFormat.GraphML => GraphML([.. vertices.Select(vertex => $"{vertex + 1}")], graph.Edges()),
            _ => Lines((a, b) => $"{a} {b}"),
        };
    }

    public static string GraphML(string[] names, IEnumerable<(int First, int Second)> edges) =>
        "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n<graph edgedefault=\"undirected\">\n"
        + string.Concat(names.Select(name => $"<node id=\"{SecurityElement.Escape(name)}\"/>\n"))
        + string.Concat(edges.Select(edge => $"<edge source=\"{SecurityElement.Escape(names[edge.First])}\" target=\"{SecurityElement.Escape(names[edge.Second])}\"/>\n"))
        + "</graph>\n</graphml>\n";

    public static byte[] BinaryDimacs(Graph graph)
    {
        string header = $"c binary\np edge {graph.VertexCount} {graph.EdgeCount}\n";
        byte[][] rows = [.. Enumerable.Range(0, graph.VertexCount).Select(vertex => new byte[(vertex / 8) + 1])];
        foreach ((int low, int high) in graph.Edges())
        {
            rows[high][low >> 3] |= (byte)(0x80 >> (low & 7));
        }

        return [.. Encoding.ASCII.GetBytes($"{header.Length}\n{header}"), .. rows.SelectMany(row => row)];
    }

    public static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    public static GraphFile Read(byte[] bytes, string name = "input") => GraphFile.Read(new MemoryStream(bytes), name);

    /// <summary>The edges as "a-b", in an order that does not depend on the numbering.</summary>
    public static string[] Edges(this GraphFile file) => Spell(file.Problem.Graph, vertex => file.Problem.Vertices[vertex]);

    public static string[] Spell(Graph graph, Func<int, string>? name = null) =>
    [
        .. graph.Edges()
            .Select(edge => string.Join('-', new[] { edge.First, edge.Second }.Select(name ?? (vertex => $"{vertex + 1}")).Order(StringComparer.Ordinal)))
            .Order(StringComparer.Ordinal),
    ];
}
