using System.Text;
using GraphColoring.IO;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.IO;

public class NameTests
{
    [Theory]
    [InlineData("Jos\u00E9", "Jose\u0301")]
    [InlineData("Jose\u0301", "Jos\u00E9")]
    [InlineData("Vi\u1EC7t", "Vie\u0302\u0323t")]
    [InlineData("\uD55C", "\u1112\u1161\u11AB")]
    [InlineData("\u304C", "\u304B\u3099")]
    [InlineData("\u212B", "\u00C5")]
    public void Two_spellings_of_a_name_are_one_vertex_under_the_first(string first, string second)
    {
        GraphFile file =
            Scratch.Read($"Source,Target,Weight\n{first},x,2\n{second},y,3\n", "x.csv", new() { KeepWeights = true });
        Assert.Equal([first, "x", "y"], file.Problem.Vertices);
        Assert.Equal((first, 3.0), (file.Find(second), file.EdgeWeight(first, "y")));
        Assert.Equal([first, "x", second, "y"], file.AsSpelled.Problem.Vertices);
        Assert.Empty(file.Warnings);
    }

    [Fact]
    public void A_group_that_is_spelled_in_two_ways_is_one() =>
        Assert.Equal(["a-b"], Scratch.Read("Jos\u00E9,a\nJose\u0301,b\n", "x",
            new() { Format = GraphFormat.Memberships }).Edges());

    [Fact]
    public void The_tool_normalizes_without_ICU()
    {
        using var scratch = new Scratch();
        using var tool = new Child(
            GraphColor.Name, ["solve", scratch.Write("x.csv", "Source,Target\nJos\u00E9,a\nJose\u0301,b\n"), "--json"]);
        Assert.Contains("\"vertices\": 3", tool.Finish().Output);
    }

    [Theory]
    [InlineData("Algebra I", "ALGEBRA I")]
    [InlineData("algebra", "Algebra.")]
    [InlineData("Algebra", "\uFF21\uFF4C\uFF47\uFF45\uFF42\uFF52\uFF41")]
    [InlineData("Algebra I", "Algebra\u00A0I")]
    [InlineData("Stra\u00DFe \u00C4", "STRASSE a\u0308")]
    [InlineData("\uFF17", "7")]
    public void Names_that_look_alike_are_one_only_on_request(string first, string second)
    {
        string text = $"Source,Target\n{first},x\n{second},y\n";
        Assert.Equal(4, Scratch.Read(text).Problem.Vertices.Count);
        Assert.Contains("--loose-names", Assert.Single(Scratch.Read(text).Warnings));

        GraphFile loose = Scratch.Read(text, "x", new() { LooseNames = true });
        Assert.Equal([first, "x", "y"], loose.Problem.Vertices);
        Assert.Equal(first, loose.Find(second));
        Assert.Empty(loose.Warnings);
    }

    [Fact]
    public void Signs_and_accents_still_tell_loose_names_apart() =>
        Assert.Equal(9, Scratch.Read("C C# C++ -1 1 1.5 15 e \u00E9", "x.stu", new() { LooseNames = true })
            .Problem.Vertices.Count);

    [Theory]
    [InlineData("windows-1251", "Алгебра", "Физика", true)]
    [InlineData("shift_jis", "数学", "ポスト", true)]
    [InlineData("gb2312", "数学", "物理", true)]
    [InlineData("windows-1250", "Łódź", "Wrocław", true)]
    [InlineData("windows-1252", "Conceição", "Größe", false)]
    public void A_code_page_is_read_by_its_name_and_suspected_without(
        string codePage, string first, string second, bool isSuspect)
    {
        using var scratch = new Scratch();
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage)!;
        File.WriteAllBytes(scratch["x.csv"], encoding.GetBytes($"Source,Target\n{first},{second}\n"));
        File.WriteAllBytes(scratch["pins.csv"], encoding.GetBytes($"{first},2\n"));
        GraphFile file = GraphFile.Read(scratch["x.csv"], new() { Encoding = encoding });
        Assert.Equal([first, second], file.Problem.Vertices);
        Assert.Equal(1, VertexTable.ReadPlan(scratch["pins.csv"], file)[first]);
        Assert.Equal(isSuspect, GraphColor.Run("solve", scratch["x.csv"]).Errors.Contains("--encoding"));
        Assert.Contains(second, GraphColor.Run("solve", scratch["x.csv"], "--encoding", codePage).Output);
    }

    [Fact]
    public void Text_that_is_not_in_the_named_encoding_is_refused()
    {
        byte[] text = [.. "a b"u8, 0xEB, .. "c\n"u8];
        var options = new ReadOptions { Encoding = Encoding.UTF8 };
        Assert.Contains("--encoding", Assert.Throws<InputException>(() => Formats.Read(text, "x", options)).Message);
    }
}
