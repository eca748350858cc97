using GraphColoring.Tests.Support;
using GraphColoring.Tool;
using GraphColoring.Tool.Commands;
using Spectre.Console;

namespace GraphColoring.Tests.Commands;

public class TerminalTests
{
    [Theory]
    [InlineData(AnsiSupport.Yes)]
    [InlineData(AnsiSupport.No)]
    public void The_live_line_suits_the_terminal_and_never_leaves_the_cursor_hidden(AnsiSupport ansi)
    {
        using var screen = new StringWriter();
        var terminal = new Terminal(() => Stream.Null, TextWriter.Null, screen, IsLive: true) { Ansi = ansi };

        // This is what a process that is killed in mid-run leaves behind.
        string midway = new Watcher<string>(terminal, best => best).Follow(screen.ToString);
        Assert.Equal(ansi == AnsiSupport.Yes, midway.Contains('\e'));
        Assert.DoesNotContain("\e[?25l", midway.Split("\e[?25h")[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void A_log_gets_a_plain_line_only_when_the_result_has_improved()
    {
        using var log = new StringWriter();
        var terminal = new Terminal(() => Stream.Null, TextWriter.Null, log, IsLive: false);
        var watcher = new Watcher<string>(terminal, best => best) { LogInterval = TimeSpan.FromMilliseconds(1) };
        watcher.Follow(() =>
        {
            watcher.Report("cost 7");
            Child.WaitUntil(() => log.GetStringBuilder().Length > 0);
            Thread.Sleep(20);
            return 0;
        });
        Assert.Matches(@"^cost 7 after [\d.,]+ s\s*$", log.ToString());
    }
}
