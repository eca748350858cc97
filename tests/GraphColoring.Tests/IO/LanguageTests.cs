using System.Text;
using GraphColoring.IO;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.IO;

/// <summary>The corners of the formats that other graph tools write.</summary>
public class LanguageTests
{
    private const string Nodes = "<node id='a'/><node id='b'/>";

    [Theory]

    // The examples of nauty's description of its formats.
    [InlineData("DQc", 5, "1-3 1-5 2-4 4-5")]
    [InlineData(">>graph6<<DQc\n", 5, "1-3 1-5 2-4 4-5")]
    [InlineData(":Fa@x^", 7, "1-2 1-3 2-3 6-7")]
    [InlineData("&DI?AO?", 5, "1-3 1-5 2-4 4-5")]
    [InlineData("E|fG", 6, "1-2 1-3 1-4 1-5 1-6 2-3 2-6 3-4 4-5 5-6")]
    [InlineData("p ocr 1 2 2\n1 2\n1 3\n", 3, "1-2 1-3")]
    [InlineData("Creator \"x [\"\ngraph\n[ # note\n edge [ source 1 target 2 ] node [ id 1 label \"a&amp;\" g [ id 9 ] "
        + "] node [ id 2 label \"b\" ] ]", 2, "a&-b")]
    [InlineData("graph [ node [ id 1 label \"a\" ] node [ id 2 label \"a\" ] edge [ source 1 target 2 ] ]", 2, "1-2")]
    [InlineData("*Network n\n*VERTICES 3\n1 \"a a\" 0 0\n2 b\n3 \"c \"\n*Arcs :1 \"r\"\n1 2 1.5 c Red\n*arcslist\n3 1 "
        + "2\n", 3, "a a-b a a-c b-c")]
    [InlineData("*Vertices 3 1\n*Matrix\n1\n0\n*Partition p\n*Vertices 3\n7\n8\n9\n", 3, "1-2")]
    [InlineData("# 1\n/* a -- z\n*/ STRICT DiGraph \"g\" { // x -> y\n a:p:n -> b -> { c d } [w=1, "
        + "x=y; z=\"]\"][q=1] }", 4, "a-b b-c b-d")]
    [InlineData("graph { rankdir=LR; node [shape=box] \"node\" -- -1.5; <<b>x</b>> -- \"q\\\"\" + \"r\\\ns\" "
        + "}", 4, "-1.5-node <b>x</b>-q\"rs")]
    [InlineData("graph { subgraph s { a -- b } subgraph s { c } x -- subgraph s { } }", 4, "a-b a-x b-x c-x")]
    [InlineData("graph { { a b } -- { c { d } }; e, f -- g }", 7, "a-c a-d b-c b-d e-g f-g")]
    [InlineData("graph { 1 [label=<<b>A</b>>] 2 [label=\"B\\N\"] 1 -- 2 [label=x] }", 2, "A-B2")]
    [InlineData("<gexf xmlns='http://gexf.net/1.3'><graph><nodes><node id='a'><nodes><node "
        + "id='b'/></nodes></node></nodes><edges><edge source='a' target='b'/></edges></graph></gexf>", 2, "a-b")]
    [InlineData("{\"edges\": [{\"source\": \"a\", \"target\": \"b\"}], \"graph\": {\"nodes\": [1]}, "
        + "\"nodes\": [{\"id\": \"b\"}, {\"id\": \"a\"}]}", 2, "a-b")]
    [InlineData(
        "{\"nodes\": [{\"id\": 2}, {\"id\": 0}, {\"id\": 1}], \"links\": [{\"source\": 0, \"target\": 1}]}", 3, "0-1")]
    [InlineData("{\"nodes\": [{\"name\": \"a\"}, {\"name\": \"b\"}, {\"name\": \"c\"}], \"links\": [{\"source\": 2, "
        + "\"target\": \"a\"}]}", 3, "a-c")]
    [InlineData("{\"nodes\": [{\"id\": [0, 0]}, {\"id\": [0, 1]}], \"links\": [{\"source\": [0,0], "
        + "\"target\": [0,1]}]}", 2, "(0, 0)-(0, 1)")]
    [InlineData(
        """{"nodes": [{"id": "NaN\"", "x": NaN, "y": -Infinity}, {"id": 1}], "links": [["NaN\"", 1]]}""", 2, "1-NaN\"")]
    [InlineData("""{"nodes": [{"data": {"id": 7}}, {"data": {"id": 8}}], "edges": [{"data": {"from": 7, "to": 8}}]}""",
        2, "7-8")]
    [InlineData($"<graphml><graph>{Nodes}<data key='k'><edge source='a' target='b'/><node "
        + "id='c'/></data></graph></graphml>", 2, "")]
    [InlineData($"<graphml xmlns='http://graphml.graphdrawing.org/xmlns'><graph>{Nodes}<edge xmlns='' source='a' "
        + "target='b'/></graph></graphml>", 2, "a-b")]
    [InlineData("*Vertices 4\n*Arcs\n2: 1 3 1\n*Arcslist\n-1 -2\n3: 2 4 [1-2]\n", 4, "1-2 1-3 2-4")]
    [InlineData("graph [ Node 7 node [ ID 9 id 1 ] node [ id 2 ] edge [ Source \"a\" source 1 target 2 ] ]", 2, "1-2")]
    [InlineData("graph [ node [ id 1 ] node [ id 02 ] edge [ source 1.0 target 2 ] ]", 2, "02-1")]
    [InlineData("graph [ node [ id \"7\" ] node [ id \"07\" ] edge [ source \"7\" target \"07\" ] ]", 2, "07-7")]
    [InlineData("graph { subgraph x { subgraph s { a } } subgraph y { b -- subgraph s { c } } }", 3, "b-c")]
    [InlineData("graph { subgraph x { subgraph s { a } } subgraph x { b -- subgraph s { c } } }", 3, "a-b b-c")]
    [InlineData("""
        {"data": {"nodes": [9]}, "elements": {"edges": [{"data": {"id": "e", "source": "a", "target": "b"}}],
        "nodes": [{"data": {"id": "a"}}, {"data": {"id": "b"}}, {"data": {"id": "c"}}]}}
        """, 3, "a-b")]
    [InlineData("""{"elements": {"nodes": [{"data": {"id": "a"}}]}}""", 1, "")]
    [InlineData("""
        {"elements": [{"data": {"source": "a", "target": "b"}}, {"data": {"id": "a"}},
        {"group": "nodes", "data": {"id": "b", "source": "atlas"}}], "style": [{"selector": "node"}]}
        """, 2, "a-b")]
    [InlineData("""[{"data": {"id": 1}}, {"data": {"id": 2}}, {"data": {"source": 1, "target": 2}}]""", 2, "1-2")]
    public void The_content_is_recognized_and_read(string text, int vertices, string edges)
    {
        GraphFile file = Scratch.Read(text);
        Assert.Equal((vertices, edges), (file.Problem.Vertices.Count, string.Join(' ', file.Edges())));
        Assert.Empty(file.Warnings);
    }

