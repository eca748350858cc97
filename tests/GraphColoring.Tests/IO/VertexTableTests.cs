using System.Text;
using GraphColoring.IO;
using GraphColoring.Primitives;
using GraphColoring.Tests.Support;
using Rows = System.Collections.Generic.IReadOnlyList<(
    System.Collections.Generic.IReadOnlyList<string> Vertices, System.Collections.Generic.IReadOnlyList<int?> Numbers)>;

namespace GraphColoring.Tests.IO;

public sealed class VertexTableTests : IDisposable
{
    private static readonly GraphFile Graph = Scratch.Read("Source,Target\nann,bob\n1,2\n3,Jos\u00E9\n\"# seats\",1\n");
    private readonly Scratch _scratch = new();

    [Theory]
    [InlineData("ann 2\nbob 1 3\n", "ann=2 bob=1,3")]
    [InlineData("vertex,color\nann,2.0\n", "ann=2")]
    [InlineData("vertex;color\nann;2,0\nbob;1,3\n", "ann=2 bob=1,3")]
    [InlineData("vertex,color,note\nann,2,hi\n", "ann=2")]
    [InlineData("room,color,vertex\n7,2,ann\n", "ann=2")]
    [InlineData("color,vertex\n2,1\n3,2\n1,3\n", "1=2 2=3 3=1")]
    [InlineData("Slot,Exam\n2,1\n", "1=2")]
    [InlineData("My pins\nexam,first,second\nann,2,3\n", "ann=2,3")]
    [InlineData("vertex,colors\nann,1,2\nann,4\nbob,\n", "ann=1,2,4 bob=")]
    [InlineData("vertex,color\n# seats,2\n", "# seats=2")]
    [InlineData("vertex,color\n", "")]
    [InlineData("exam,slot,room\nann,5,1\n", "ann=5")]
    [InlineData("exam,Choice A,Choice B,note\nann,5,1,7\n", "ann=5,1")]
    [InlineData("Allowed colors\nexam slots\nann 5 6\n", "ann=5,6")]
    public void Colors_are_found_by_heading_or_by_order(string text, string expected)
    {
        static string Show(IReadOnlyDictionary<string, IReadOnlyList<int>> colors) =>
            string.Join(
                ' ', colors.Select(row => $"{row.Key}={string.Join(',', row.Value.Select(color => color + 1))}"));

        Assert.Equal(expected, Show(VertexTable.ReadColors(Write(text))));
        Assert.Equal(expected, Show(VertexTable.ReadColors(Write(text), Graph)));
    }

    [Theory]
    [InlineData("ann\nbob\n", 1, "no color")]
    [InlineData("ann,\nbob,\n", 1, "no row has a color")]
    [InlineData("ann,2\nbob\n", 2, "no color")]
    [InlineData("ann,red\nbob,2\n", 1, "'red'")]
    [InlineData("ann,2.5\n", 1, "'2.5'")]
    [InlineData("ann,1\nann,2\n", 2, "more than one")]
    [InlineData("exam,day,room\nann,5,1\n", 1, "'day' or 'room'")]
    [InlineData("exam,slot,channel\nann,5,1\n", 1, "'slot' or 'channel'")]
    [InlineData("ann,1-5\n", 1, "'1-5'")]
    public void A_faulty_plan_is_refused(string text, int line, string cause) =>
        AssertRefused(line, cause, () => VertexTable.ReadPlan(Write(text), Graph));

    [Theory]
    [InlineData("ann 2.5\n")]
    [InlineData("vertex,weight,note\nann,2.5,x\n")]
    [InlineData("weight,vertex,year\n2.5,ann,2020\n")]
    [InlineData("vertex;weight\nann;2,5\n")]
    [InlineData("exam,students,room\nann,2.5,A\n")]
    public void Weights_are_found_by_heading_or_by_order(string text) =>
        Assert.Equal(KeyValuePair.Create("ann", 2.5), Assert.Single(VertexTable.ReadWeights(Write(text))));

