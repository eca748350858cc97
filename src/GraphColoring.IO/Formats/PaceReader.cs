using System.Text.RegularExpressions;
using GraphColoring.IO.Text;

namespace GraphColoring.IO.Formats;

/// <summary>
/// Reads the graphs of the PACE challenges: a header such as "p tw 5 7", then pairs of vertices from 1.
/// </summary>
internal static partial class PaceReader
{
    public static FileFormat Format { get; } = new(GraphFormat.Pace, "pace", [".gr"], Read)
    {
        IsMarked = sample => Header().IsMatch(sample.Data.FirstOrDefault(line => line[0] is not ('c' or 'C'), "")),
    };

    private static ColoringProblem<string> Read(Input input)
    {
        (LineReader lines, EdgeCollector edges) = (input.Lines, input.Edges);
        long? declared = null;
        for (; lines.TryRead(out ReadOnlySpan<byte> line); edges.AddPlainLines(null))
        {
            var words = new Words(line, lines);
            if (words.First is 0 or (byte)'c' or (byte)'C' or (byte)'#' or (byte)'%')
            {
                continue;
            }

            if (declared is null)
            {
                declared = ReadHeader(words, input);
                continue;
            }

            edges.Add(words.Vertex(edges.VertexCount), words.Vertex(edges.VertexCount));
            words.End();
        }

        return declared is null
            ? throw lines.FileError("there is no PACE header, such as 'p tw 5 7'.")
            : NumberNames.For(edges.Build(declared));
    }

    /// <summary>Declares the vertices, and returns the number of edges.</summary>
    private static long ReadHeader(Words words, Input input)
    {
        string keyword = Words.Decode(words.Next()).ToLowerInvariant();
        string problem = Words.Decode(words.Next()).ToLowerInvariant();
        if (keyword != "p" || problem == "hs")
        {
            throw input.Lines.Error("a PACE graph starts with a header such as 'p tw 5 7'.");
        }

        // The crossing challenge counts the two sides of its graph apart.
        input.Edges.Declare(
            words.Number("number of vertices") + (problem == "ocr" ? words.Number("number of vertices") : 0));
        long edges = words.Number("number of edges");
        words.End();
        return edges;
    }

    [GeneratedRegex(@"^p\s+(tww?|tdp?|ds|cep|vc|ocr|hs)\s+\d", RegexOptions.IgnoreCase)]
    private static partial Regex Header();
}
