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
        string midway = new Watcher(terminal, null).Follow(screen.ToString);
        Assert.Equal(ansi == AnsiSupport.Yes, midway.Contains('\e'));
        Assert.DoesNotContain("\e[?25l", midway.Split("\e[?25h")[^1], StringComparison.Ordinal);
    }
}