    [Theory]
    [InlineData("size,exam\n9,ann\n", "ann")]
    [InlineData("size,exam\n9,1\n", "1")]
    [InlineData("Plätze,Prüfung\n9,ann\n", "ann")]
    [InlineData(",exam,students\n1,ann,9\n", "ann")]
    [InlineData("room,size,exam\n2,9,1\n", "1")]
    [InlineData("9 ann\n", "ann")]
    public void The_column_with_the_names_is_the_vertex(string text, string vertex) =>
        Assert.Equal(KeyValuePair.Create(vertex, 9.0), Assert.Single(VertexTable.ReadWeights(Write(text), Graph)));

    [Theory]
    [InlineData("ann 1-5 7\nann 9 - 10000000\n")]
    [InlineData("Lists\nColors;Vertex\n\"1..5, 7\";ann\n9 to 10000000;ann\n")]
    [InlineData("exam,slots,room\nann,1\u20135;7;9-10000000,3\n")]
    public void Ranges_of_colors_stay_ranges(string text) =>
        Assert.Equal([(0, 4), (6, 6), (8, 9_999_999)], VertexTable.ReadColorRanges(Write(text), Graph)["ann"]);

    [Theory]
    [InlineData("bob,5-1", "backward")]
    [InlineData("bob,0-5", "'0'")]
    [InlineData("bob,2 -5", "'-5'")]
    [InlineData("bob,1-2.5", "'2.5'")]
    [InlineData("bob,1-", "'1-'")]
    [InlineData("bob,2024-01-05", "'2024-01-05'")]
    [InlineData("bob,1-99999999999", "'99999999999'")]
    [InlineData("gone,1", "no vertex 'gone'")]
    public void A_faulty_range_is_refused(string row, string cause) =>
        AssertRefused(2, cause, () => VertexTable.ReadColorRanges(Write($"ann,1\n{row}\n"), Graph));

    [Theory]
    [InlineData("ann 4 2\nbob 3\nbob 3\n")]
    [InlineData("Buffers\n\nALIGNMENT;Width;Vertex\n2;4,0;ann\n;;\n;3;bob\n")]
    [InlineData("size,buffer,note,align\n4,ann,7,2\n3,bob,,\n")]
    public void Numbers_are_found_by_heading_or_by_order(string text) =>
        Assert.Equal("ann=4,2 bob=3,", Show(Widths(text)));

    [Theory]
    [InlineData("ann bob 2\n1 2\n")]
    [InlineData("Lag,Second,First\n2,bob,ann\n,2,1\n")]
    [InlineData("The order\nExam A\tExam B\tdays\nann\tbob\t2\n1\t2\t\n")]
    public void A_row_may_have_two_vertices(string text) => Assert.Equal("ann+bob=2 1+2=", Show(Pairs(text)));

    [Theory]
    [InlineData("bob,0", "'0'")]
    [InlineData("bob,-1", "'-1'")]
    [InlineData("bob,1.5", "'1.5'")]
    [InlineData("bob,1.000", "'1.000'")]
    [InlineData("bob,2147483648", "'2147483648'")]
    [InlineData("bob,,2", "width is missing")]
    [InlineData("bob,1,2,3", "more than")]
    [InlineData("ann,2", "earlier row")]
    [InlineData("gone,1", "no vertex 'gone'")]
    public void A_faulty_number_is_refused(string row, string cause) =>
        AssertRefused(2, cause, () => Widths($"ann,1\n{row}\n"));

    [Theory]
    [InlineData("gone,bob\nann,bob\n", 1, "no vertex 'gone'")]
    [InlineData("gone,lost\nann,bob\n", 1, "no vertex 'gone'")]
    [InlineData("first,second\nann\n", 2, "missing")]
    public void An_unknown_vertex_is_no_heading(string text, int line, string cause) =>
        AssertRefused(line, cause, () => Pairs(text));

    [Fact]
    public void Without_headings_the_vertices_keep_their_order() => Assert.Equal("1+ann=", Show(Pairs("1,ann\n")));

