using System.Text.RegularExpressions;
using GraphColoring.Graphs;
using GraphColoring.IO;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.IO;

/// <summary>Files that bear no mark of their format. A slash between blanks stands for a line end.</summary>
public partial class DetectionTests
{
    [Theory]
    [InlineData("3 / 1 1 / 2 / 2 2 / 1 3 / 3 1 / 2", 3, "1-2 2-3")]
    [InlineData("0 3 towns ID / a 1 / b / c 0 /  / b 1 / a", 3, "a-b")]
    [InlineData("3 / c 0 / a 1 / b / b 0", 3, "a-b")]
    [InlineData("0 3 towns ID / 1 2 0.5 / 2 3 0.5", 3, "1-2 2-3")]
    [InlineData("0 3 old towns ID / 1 2 1 / 2 1 1 / 2 3 7", 3, "1-2 2-3")]
    public void The_neighbors_of_a_map_are_read_whatever_the_file_is_called(string text, int regions, string edges) =>
        Assert.All((string[])["x", "x.txt", "x.csv", "x.stu", "x.edges", "x.gal", "x.gwt"], name =>
        {
            GraphFile file = Read(text, name);
            Assert.Equal((regions, edges), (file.Problem.Vertices.Count, string.Join(' ', file.Edges())));
            Assert.Empty(file.Warnings);
            Assert.False(file.HasRepeats);
        });

    [Theory]
    [InlineData(GraphFormat.Gal)]
    [InlineData(GraphFormat.Gwt)]
    [InlineData(GraphFormat.Neighbors)]
    public void A_file_longer_than_the_sample_is_recognized(GraphFormat format)
    {
        Graph graph = Generate.PreferentialAttachment(20_000, 3, seed: 1);
        Assert.Equal(Formats.Spell(graph), Scratch.Read(Formats.Write(graph, format)).Edges());
    }

    [Fact]
    public void A_long_matrix_of_distances_is_no_list_of_neighbors()
    {
        IEnumerable<int> points = Enumerable.Range(0, 300);
        string Distance(int from, int to) => from == to ? "0" : $"{Math.Min(from, to)}.{Math.Max(from, to)}";
        string Row(int from) => string.Join(' ', points.Select(to => Distance(from, to)));

        GraphFile file = Read(string.Join('\n', points.Select(Row)));
        Assert.Equal((GraphFormat.AdjacencyMatrix, 300 * 299 / 2), (file.Format, file.Problem.Graph.EdgeCount));
    }

    [Fact]
    public void GWT_tells_of_regions_that_no_pair_names() =>
        Assert.Contains("declares 4 regions", Assert.Single(Read("0 4 towns ID / 1 2 1 / 2 3 1").Warnings));

    [Theory]
    [InlineData("VERTICES = 3")]
    [InlineData("Nodes: 3 / Edges: 2")]
    [InlineData("n=3 m=2")]
    [InlineData("N 3")]
    [InlineData("3 vertices")]
    [InlineData("3")]
    [InlineData("My little graph")]
    [InlineData("Exported on 1 May / source target")]
    public void A_title_or_a_count_is_no_edge(string title)
    {
        GraphFile file = Read($"{title} / 1 2 / 2 3");
        Assert.Equal(["1", "2", "3"], file.Problem.Vertices);
        Assert.Equal(["1-2", "2-3"], file.Edges());
        Assert.Contains($"line 1, '{title.Split(" / ")[0]}', as a title", file.Warnings[0]);
    }

    [Theory]
    [InlineData("x.stu")]
    [InlineData("x.adjlist")]
    public void A_title_is_no_group_and_no_list(string name) =>
        Assert.Equal(["1", "2", "3"], Read("Exams in May / 1 2 3 / 2 3 / 3", name).Problem.Vertices);

    [Theory]
    [InlineData("home,away")]
    [InlineData("AwayTeam,HomeTeam")]
    [InlineData("Team 1,Team 2")]
    [InlineData("player_a,player_b")]
    [InlineData("Word A,Word B")]
    [InlineData("country,neighbor")]
    [InlineData("WINNER,LOSER")]
    [InlineData("u,v")]
    public void Paired_headings_are_no_edge(string header) => Assert.All(",;\t|", sign => Assert.Equal(
        ["ann-bob", "bob-cy"], Read($"{header} / ann,bob / bob,cy".Replace(',', sign)).Edges()));

