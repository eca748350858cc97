using System.Text;
using GraphColoring.Graphs;
using GraphColoring.IO;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.IO;

public class BadInputTests
{
    private const string Padding = "c so that the lines above are not the last ones\n";

    [Theory]
    [InlineData("x.col", "", null, "empty")]
    [InlineData("x.col", "e 1 2\n", 1, "before the header")]
    [InlineData("x.col", "p edge 3 2\ne 1 2\ne 1 4\n" + Padding, 3, "outside the range")]
    [InlineData("x.col", "p edge 3 2\ne 1 2\ne 0 1\n" + Padding, 3, "outside the range")]
    [InlineData("x.col", "p edge 3 2\ne 1 2\ne 1 2x\n" + Padding, 3, "'2x'")]
    [InlineData("x.col", "p edge 3 1\ne 1\n", 2, "missing")]
    [InlineData("x.col", "p cnf 3 1\n", 1, "'cnf'")]
    [InlineData("x.col", "p edge 2 0\np edge 2 0\n", 2, "second header")]
    [InlineData("x.col", "p edge 60000000 1\n", 1, "limit")]
    [InlineData("x.mtx", "%%MatrixMarket matrix coordinate real general\n2 3 0\n", 2, "columns")]
    [InlineData("x.mtx", "%%MatrixMarket matrix array real general\n1 1\n1\n", 1, "dense")]
    [InlineData("x.graph", "3 2\n2 9\n1\n1\n", 2, "outside the range")]
    [InlineData("x.edges", "a b\nc\n", 2, "two names")]
    [InlineData("x.csv", "Source,Target\na,b\n,c\n", 3, "two names")]
    [InlineData("x.csv", "Source,Target\n\"a\nb\",c\n\n,c\n", 5, "two names")]
    [InlineData("x.csv", ",a,b\nc,0,1\nd,1,0\ne,1,1\n", 1, "--columns")]
    [InlineData("x.csv", "0,1,1,0\n1,0,0,1\n1,0,0,1\n", null, "square")]
    [InlineData("x.csv", ",a,b,c\na,0,1,1\nb,1,0,?\nc,1,1,0\n", 3, "'?'")]
    [InlineData("x.csv", "source_id,target_name\n1,ann\n", 1, "--columns")]
    [InlineData("x.edges", "New York Boston {}\n", 1, "blank")]
    [InlineData("x", "<graphml><graph>\n<locator href=\"part.graphml\"/></graph></graphml>", 2, "locator")]
    [InlineData("x", "<!DOCTYPE gexf [<!ENTITY a \"b\">]>\n<gexf/>", null, "DTD")]
    [InlineData("x", "p tw 2 1\n1 3\n", 2, "outside the range")]
    [InlineData("x", "E|fG\nE|fG\n", 2, "--graph")]
    [InlineData("x.g6", "E|f\n", 1, "cut off")]
    [InlineData("x", "graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]", 3, "never declared")]
    [InlineData("x", "graph [\nnode [ id 1 ]\n", 2, "cut off")]
    [InlineData("x", "*Vertices 2\n*Matrix\n0 1\n", 3, "cut off")]
    [InlineData("x", "*Vertices 2\n*Edges\n1 3\n", 3, "outside the range")]
    [InlineData("x", "graph {\na -- \"b\n}\n", 2, "never closed")]
    [InlineData("x", "{\"nodes\": [{}],\n\"links\": [{\"source\": 0, \"target\": 1}]}", 2, "indexes")]
    [InlineData("x", "{\"nodes\": [\n{}", 2, "broken JSON")]
    [InlineData("x", "{\"nodes\": {\"a\": {}}, \"edges\": []}", null, "must be a list")]
    [InlineData("x", "{\"colors\": {}}", null, "node-link")]
    [InlineData("x", "<!DOCTYPE graphml [<!ENTITY a \"b\">]>\n<graphml/>", null, "DTD")]
    [InlineData("x", "<graphml><graph>\n<node id=\"a\"/>\n<edge source=\"a\" target=\"b\"/></graph></graphml>", 3,
        "never declared")]
    [InlineData("x", "digraph g {\na -> b\n", 2, "cut off")]
    public void An_error_names_the_file_the_line_and_the_cause(string name, string text, int? line, string cause)
    {
        InputException error = Assert.Throws<InputException>(() => Scratch.Read(text, name));
        Assert.Equal((name, line), (error.FileName, (int?)error.Line));
        Assert.StartsWith(name, error.Message);
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [MemberData(nameof(Formats.All), MemberType = typeof(Formats))]
    public void Every_format_keeps_the_limits(GraphFormat format) => Assert.All(
        (ReadOptions[])[new() { MaxVertices = 15 }, new() { MaxEdges = 75 }, new() { MaxLineLength = 2 }],
        limits =>
            Assert.Contains("limit", Assert.Throws<InputException>(() =>
                Scratch.Read(Formats.Write(Generate.Queen(4, 4), format), "x",
                limits with { Format = format })).Message));

    [Fact]
    public void Packed_and_binary_files_are_refused_wherever_they_are_cut()
    {
        Graph graph = Generate.Queen(5, 5);
        foreach (byte[] whole in (byte[][])[Formats.Gzip(Encoding.ASCII.GetBytes(Scratch.Dimacs(graph))),
            Formats.BinaryDimacs(graph)])
        {
            Assert.All(Enumerable.Range(0, whole.Length), length =>
                Assert.Throws<InputException>(() => Formats.Read(whole[..length], "x.col")));
        }
    }

    [Theory]
    [InlineData("graph { ", "{ ")]
    [InlineData("graph [ ", "a [ ")]
    [InlineData("{\"nodes\": ", "[")]
    [InlineData("<graphml><graph><data>", "<a>")]
    [InlineData("<gexf>", "<a>")]
    public void Deep_nesting_is_refused(string start, string level) =>
        Assert.Contains("nesting", Assert.Throws<InputException>(() =>
            Scratch.Read(start + string.Concat(Enumerable.Repeat(level, 100_000)))).Message);

    [Fact]
    public void Deep_nesting_in_a_workbook_is_refused()
    {
        byte[] levels = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("<a>", 1000)));
        byte[] book = Workbook.Of(part => [.. levels, .. part], ("Data", "a,b"));
        Assert.Contains("nesting", Assert.Throws<InputException>(() => Formats.Read(book)).Message);
    }

    [Fact]
    public void A_CSV_row_beyond_the_parser_is_refused_with_the_true_limit()
    {
        InputException error = Assert.Throws<InputException>(
            () => Scratch.Read($"Source,Target\na,{new string('b', 1 << 24)}\n", "x.csv"));
        Assert.Equal(2, error.Line);
        Assert.Contains("16777216 characters", error.Message);
    }

    [Theory]
    [InlineData("x.col", "p edge 2000000000 1\n", 2)]
    [InlineData("x.col", "p edge 3 2000000000\ne 1 2\n", 0)]
    [InlineData("x.mtx", "%%MatrixMarket matrix coordinate pattern general\n3 3 2000000000\n1 2\n", 0)]
    [InlineData("x.graph", "2000000000 2000000000\n", 2)]
    [InlineData("x.stu", null, 2)]
    public void Nothing_is_reserved_for_oversized_input(string name, string? text, int exitCode)
    {
        using var scratch = new Scratch();
        string path = scratch.Write(name, text ?? string.Join(' ', Enumerable.Range(0, 40_000)));
        using var tool = new Child(GraphColor.Name, ["solve", path], ("DOTNET_GCHeapHardLimit", "0x4000000"));
        (int code, _, string errors) = tool.Finish();
        Assert.Equal(exitCode, code);
        Assert.Contains(exitCode == 0 ? "cut off" : "limit", errors);
    }
}
