using GraphColoring.IO.Formats;
using GraphColoring.IO.Text;

namespace GraphColoring.IO;

/// <summary>A graph as read from a file, with the file's own vertex names. Immutable and thread-safe.</summary>
public sealed class GraphFile
{
    internal GraphFile(ColoringProblem<string> problem, GraphFormat format, IReadOnlyList<string> warnings) =>
        (Problem, Format, Warnings) = (problem, format, warnings);

    /// <summary>The graph, with any allowed colors that the file lists.</summary>
    public ColoringProblem<string> Problem { get; }

    /// <summary>The format that the file was read as.</summary>
    public GraphFormat Format { get; }

    /// <summary>What was dropped, ignored or suspect, each in one line that names the file.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Reads a file, detecting its format, compression and encoding.</summary>
    /// <exception cref="InputException">The content is broken, ambiguous or past a limit.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static GraphFile Read(string path, ReadOptions? options = null)
    {
        using FileStream stream = Source.Open(path);
        return Read(stream, path, options);
    }

    /// <summary>Reads a stream to its end, and leaves it open.</summary>
    /// <param name="stream">The content. It need not be seekable.</param>
    /// <param name="name">The name for messages. Its extension is a hint to the format.</param>
    /// <param name="options">The format and the limits.</param>
    /// <exception cref="InputException">The content is broken, ambiguous or past a limit.</exception>
    public static GraphFile Read(Stream stream, string name, ReadOptions? options = null) => Source.Read(stream, name, options, (lines, limits) =>
    {
        var edges = new EdgeCollector(lines, limits);
        GraphFormat format = limits.Format ?? FormatDetector.Detect(lines, edges);
        ColoringProblem<string> problem = format switch
        {
            GraphFormat.MatrixMarket => MatrixMarketReader.Read(lines, edges, limits.AsColumns),
            _ when limits.AsColumns => throw lines.FileError("only a Matrix Market file has columns to color."),
            GraphFormat.Dimacs => DimacsReader.Read(lines, edges),
            GraphFormat.Metis => MetisReader.Read(lines, edges),
            GraphFormat.EdgeList => new EdgeListReader(lines, edges).Read(),
            GraphFormat.Csv => CsvReader.Read(lines, edges),
            GraphFormat.GraphML => new GraphMLReader(lines, edges).Read(),
            _ => GroupsReader.Read(lines, edges),
        };
        if (lines.MixesEncodings)
        {
            edges.Warn("it mixes UTF-8 with another encoding, so a name with accents may have become two vertices. Save it as UTF-8.");
        }

        return new GraphFile(problem, format, edges.Warnings);
    });
}
