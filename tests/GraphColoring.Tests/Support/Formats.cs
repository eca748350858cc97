using System.IO.Compression;
using System.Text;
using GraphColoring.Graphs;
using GraphColoring.IO;

namespace GraphColoring.Tests.Support;

/// <summary>Packs and reads files, and spells out their graphs.</summary>
internal static partial class Formats
{
    public static TheoryData<GraphFormat> All => [.. Enum.GetValues<GraphFormat>()];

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

    public static GraphFile Read(byte[] bytes, string name = "input", ReadOptions? options = null) =>
        GraphFile.Read(new MemoryStream(bytes), name, options);

    /// <summary>
    /// The edges as "a-b", in an order that does not depend on the numbering. Those of graph6 count from 1 here.
    /// </summary>
    public static string[] Edges(this GraphFile file) =>
        Spell(file.Problem.Graph, file.Format is GraphFormat.Graph6 or GraphFormat.Sparse6 ? null : vertex =>
            file.Problem.Vertices[vertex]);

    public static string[] Spell(Graph graph, Func<int, string>? name = null) =>
    [
        .. graph.Edges()
            .Select(edge => string.Join('-', new[] { edge.First,
            edge.Second }.Select(name ?? (vertex => $"{vertex + 1}")).Order(StringComparer.Ordinal)))
            .Order(StringComparer.Ordinal),
    ];
}