    [Fact]
    public void A_title_may_stand_above_a_Pajek_network() =>
        Assert.Equal(["1-2"], Scratch.Read("My network\n*Vertices 2\n*Edges\n1 2\n").Edges());

    [Theory]
    [InlineData("<?xml version='1.0' encoding='{0}'?><graphml><graph><node id='{1}'/></graph></graphml>")]
    [InlineData("<?xml version='1.0' encoding='{0}'?><gexf><graph><node id='{1}'/></graph></gexf>")]
    [InlineData("graph {{ \"{1}\"\ncharset=\"{0}\" }}")]
    public void A_declared_encoding_is_used_unless_the_text_is_UTF_8(string template) => Assert.All(
        ((string Page, string Name)[])[("windows-1251", "Москва"), ("ISO-8859-2", "Łódź"), ("Big5", "功夫")],
        sample =>
        {
            string text = string.Format(null, template, sample.Page, sample.Name);
            foreach (Encoding encoding in (Encoding[])[
                CodePagesEncodingProvider.Instance.GetEncoding(sample.Page)!, Encoding.UTF8])
            {
                GraphFile file = Formats.Read(encoding.GetBytes(text));
                Assert.Equal([sample.Name], file.Problem.Vertices);
                Assert.Empty(file.Warnings);
            }
        });

