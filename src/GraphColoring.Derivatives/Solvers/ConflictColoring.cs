using GraphColoring.Derivatives.Structure;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Derivatives.Solvers;

/// <summary>
/// Hands a one-sided problem to the core's default algorithm, as the graph in which two columns conflict if they share
/// a row. For rows it is the other way round.
/// </summary>
internal sealed class ConflictColoring(Formulation problem)
{
    // Dense rows make that graph quadratic. It is built while it is small, or within a multiple of the pattern's size
    // that covers the usual stencils. Beyond that, the search on the pattern itself takes over.
    private const long ConflictsAlwaysAllowed = 2_000_000, ConflictsPerEntry = 4;

    private readonly EntryGraph _graph = problem.Graph;
    private readonly int _first = problem.Sides == Sides.Rows ? 0 : problem.Graph.RowVertices;
    private readonly int _count = problem.Sides == Sides.Rows ? problem.Pattern.RowCount : problem.Pattern.ColumnCount;

    /// <summary>Colors the conflicts from a start, or returns null if there are too many of them.</summary>
    public ColoringResult<int>? Solve(
        Assignment start, int lowerBound, Budget budget, SearchContext context, Action<Assignment, int> report)
    {
        if (BuildConflicts(context.Pacer) is not { } conflicts)
        {
            return null;
        }

        // An empty column is left out, and to the core it may as well have the first color.
        IEnumerable<KeyValuePair<int, int>> colors = Enumerable.Range(0, _count)
            .Select(line => KeyValuePair.Create(line, Math.Max(0, start.Colors[_first + line] - 1)));
        var progress = new Relay(best => report(ToAssignment(line => best.Colors[line]), best.LowerBound));
        ColoringResult<int> result = ColoringProblem.From(conflicts)
            .WithWarmStart(colors)
            .WithLowerBound(new Bound(lowerBound))
            .Solve(new LimitedAuto(budget.Work), budget.Rest(context) with { Progress = progress }, budget.Token);
        report(ToAssignment(line => result[line]), result.LowerBound);
        return result;
    }

    private Graph? BuildConflicts(Pacer pacer)
    {
        long room = Math.Max(ConflictsAlwaysAllowed, ConflictsPerEntry * problem.Pattern.EntryCount);
        var builder = new GraphBuilder(_count);
        int[] lastMet = new int[_count];
        for (int line = 0; line < _count && room >= 0; line++)
        {
            foreach (int crossing in _graph.Neighbors(_first + line))
            {
                foreach (int neighbor in _graph.Neighbors(crossing))
                {
                    int other = neighbor - _first;
                    if (other < line && lastMet[other] != line)
                    {
                        lastMet[other] = line;
                        builder.AddEdge(other, line);
                        room--;
                    }
                }

                pacer.Tick(3L * _graph.Degree(crossing));
            }
        }

        return room >= 0 ? builder.Build() : null;
    }

    private Assignment ToAssignment(Func<int, int> colorOf)
    {
        int[] colors = new int[_graph.VertexCount];
        for (int line = 0; line < _count; line++)
        {
            colors[_first + line] = _graph.Degree(_first + line) == 0 ? Palette.LeftOut : colorOf(line) + 1;
        }

        return new Assignment(_graph, colors);
    }

    private sealed class Relay(Action<ColoringProgress> report) : IProgress<ColoringProgress>
    {
        public void Report(ColoringProgress value) => report(value);
    }

    private sealed class LimitedAuto(long work) : IColoringAlgorithm
    {
        public Coloring Color(Graph graph, SearchContext context)
        {
            using IDisposable limit = context.Limit(long.MaxValue, work);
            return context.Color(Presets.Auto(), graph);
        }
    }
}