    [Theory]
    [InlineData("date,home,away / May 1,ann,bob / May 2,bob,cy", "ann-bob bob-cy")]
    [InlineData("u,v,side1,side2 / 1,2,a,b / 2,3,b,a", "1-2 2-3")]
    [InlineData("Team 1,Team 2 / Team 3,Team 4", "Team 1-Team 2 Team 3-Team 4")]
    [InlineData("srv1,srv2 / db1,web1", "db1-web1 srv1-srv2")]
    [InlineData("home,away / away,work", "away-home away-work")]
    [InlineData("u v / w x / x y", "u-v w-x x-y")]
    [InlineData("hub 1 / 1 2 / 2 3", "1-2 1-hub 2-3")]
    [InlineData("0 1 main road / 1 2 / 2 3", "0-1 1-2 2-3")]
    [InlineData("```csv / a,b / b,c / ```", "a-b b-c")]
    [InlineData("0 2 / 1 0 / 2 0", "0-1 0-2")]
    [InlineData("+ * / * = / = x", "*-+ *-= =-x")]
    [InlineData("Jr. a / Jr. b / a b", "Jr.-a Jr.-b a-b")]
    [InlineData("a,b,friend", "a-b")]
    [InlineData("a,b,friend / b,c,family", "a-b b-c")]
    [InlineData("1 2 3 # / 2 1 # / 3 1 #", "1-2 1-3")]
    [InlineData("1 2 3 -1 / 2 1 -1 / 3 1 -1", "1-2 1-3")]
    [InlineData("a,b,c,$ / b,a,$ / c,a,$", "a-b a-c")]
    [InlineData("a,b,c / b,a / c,a", "a-b a-c")]
    [InlineData("1: 2 3 / 2: 1 / 3: 1", "1-2 1-3")]
    [InlineData("1 2 4 / 2 1 3 / 3 2 4 / 4 1 3", "1-2 1-4 2-3 3-4")]
    [InlineData("Source,Target / 3\" pipe,valve / valve,tap", "3\" pipe-valve tap-valve")]
    [InlineData("3\" pipe;valve / \"a;\"\"b\";2\" tap", "2\" tap-a;\"b 3\" pipe-valve")]
    [InlineData("\"a /  / b\",c", "a\n\nb-c")]
    public void The_evidence_decides(string text, string edges) =>
        Assert.Equal(edges, string.Join(' ', Read(text).Edges()));

    [Theory]
    [InlineData("[(1, 2), (2, 3), (3, 1)]", "'[(1'", null)]
    [InlineData("(1, 2) / (2, 3)", "'(1'", null)]
    [InlineData("{1: [2, 3], 2: [1]}", "code", null)]
    [InlineData("edge(a,b). / edge(b,c).", "code", null)]
    [InlineData("[[1, 2], [2, 3]]", "bare list", null)]
    [InlineData("1-2, 2-3, 3-1", "one line", null)]
    [InlineData("1,2;2,3;3,1", "one line", null)]
    [InlineData("1 2 3 0 / 2 1 0 / 3 1 0", "beyond the first two", null)]
    [InlineData("1 2 3 4 0 / 2 1 3 0 / 3 1 2 0 / 4 1 0 / 5 0", "ends in '0'", null)]
    [InlineData("1 2 3. / 2 1. / 3 1.", "'1.'", null)]
    [InlineData("1 2 3 4 / 2 3 / 3 4 / 4 1", "beyond the first two", "1-2 1-3 1-4 2-3 3-4")]
    [InlineData("Dear Ann / the list is late. I will send it / when I can / be sure. Yours ever. / Bob", "prose", null)]
    [InlineData("3 a b c / 2 a d / 4 b c d e / 1 e", "counts the names", null)]
    [InlineData("1 2 / 2 3 / END", "fits no format", null)]
    [InlineData("4 / 1 1 / 2 / 2 2 / 1 3 / 3 1 / 2", "cut off", null)]
    [InlineData("3 / 1 1 / 2 / 2 2 / 1 3 / 3 2 / 2", "declares 2 neighbors", null)]
    [InlineData("3 / 1 1 / 2 / 2 2 / 1 3 / 3 1 / 7", "never declared", null)]
    [InlineData("a -- b / b -- c", "'--'", "a-b b-c")]
    [InlineData("hub,a,b / a,, / b,,", "beyond the first two", "a-hub b-hub")]
    [InlineData("1 2 3 4 / 2 3 4 / 3 4 / 4", "name of its own", "1-2 1-3 1-4 2-3 2-4 3-4")]
    [InlineData("a,b,c / a,c,d / b,d,a / a,b", "beyond the first two", "a-b a-c a-d b-c b-d c-d")]
    public void What_fits_nothing_is_refused_and_the_advice_works(string text, string cause, string? edges)
    {
        string message = Assert.Throws<InputException>(() => Read(text)).Message;
        Assert.Contains(cause, message);

        ReadOptions Follow(Match flag) => flag.Groups[1].Value == "format"
            ? new() { Format = GraphFile.FormatsByName[flag.Groups[2].Value] }
            : new() { Columns = flag.Groups[2].Value.Split(',') };
        Assert.Equal(
            edges is null ? [] : [edges],
            Advice().Matches(message).Select(flag => string.Join(' ', Read(text, "x", Follow(flag)).Edges())));
    }

    [Theory]
    [InlineData('[', 3)]
    [InlineData('{', 4)]
    public void Graph6_that_starts_as_JSON_does_is_read(char second, int edges)
    {
        Graph graph = Read($"[{second}{new string('?', 62)}").Problem.Graph;
        Assert.Equal((28, edges), (graph.VertexCount, graph.EdgeCount));
    }

    private static GraphFile Read(string text, string name = "x", ReadOptions? options = null) =>
        Scratch.Read(text.Replace(" / ", "\n") + "\n", name, options);

    [GeneratedRegex(@"--(format|columns) (\w+(?:,\d)?)")]
    private static partial Regex Advice();
}
