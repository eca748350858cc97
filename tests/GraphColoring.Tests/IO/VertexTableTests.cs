using System.Text;
using GraphColoring.IO;
using GraphColoring.Primitives;
using GraphColoring.Tests.Support;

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
    public void A_faulty_plan_is_refused(string text, int line, string cause)
    {
        InputException error = Assert.Throws<InputException>(() => VertexTable.ReadPlan(Write(text), Graph));
        Assert.Equal(line, error.Line);
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData("ann 2.5\n")]
    [InlineData("vertex,weight,note\nann,2.5,x\n")]
    [InlineData("weight,vertex,year\n2.5,ann,2020\n")]
    [InlineData("vertex;weight\nann;2,5\n")]
    [InlineData("exam,students,room\nann,2.5,A\n")]
    public void Weights_are_found_by_heading_or_by_order(string text) =>
        Assert.Equal(KeyValuePair.Create("ann", 2.5), Assert.Single(VertexTable.ReadWeights(Write(text))));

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
                VertexTable.ReadSets];
        string[] texts = ["vertex,color,cost\nann,2,3\nbob,1,4\n", "ann 2\nbob 3\n", "weight;vertex\n2,5;ann\n"];
        for (int run = 0; run < 900; run++)
        {
            byte[] bytes = FuzzTests.Damage(Encoding.UTF8.GetBytes(texts[run % texts.Length]), random);
            File.WriteAllBytes(_scratch["table"], bytes);
            Exception? error = Record.Exception(() => readers[run % readers.Length](_scratch["table"], Graph));
            Assert.True(error is null or InputException, $"{Convert.ToHexString(bytes)}: {error}");
        }
    }

    public void Dispose() => _scratch.Dispose();

    private string Write(string text) => _scratch.Write("table", text);
}
