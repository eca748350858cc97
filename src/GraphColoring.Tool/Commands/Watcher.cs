using System.Diagnostics;
using Spectre.Console;

namespace GraphColoring.Tool.Commands;

/// <summary>
/// Follows a run: it shows a live line on a terminal, and saves each better result on a thread of its own, so that a slow
/// disk never holds up the search. Of reports that come during a save, only the last is saved.
/// </summary>
internal sealed class Watcher(Terminal terminal, Action<ColoringProgress>? save) : IProgress<ColoringProgress>
{
    private readonly object _gate = new();
    private ColoringProgress? _latest, _unsaved;
    private bool _isOver;

    public void Report(ColoringProgress value)
    {
        lock (_gate)
        {
            _latest = _unsaved = value;
            Monitor.Pulse(_gate);
        }
    }

    public T Follow<T>(Func<T> run)
    {
        Thread? saver = save is null ? null : new Thread(SaveAll) { IsBackground = true };
        saver?.Start();
        try
        {
            return terminal.IsLive ? Show(run) : run();
        }
        finally
        {
            lock (_gate)
            {
                _isOver = true;
                Monitor.Pulse(_gate);
            }

            saver?.Join();
        }
    }

    private T Show<T>(Func<T> run)
    {
        var clock = Stopwatch.StartNew();
        IAnsiConsole console = AnsiConsole.Create(new()
        {
            Out = new AnsiConsoleOutput(terminal.Error),
            Ansi = terminal.Ansi,
            Interactive = InteractionSupport.Yes,
            Enrichment = new() { UseDefaultEnrichers = false },
        });
        if (!console.Profile.Capabilities.Ansi)
        {
            return run();
        }

        return console.Status().Start("Coloring", status =>
        {
            // Spectre hides the cursor until the end, which a second Ctrl+C or a kill never reaches.
            console.Cursor.Show();
            void Update(object? _) => status.Status = _latest is { } best
                ? $"[bold]{best.ColorCount} colors[/] since {best.Elapsed.TotalSeconds:0.0} s, lower bound {best.LowerBound}, {clock.Elapsed.TotalSeconds:0.0} s in all. Ctrl+C keeps the best."
                : "Coloring";

            using var timer = new Timer(Update, null, 50, 100);
            return run();
        });
    }

    private void SaveAll()
    {
        bool hasWarned = false;
        while (Next() is { } progress)
        {
            try
            {
                save!(progress);
            }
            catch (IOException exception)
            {
                if (!hasWarned)
                {
                    terminal.Warn($"{exception.Message} The search goes on.");
                }

                hasWarned = true;
            }
        }
    }

    private ColoringProgress? Next()
    {
        lock (_gate)
        {
            while (_unsaved is null && !_isOver)
            {
                Monitor.Wait(_gate);
            }

            return _isOver ? null : Interlocked.Exchange(ref _unsaved, null);
        }
    }
}
