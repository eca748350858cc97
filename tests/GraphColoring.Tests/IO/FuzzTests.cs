using System.Text;
using GraphColoring.Graphs;
using GraphColoring.IO;
using GraphColoring.Primitives;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.IO;

/// <summary>Valid files with a few random edits.</summary>
public class FuzzTests
{
    /// <summary>The number of files of each kind. GRAPHCOLORING_FUZZ asks for a longer run.</summary>
    internal static int Runs { get; } =
        int.TryParse(Environment.GetEnvironmentVariable("GRAPHCOLORING_FUZZ"), out int asked) ? asked : 300;

    [Theory]
    [MemberData(nameof(Formats.All), MemberType = typeof(Formats))]
    public void Damage_gives_a_graph_or_our_own_error(GraphFormat format) =>
        Fuzz(Formats.FileName(format), format, (graph, random) =>
    {
        byte[] bytes = format == GraphFormat.Dimacs && random.Next(3) == 0
            ? Formats.BinaryDimacs(graph)
            : Encoding.UTF8.GetBytes(Formats.Write(graph, format));
        return Damage(random.Next(8) == 0 ? Formats.Gzip(bytes) : bytes, random);
    });

    [Fact]
    public void A_damaged_workbook_gives_a_graph_or_our_own_error() =>
        Fuzz("x.xlsx", GraphFormat.Groups, (graph, random) =>
    {
        (string, string) sheet = ("Edges", Formats.Write(graph, GraphFormat.Csv));
        return random.Next(2) == 0
            ? Damage(Workbook.Of(sheet), random)
            : Workbook.Of(part => random.Next(3) == 0 ? Damage(part, random) : part, sheet);
    });

    // These have what the plain files of each format lack.
    [Theory]
    [InlineData(GraphFormat.Dimacs, "c x\np edge 3 2\nn 1 5\ne 1 2 7\ne 2 3\nf 1 2 5\nd 2 L2\n")]
    [InlineData(GraphFormat.Metis, "% x\n3 2 111 2\n9 8 7 2 5\n9 8 7 1 5 3 1\n1 1 1 2 1\n")]
    [InlineData(GraphFormat.EdgeList, "from to\na b {'weight': 2}\nb Jos\u00E9 {}\nJose\u0301 a 1.5\n")]
    [InlineData(GraphFormat.Csv, "Title\nfrom;to;weight\n1;a;b;1,5\n2;\"b;\";c;2\n3;c;;\n# x\n4;a;c;3\n")]
    [InlineData(GraphFormat.AdjacencyMatrix, "a b c d\na NA 1 0 x\nb 1 0 2.5 0\nc 0 2.5\nd 1 0 0 0\n")]
    [InlineData(GraphFormat.Neighbors, "a: b, c\nb: ['c']\nc -> a\nd:\n")]
    [InlineData(GraphFormat.Groups, "May,\n,Pick 1,Pick 2\n0,a,b\n1,\"a, b\",c\n2,c,\n")]
    [InlineData(GraphFormat.Pajek, "*Network n\n*Vertices 3 1\n1 \"a\"\n*Matrix\n1 0\n*Arcslist\n3 1 2\n*Vector\n")]
    [InlineData(GraphFormat.Dot, "/**/ strict digraph { subgraph s { a:p -> b [weight=2] } <x> -> { \"c\" + \"d\" } }")]
    [InlineData(GraphFormat.NodeLinkJson, """{"nodes": [{"name": "a", "x": NaN}, {}], "edges": [[0, 1], ["a", 1]]}""")]
    [InlineData(GraphFormat.NodeLinkJson, """{"elements": [{"data": {"id": 1}}, {"data": {"from": 1, "to": 1}}]}""")]
    [InlineData(GraphFormat.Gal, "A map\n0 3 map id\na 1\nb\nb 1\na\nc 0\n\n")]
    [InlineData(GraphFormat.EdgeList, "My graph\nVERTICES = 3\nu v\n1 2\n2 3\n3 1\n1 4\n")]
    [InlineData(GraphFormat.Csv, "day,home,away\n1,3\" pipe,\"a\nb\"\n2,\"a\nb\",c\n3,c,d\n")]
    [InlineData(GraphFormat.Gml, "graph [ node [ id 01 ] node [ ID 2 ] edge [ Source \"a\" source 1.0 target 2 ] ]")]
    [InlineData(GraphFormat.Dot, "strict graph { charset=cp1251 subgraph s { edge [a=2] } subgraph s { a -- b } }")]
    [InlineData(GraphFormat.Gexf, "<?xml version='1.0' encoding='koi8-r'?><gexf><graph><node id='a'/><node id='b'/>"
        + "<edge source='a' target='b'><attvalues><attvalue for='weight' value='2'/></attvalues></edge>"
        + "</graph></gexf>")]
    public void Damage_to_a_rich_file_gives_a_graph_or_our_own_error(GraphFormat format, string text) =>
        Fuzz(Formats.FileName(format), format, (_, random) => Damage(Encoding.UTF8.GetBytes(text), random));

