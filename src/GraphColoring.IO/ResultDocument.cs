using GraphColoring.Graphs;
using GraphColoring.IO.Pictures;
using GraphColoring.IO.Results;
using GraphColoring.IO.Text;

namespace GraphColoring.IO;

/// <summary>A result together with its graph, ready to be written. Vertices are spelled by their <c>ToString</c>. Immutable.</summary>
public sealed class ResultDocument
{
    private readonly Func<ResultData> _describe;
    private readonly Graph _graph;
    private readonly Func<int, string> _name;

    private ResultDocument(Graph graph, Func<int, string> name, Func<ResultData> describe) => (_graph, _name, _describe) = (graph, name, describe);

    /// <summary>Describes a coloring.</summary>
    /// <param name="graph">The graph as it was given, before any step to edges or distance 2.</param>
    /// <param name="result">Its coloring.</param>
    /// <param name="kind">What was colored.</param>
    public static ResultDocument Of<TVertex, TItem>(ColoringProblem<TVertex> graph, ColoringResult<TItem> result, ColoringKind kind = ColoringKind.Vertices)
        where TVertex : notnull
        where TItem : notnull
    {
        ArgumentNullException.ThrowIfNull(result);
        return Of(graph, kind, result.Colors.Count, header => header with
        {
            ColorCount = result.ColorCount,
            LowerBound = result.LowerBound,
            StopReason = result.StopReason,
            Iterations = result.Iterations,
            Seconds = result.Elapsed.TotalSeconds,
            FewestConflicts = result.FewestConflicts,
            Clique = [.. result.Clique.Select(Names.Of)],
            Colors = Spell(result.Colors),
        });
    }

    /// <summary>Describes a coloring of vertices or columns that leaves some out.</summary>
    public static ResultDocument Of<TVertex>(ColoringProblem<TVertex> graph, SpillResult<TVertex> result, ColoringKind kind = ColoringKind.Vertices)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(result);
        return Of(graph, kind, result.Colors.Count + result.Spilled.Count, header => header with
        {
            ColorCount = result.Classes.Count,
            StopReason = result.StopReason,
            Iterations = result.Iterations,
            Seconds = result.Elapsed.TotalSeconds,
            Spilled = [.. result.Spilled.Select(Names.Of)],
            SpilledWeight = result.SpilledWeight,
            Colors = Spell(result.Colors),
        });
    }

    /// <summary>Describes the lack of a coloring. Only JSON can hold that.</summary>
    public static ResultDocument Of<TVertex>(ColoringProblem<TVertex> graph, NoColoringException failure, ColoringKind kind = ColoringKind.Vertices)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(failure);
        return Of(graph, kind, null, header => header with { StopReason = failure.StopReason, Message = failure.Message });
    }

    /// <summary>The format that a path's extension stands for.</summary>
    /// <exception cref="ArgumentException">The extension is not .json, .csv, .dot, .gv or .svg.</exception>
    public static ResultFormat FormatOf(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".json" => ResultFormat.Json,
        ".csv" => ResultFormat.Csv,
        ".dot" or ".gv" => ResultFormat.Dot,
        ".svg" => ResultFormat.Svg,
        _ => throw new ArgumentException($"{path}: a result is saved as .json, .csv, .dot or .svg."),
    };

    /// <summary>Writes a file atomically, in the format of its extension.</summary>
    /// <exception cref="IOException">The file could not be written, and is as it was.</exception>
    public void Save(string path)
    {
        ResultFormat format = FormatOf(path);
        AtomicFile.Write(path, writer => Write(writer, format));
    }

    /// <summary>Writes the result as text.</summary>
    public void Write(TextWriter writer, ResultFormat format)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ResultData result = _describe();
        switch (format)
        {
            case ResultFormat.Json:
                ResultJson.Write(writer, result);
                break;
            case ResultFormat.Csv or ResultFormat.Dot or ResultFormat.Svg when result.Colors is null:
                throw new InvalidOperationException("There is no coloring to write.");
            case ResultFormat.Csv:
                IEnumerable<string[]> rows = result.Colors.Select(pair => (string[])[pair.Key, Names.Of(pair.Value + 1)])
                    .Concat((result.Spilled ?? []).Select(name => (string[])[name, ""]));
                writer.Write(CsvText.Mark(rows.Select(row => row[0])));
                CsvText.Write(writer, rows.Prepend([result.Kind == ColoringKind.Edges ? "edge" : "vertex", "color"]));
                break;
            case ResultFormat.Dot:
                DotWriter.Write(writer, ToDrawing(result));
                break;
            case ResultFormat.Svg:
                ColoringPicture.Write(writer, ToDrawing(result));
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(format));
        }
    }

    private static IEnumerable<KeyValuePair<string, int>> Spell<TItem>(IReadOnlyDictionary<TItem, int> colors) =>
        colors.Select(pair => KeyValuePair.Create(Names.Of(pair.Key), pair.Value));

    private static ResultDocument Of<TVertex>(ColoringProblem<TVertex> graph, ColoringKind kind, int? items, Func<ResultData, ResultData> fill)
        where TVertex : notnull
    {
        ArgumentNullException.ThrowIfNull(graph);
        if (!Enum.IsDefined(kind) || (items is not null && items != (kind == ColoringKind.Edges ? graph.Graph.EdgeCount : graph.Graph.VertexCount)))
        {
            throw new ArgumentException($"The result is no coloring of this graph of the kind {kind}.", nameof(graph));
        }

        return new(graph.Graph, vertex => Names.Of(graph.Vertices[vertex]), () => fill(new ResultData
        {
            VertexCount = graph.Graph.VertexCount,
            EdgeCount = graph.Graph.EdgeCount,
            Kind = kind,
            HasDistinctNames = kind != ColoringKind.Edges && (typeof(TVertex) == typeof(string) || typeof(TVertex).IsPrimitive),
            Fingerprint = Fingerprint.Of(graph),
        }));
    }

    private Drawing ToDrawing(ResultData result)
    {
        int[] colors = [.. result.Colors!.Select(pair => pair.Value)];
        if (result.Spilled is { Count: > 0 })
        {
            Dictionary<string, int> byName = result.Colors!.DistinctBy(pair => pair.Key).ToDictionary();
            colors = result.Kind == ColoringKind.Edges
                ? throw new NotSupportedException("Spilled edges can be saved as JSON or CSV, but not drawn.")
                : [.. Enumerable.Range(0, _graph.VertexCount).Select(vertex => byName.GetValueOrDefault(_name(vertex), -1))];
        }

        string verdict = result.Spilled is not null ? $"{result.Spilled.Count} left out" : result.IsOptimal ? "optimal" : $"at least {result.LowerBound} needed";
        return new(_graph, _name, colors, result.Kind == ColoringKind.Edges, $"{result.ColorCount} color{(result.ColorCount == 1 ? "" : "s")}, {verdict}");
    }
}
