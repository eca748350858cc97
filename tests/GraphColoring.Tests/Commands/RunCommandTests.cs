using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace GraphColoring.Tests.Commands;

/// <summary>Widths, order, ranges, the complement and distances, from the command line.</summary>
public sealed class RunCommandTests : CommandTests
{
    public RunCommandTests()
    {
        Folder.Write("path.col", "p edge 4 3\ne 1 2 3\ne 2 3 2\ne 3 4 1\n");
        Folder.Write("widths.csv", "vertex,width,alignment\n1,2,\n2,3,2\n");
        Folder.Write("huge.csv", "1,30000000\n2,20000000\n");
        Folder.Write("order.csv", "first,second,lag\n1,3,2\n3,4,0\n");
        Folder.Write("ranges.csv", "vertex,colors\n1,4-6,9\n");
    }

    [Theory]
    [InlineData("--widths @widths.csv", 5)]
    [InlineData("--widths @widths.csv --separation", 7)]
    [InlineData("--widths @widths.csv --capacity 1", 7)]
    [InlineData("--widths @widths.csv --pin 1=2", 7)]
    [InlineData("--widths @widths.csv --allow 1=1,3,6-7", 7)]
    [InlineData("--widths @huge.csv --capacity 2", 50_000_000)]
    [InlineData("--before 4,3 --before 3,2 --before 2,1", 4)]
    [InlineData("--before-file @order.csv", 5)]
    [InlineData("--before-file @order.csv --widths @widths.csv", 7)]
    [InlineData("--allow-file @ranges.csv --forbid 1=1-5", 6)]
    [InlineData("--forbid 1=1-20000000", 20_000_001)]
    [InlineData("--complement", 2)]
    [InlineData("--complement --before 1,2", 3)]
    [InlineData("--kind distance-1", 2)]
    [InlineData("--kind distance-3", 4)]
    public void Each_rule_is_kept_stored_and_verified(string flags, int colors)
    {
        JsonNode result = Saved($"solve @path.col {flags} --iterations 20000 --output @r.csv --output @r.svg");
        Assert.Equal((colors, true), ((int)result["colorCount"]!, (bool)result["isOptimal"]!));
        Assert.Contains("proper", Run("verify @path.col @r.json"));
        Assert.Contains("proper", Run($"verify @path.col @r.csv {flags} --colors {colors}"));
        Run($"verify @path.col @r.csv {flags} --colors {colors - 1}", exitCode: 1);
        Assert.Equal(colors, (int)Saved($"solve @path.col {flags} --resume")["colorCount"]!);
        if (colors <= 10_000_000 || flags.Contains("--widths", StringComparison.Ordinal))
        {
            JsonNode cheapest = Saved($"optimize @path.col {flags} --colors {colors} --algorithm dsatur");
            Assert.Equal(colors, (int)cheapest["colorCount"]!);
            Assert.Contains("proper", Run("verify @path.col @r.json"));
        }
    }

    [Theory]
    [InlineData("--widths @widths.csv", "1,2\n2,3\n3,1\n4,2\n", "overlap")]
    [InlineData("--widths @widths.csv", "1,5\n2,2\n3,1\n4,2\n", "multiple of 2")]
    [InlineData("--before 2,1", "1,1\n2,2\n3,1\n4,2\n", "must come before")]
    [InlineData("--before-file @order.csv", "1,1\n2,2\n3,3\n4,4\n", "lag of 2")]
    [InlineData("--complement", "1,1\n2,2\n3,1\n4,2\n", "share a color")]
    [InlineData("--forbid 2=2-9", "1,1\n2,2\n3,1\n4,2\n", "may not take")]
    public void Verify_finds_a_broken_rule(string flags, string table, string fault)
    {
        Folder.Write("r.csv", table);
        Assert.Contains(fault, Run($"verify @path.col @r.csv {flags}", exitCode: 1));
    }

    [Theory]
    [InlineData("--widths", "1,0\n", "'0'")]
    [InlineData("--widths", "1,-2\n", "'-2'")]
    [InlineData("--widths", "1,2.5\n", "'2.5'")]
    [InlineData("--widths", "1,4294967297\n", "'4294967297'")]
    [InlineData("--widths", "1,2,0\n", "alignment")]
    [InlineData("--widths", "1,2\n9,2\n", "'9'")]
    [InlineData("--before-file", "1,2,-1\n", "'-1'")]
    [InlineData("--before-file", "1,2\n2,9\n", "'9'")]
    [InlineData("--allow-file", "1,5-3\n", "backward")]
    public void A_bad_table_is_refused_with_its_cause(string flag, string table, string cause)
    {
        Folder.Write("bad.csv", table);
        Assert.Contains(cause, Run($"solve @path.col {flag} @bad.csv", exitCode: 2));
    }

    [Theory]
    [InlineData("--before 1", "two vertices")]
    [InlineData("--before 1,9", "'9'")]
    [InlineData("--allow 1=5-3", "ranges")]
    [InlineData("--pin 1=2-3", "more than one")]
    [InlineData("--kind distance-0", "distance-K")]
    [InlineData("--kind edges --separation", "--separation does not go")]
    public void A_bad_flag_is_refused_with_its_cause(string flags, string cause) =>
        Assert.Contains(cause, Run($"solve @path.col {flags}", exitCode: 2));

    [Fact]
    public void A_cycle_is_named() =>
        Assert.Contains("'1' before '2' before '1'", Run("solve @path.col --before 1,2 --before 2,1", exitCode: 1));

    [Fact]
    public void The_summary_and_the_picture_show_the_runs()
    {
        Assert.Contains("4-5: 1", Run("solve @path.col --widths @widths.csv --output @r.svg"));
        double[] lengths = [.. XDocument.Load(Folder["r.svg"]).Descendants()
            .Where(element => element.Name.LocalName == "rect").Skip(1).Select(bar => (double)bar.Attribute("width")!)];
        Assert.Equal([1, 1, 2, 3], lengths.Select(length => length / lengths.Min()).Order());
    }
}