    internal static byte[] Damage(byte[] bytes, RandomSource random)
    {
        string[] junk =
        [
            "\n", "\r", " ", "\"", ",", "-1", "0", "99999999999999999999", "\0", "<", "%", "p ", "f ", "é", "\t", ";",
            "null", "[]", "1e9", "{", "}", "[", "]", "--", "*", "~", "\\", "\u00A0", "e\u0301", ":", "#", "\"\"", "NaN",
        ];
        for (int edits = 1 + random.Next(3); edits > 0; edits--)
        {
            int start = random.Next(bytes.Length + 1), end = Math.Min(bytes.Length, start + random.Next(6));
            bytes = random.Next(5) switch
            {
                0 => bytes[..start],
                1 => [.. bytes[..start], .. bytes[end..]],
                2 => [.. bytes[..end], .. bytes[start..]],
                3 => [.. bytes[..start], (byte)random.Next(256), .. bytes[end..]],
                _ => [.. bytes[..start], .. Encoding.UTF8.GetBytes(junk[random.Next(junk.Length)]), .. bytes[end..]],
            };
        }

        return bytes;
    }

    /// <summary>Reads damaged files under any options.</summary>
    private static void Fuzz(string name, GraphFormat format, Func<Graph, RandomSource, byte[]> make)
    {
        int refused = 0;
        Make.Graphs(3, 12).ForAll(Runs, (graph, random) =>
        {
            byte[] bytes = make(graph, random);
            var options = new ReadOptions
            {
                Format = random.Next(8) switch
                {
                    < 3 => format,
                    3 => (GraphFormat)random.Next(Enum.GetValues<GraphFormat>().Length),
                    _ => null,
                },
                Columns = random.Next(12) == 0 ? ["2", "1"] : null,
                KeepWeights = random.Next(2) == 0,
                KeepVertexWeights = random.Next(12) == 0,
                LooseNames = random.Next(2) == 0,
                MaxVertices = 10_000,
            };
            long before = Memory.Allocated;
            Exception? error = Record.Exception(() =>
            {
                GraphFile file = Formats.Read(bytes, random.Next(2) == 0 ? "x" : name, options);
                Assert.Equal(file.Problem.Graph.VertexCount, file.Problem.Vertices.Distinct().Count());
                Assert.All(file.Problem.Vertices, vertex => Assert.Equal(vertex, file.Find(vertex)));
            });
            Assert.True(error is null or InputException, $"{error}: {options} {Convert.ToHexString(bytes)}");
            Assert.InRange(Memory.Allocated - before, 0, 64 << 20);
            refused += error is null ? 0 : 1;
        });
        Assert.InRange(refused, 1, Runs - 1);
    }
}