    [Fact]
    public void The_caller_may_look_names_up() => Assert.Equal("X=3", Show(
        VertexTable.ReadRows(Write("x,3\n"), Graph, ["vertex"], ["width"], find: name => name == "x" ? "X" : null)));

    [Theory]
    [InlineData("ann,2,5\n")]
    [InlineData("vertex,weight\nann,2,5\n")]
    [InlineData("ann\t1,500\n")]
    [InlineData("ann;2,5\nbob;1.200\n")]
    [InlineData("ann,-1\n")]
    [InlineData("ann\n")]
    public void A_doubtful_weight_is_refused(string text) =>
        Assert.Throws<InputException>(() => VertexTable.ReadWeights(Write(text)));

    [Theory]
    [InlineData("ann,2,-1.5\n")]
    [InlineData("cost,note,vertex,color\n-1.5,x,ann,2\n")]
    [InlineData("exam,slot,penalty\nann,2,-1.5\n")]
    public void Costs_are_found_by_heading_or_by_order(string text) =>
        Assert.Equal(
            KeyValuePair.Create(("ann", 1), -1.5), Assert.Single(VertexTable.ReadColorCosts(Write(text), Graph)));

    [Theory]
    [InlineData("ann bob\n1 2 3\n")]
    [InlineData("Exam 1,Exam 2,Exam 3\nann,bob,\n1,2,3\n")]
    public void Each_row_is_a_set(string text) =>
        Assert.Equal(
            ["ann bob", "1 2 3"], VertexTable.ReadSets(Write(text), Graph).Select(set => string.Join(' ', set)));

    [Fact]
    public void A_workbook_gives_names_as_the_graph_spells_them()
    {
        File.WriteAllBytes(_scratch["pins.xlsx"], Workbook.Of(("Pins", "color,vertex\n2,Jose\u0301\n3,gone")));
        Assert.Equal(
            [new("Jos\u00E9", 1), new("gone", 2)], VertexTable.ReadPlan(_scratch["pins.xlsx"], Graph).ToArray());
    }

    [Fact]
    public void Damage_gives_a_table_or_our_own_error()
    {
        var random = new RandomSource(1);
        Func<string, GraphFile, object>[] readers =
            [VertexTable.ReadColors, VertexTable.ReadWeights, VertexTable.ReadPlan, VertexTable.ReadColorCosts,
                VertexTable.ReadSets, (path, graph) => VertexTable.ReadColorRanges(path, graph),
                (path, graph) => VertexTable.ReadRows(path, graph, ["first", "second"], ["lag"])];
        string[] texts =
        [
            "vertex,color,cost\nann,2,3\nbob,1,4\n", "ann 2\nbob 3\n", "weight;vertex\n2,5;ann\n",
            "May\nexam,slots\nann,1-3\n", "lag,first,second\n2,ann,bob\n",
        ];
        for (int run = 0; run < 3 * FuzzTests.Runs; run++)
        {
            byte[] bytes = FuzzTests.Damage(Encoding.UTF8.GetBytes(texts[run % texts.Length]), random);
            File.WriteAllBytes(_scratch["table"], bytes);
            Exception? error = Record.Exception(() => readers[run % readers.Length](_scratch["table"], Graph));
            Assert.True(error is null or InputException, $"{Convert.ToHexString(bytes)}: {error}");
        }
    }

    public void Dispose() => _scratch.Dispose();

    private static void AssertRefused(int line, string cause, Func<object> read)
    {
        InputException error = Assert.Throws<InputException>(read);
        Assert.Equal(line, error.Line);
        Assert.Contains(cause, error.Message);
    }

    private static string Show(Rows rows) =>
        string.Join(' ', rows.Select(row => $"{string.Join('+', row.Vertices)}={string.Join(',', row.Numbers)}"));

    private Rows Widths(string text) =>
        VertexTable.ReadRows(Write(text), Graph, ["vertex"], ["width|size", "alignment|align"], required: 1);

    private Rows Pairs(string text) => VertexTable.ReadRows(Write(text), Graph, ["first", "second"], ["lag"]);

    private string Write(string text) => _scratch.Write("table", text);
}