    [Theory]
    [InlineData("x.col", "p edge 2 1\nn 1 9\nn 2 0.5\ne 1 2\n", 0.5)]
    [InlineData("x.graph", "2 1 110\n7 9 2\n7 3 1\n", 3)]
    public void The_weights_of_vertices_are_kept_on_request(string name, string text, double second)
    {
        GraphFile file = Scratch.Read(text, name, new() { KeepVertexWeights = true });
        Assert.Equal((9, second), (file.VertexWeights["1"], file.VertexWeights["2"]));
        Assert.Empty(file.Warnings);
        Assert.Empty(Scratch.Read(text, name).VertexWeights);
    }

    [Theory]
    [InlineData("x.col", "p edge 2 0\nn 1 -9\n", "from 0 up")]
    [InlineData("x.col", "p edge 2 0\nn 1 1\nn 1 2\n", "more than one")]
    [InlineData("x.graph", "2 1 10 2\n7 9 2\n7 3 1\n", "more than one")]
    [InlineData("x.col", "p edge 2 0\n", "no weights")]
    public void Weights_of_vertices_that_cannot_be_used_are_not_offered(string name, string text, string cause)
    {
        ReadOptions options = new() { KeepVertexWeights = true };
        Assert.Contains(cause, Assert.Throws<InputException>(() => Scratch.Read(text, name, options)).Message);
        Assert.DoesNotContain(Scratch.Read(text, name).Warnings, warning => warning.Contains("--file-weights"));
    }

    [Fact]
    public void A_locator_in_a_node_gets_a_warning() =>
        Assert.Contains("locator", Assert.Single(Scratch.Read("<graphml><graph><node id='a'><locator "
            + "href='x'/></node></graph></graphml>").Warnings));

    [Theory]
    [InlineData("A_\nBw\n")]
    [InlineData("graph { a -- { b } } graph { a -- b -- c }")]
    [InlineData("graph [ node [ id 1 ] ] graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] ]")]
    [InlineData("*Network a\n*Vertices 2\n*Edges\n1 2\n*Network b\n*Vertices 3\n")]
    [InlineData($"<graphml><graph>{Nodes}</graph><graph>{Nodes}<node id='c'/></graph></graphml>")]
    public void One_of_several_graphs_must_be_chosen(string text)
    {
        Assert.Contains("--graph", Assert.Throws<InputException>(() => Scratch.Read(text)).Message);
        Assert.Equal(3, Scratch.Read(text, "x", new() { GraphNumber = 2 }).Problem.Vertices.Count);
        Assert.Contains(
            "holds 2", Assert.Throws<InputException>(() => Scratch.Read(text, "x", new() { GraphNumber = 3 })).Message);
    }

    [Fact]
    public void A_result_saved_as_DOT_reads_back()
    {
        string[] names = ["a \"b\"", "c\\n", "<d> &amp;", "=1+1", "\\N"];
        GraphFile file = Scratch.Read(Formats.GraphML(names, [(0, 1), (1, 2), (3, 0)]));
        using var dot = new StringWriter();
        ResultDocument.Of(file.Problem, file.Problem.Solve()).Write(dot, ResultFormat.Dot);
        GraphFile again = Scratch.Read(dot.ToString());
        Assert.Equal(names, again.Problem.Vertices);
        Assert.Equal(file.Edges(), again.Edges());
    }

