using System.Diagnostics;
using System.Text.RegularExpressions;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.Repository;

public class ManualTests
{
    private static readonly string[] Pages =
    [
        "README.md", "src/package-readme.md",
        .. Directory.GetFiles(Path.Combine(Child.Repository, "docs"), "*.md", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Child.Repository, path)),
    ];

    public static TheoryData<string> PagesWithCode => [.. Pages.Where(page => Text(page).Contains("```csharp"))];

    [Theory]
    [MemberData(nameof(PagesWithCode))]
    public void The_code_of_a_page_prints_what_it_says(string page)
    {
        using var scratch = new Scratch();
        Directory.CreateDirectory(scratch["samples/graphs"]);
        scratch.Write("samples/graphs/queen8.col", Text("samples/graphs/queen8.col"));
        string manual = Path.Combine(AppContext.BaseDirectory, "GraphColoring.Manual.dll");
        string[] arguments = [manual, Path.GetFileNameWithoutExtension(page)];
        using var program = new Child(new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = scratch.Folder });
        (int code, string output, string errors) = program.Finish();
        Assert.True(code == 0, errors);

        // The promised lines come in order, with any others between them.
        string[] promised = [.. Regex.Matches(Text(page), "// prints: (.*)").Select(match => match.Groups[1].Value)];
        Assert.NotEmpty(promised);
        Assert.Matches(string.Join(@"[\s\S]*", promised.Select(line => $@"(?m:^{Regex.Escape(line)}\r?$)")), output);
    }

    [Fact]
    public void Every_link_leads_somewhere() => Assert.All(Pages, page => Assert.All(Links(page), link =>
    {
        string target = link.Groups[1].Value;
        string text = Text(target.Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, target));
        IEnumerable<string> anchors = Regex.Matches(text, "^#+ (.*)", RegexOptions.Multiline)
            .Select(heading => heading.Groups[1].Value.ToLowerInvariant())
            .Select(heading => Regex.Replace(heading, @"[^\w -]", "").Replace(' ', '-'));
        Assert.Contains(link.Groups[2].Value, anchors.Append(""));
    }));

    [Fact]
    public void Every_flag_and_algorithm_is_documented()
    {
        string[] commands = ["solve", "optimize", "compress", "verify", "compare"];
        string help = string.Concat(commands.Select(command => GraphColor.Run(command, "--help").Output));
        IEnumerable<string> flags = Regex.Matches(help, "--[a-z-]+").Select(flag => flag.Value).Except(["--help"]);
        Assert.All(flags, flag => Assert.Contains($"`{flag}", Text("docs/tool.md") + Text("docs/derivatives.md")));
        Assert.All(Presets.ByName.Keys, name => Assert.Contains($"`{name}`", Text("docs/choosing.md")));
    }

    private static MatchCollection Links(string page) => Regex.Matches(Text(page), @"\]\(([^)#:]*)(?:#([^)]+))?\)");

    private static string Text(string path) => File.ReadAllText(Path.Combine(Child.Repository, path));
}
