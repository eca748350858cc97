using System.Text.RegularExpressions;
using GraphColoring.Graphs;
using GraphColoring.IO;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Repository;

public class SampleTests
{
    public static TheoryData<string> Programs =>
        [.. Directory.GetFiles(Path.Combine(Child.Repository, "samples"), "*.csproj", SearchOption.AllDirectories).Select(path => Path.GetFileNameWithoutExtension(path))];

    [Theory]
    [MemberData(nameof(Programs))]
    public void Every_sample_runs_to_its_result(string sample)
    {
        using var program = new Child(sample, []);
        (int code, string output, string errors) = program.Finish();
        Assert.Equal((0, ""), (code, errors));
        Assert.Matches(new Regex(@"Result: \d+ colors"), output);
    }

    [Fact]
    public void The_sample_graph_is_the_generators() =>
        Assert.Equal(Formats.Spell(Generate.Queen(8, 8)), GraphFile.Read(Path.Combine(Child.Repository, "samples", "graphs", "queen8.col")).Edges());
}