    [Theory]
    [InlineData("x", "p edge 3 3\ne 1 2 4\ne 2 1 4\ne 2 3\n")]
    [InlineData("x", "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 4.0\n3 2 1\n")]
    [InlineData("x.graph", "3 2 1\n2 4\n1 4 3 1\n2 1\n")]
    [InlineData("x.edges", "1 2 4\n2 3\n")]
    [InlineData("x.edges", "1 2 {'kind': 7, 'weight': np.float64(4.0)}\n2 3 {}\n")]
    [InlineData("x.edges", "source target time weight\n1 2 9 4\n2 3 9 1\n")]
    [InlineData("x.csv", "Weight;Source;Target\n4,0;1;2\n;2;3\n")]
    [InlineData("x.csv", "0,4,0\n4,0,1\n0,1,0\n")]
    [InlineData("x.stu", "1 2\n2 1 1\n1 2\n2 1\n3 2\n3\n")]
    [InlineData("x", "<graphml><key id='w' for='edge' attr.name='weight'><default>4</default></key><graph><node "
        + "id='1'/><node id='2'/><node id='3'/>"
        + "<edge source='1' target='2'/><edge source='2' target='3'><data key='w'>1</data></edge></graph></graphml>")]
    [InlineData("x", "<gexf><graph><nodes><node id='1'/><node id='2'/><node id='3'/></nodes><edges><edge source='1' "
        + "target='2' weight='4'/><edge source='2' target='3'/></edges></graph></gexf>")]
    [InlineData("x", "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 value 4 ] edge [ "
        + "source 2 target 3 ] ]")]
    [InlineData("x", "*Vertices 3\n*Edges\n1 2 4\n2 3 c Red\n")]
    [InlineData("x", "graph { { edge [weight=4] 1 -- 2 } 2 -- 3 }")]
    [InlineData("x", "{\"links\": [{\"source\": 1, \"target\": 2, \"weight\": 4}, {\"source\": 2, \"target\": 3}]}")]
    [InlineData("x", "*Vertices 3\n*Edges\n1 2 4 [2]\n2 3 [1-3]\n")]
    [InlineData("x", "0 3 towns ID\n1 2 4\n2 3 1\n")]
    [InlineData("x", "graph { subgraph s { edge [weight=4] } 2 -- 3 subgraph s { 1 -- 2 } }")]
    [InlineData("x", "strict graph { 1 -- 2 [weight=9] 2 -- 3; 2 -- 1 [weight=4] edge [weight=7] 1 -- 2 }")]
    [InlineData("x", """{"edges": [{"source": 1, "target": 2, "attributes": {"Weight": 4}}, [2, 3]]}""")]
    [InlineData("x", """
        <gexf><graph><attributes class="edge"><attribute id="0" title="age"><default>8</default></attribute>
        <attribute id="1" title="Weight"><default>4</default></attribute></attributes>
        <nodes><node id="1"/><node id="2"/><node id="3"/></nodes><edges><edge source="1" target="2"/>
        <edge source="2" target="3"><attvalues><attvalue for="1" value="1"/><attvalue for="0" value="9"/></attvalues>
        </edge></edges></graph></gexf>
        """)]
    public void Weights_are_kept_on_request(string name, string text)
    {
        GraphFile file = Scratch.Read(text, name, new() { KeepWeights = true });
        Assert.Equal([4, 4, 1, 0], [file.EdgeWeight("1", "2"), file.EdgeWeight("2", "1"), file.EdgeWeight("2", "3"),
            file.EdgeWeight("1", "3")]);
        Assert.Empty(file.Warnings);
        Assert.Throws<InvalidOperationException>(() => Scratch.Read(text, name).EdgeWeight("1", "2"));
    }

    [Fact]
    public void Weights_follow_their_edges_past_a_header_of_counts() =>
        Assert.Equal(
            7, Scratch.Read("3 2\n11 12 5\n12 13 7\n", "x.edges", new() { KeepWeights = true }).EdgeWeight("12", "13"));

    [Theory]
    [InlineData("a b -1\n")]
    [InlineData("a b heavy\n")]
    [InlineData("a b 1,500\n")]
    public void A_weight_that_is_used_must_be_beyond_doubt(string text) =>
        Assert.Equal(1, Assert.Throws<InputException>(() =>
            Scratch.Read(text, "x", new() { KeepWeights = true, Format = GraphFormat.EdgeList })).Line);

    [Fact]
    public void Groups_are_counted_for_each_vertex()
    {
        GraphFile file =
            Scratch.Read("s1 a\ns2 a\ns1 b\ns1 a\ns3 a\n", "x", new() { Format = GraphFormat.Memberships });
        Assert.Equal((3, 1), (file.GroupCount("a"), file.GroupCount("b")));
        Assert.StartsWith("memberships: 3 groups, 2 members", file.Description);
    }

    [Theory]
    [InlineData("x.edges", "a b\nb a\nb c\n", 2)]
    [InlineData("x.adjlist", "a b\nb a c\n", 1)]
    [InlineData("x", "strict graph { a -- b -- a; b -- c }", 1)]
    public void Repeats_are_counted_on_request(string name, string text, int meetings)
    {
        GraphFile file = Scratch.Read(text, name, new() { KeepRepeats = true });
        Assert.Equal(
            (meetings, 1, meetings > 1), (file.Multiplicity("a", "b"), file.Multiplicity("c", "b"), file.HasRepeats));
        Assert.Equal(meetings > 1, GraphColor.Pipe(text, "solve", "-", "--kind", "edges", "--format",
            file.Description.Split(':')[0]).Errors.Contains("--keep-repeats"));
    }
}
