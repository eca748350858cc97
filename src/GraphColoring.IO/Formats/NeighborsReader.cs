using GraphColoring.IO.Text.Tables;

namespace GraphColoring.IO.Formats;

/// <summary>Reads rows of a vertex and its neighbors. An edge may stand at one of its ends or at both.</summary>
internal static class NeighborsReader
{
    public static FileFormat Format { get; } = new(GraphFormat.Neighbors, "neighbors", [".adjlist"], Read)
    {
        Fits = sample => sample.Hint == GraphFormat.Neighbors,
        IsTable = true,
    };

    private static ColoringProblem<string> Read(Input input)
    {
        var names = new NameTable(input);
        bool hasWords = !input.IsWorkbook && input.Table.Separator is null;

        // People write "a: b c" too.
        bool hasColons = hasWords && input.Table.Top.TrueForAll(row => row[0] is [_, .., ':']);
        foreach (Row row in NameRows.Read(input))
        {
            string name = hasColons ? row[0].TrimEnd(':') : row[0];
            int vertex = name.Length > 0 ? names.Number(name) : throw row.Error("the vertex's name is missing.");
            foreach (string neighbor in row.Cells.Skip(1).TakeWhile(cell => !hasWords || cell != "#").Where(cell => cell.Length > 0))
            {
                input.Edges.Add(vertex, neighbor is ['{', '\'' or '}', ..]
                    ? throw row.Error("a dictionary of attributes is no neighbor. An edge list needs --format edges.")
                    : names.Number(neighbor));
            }
        }

        input.Edges.Listing.IsMirrored = true;
        return names.Count == 0 ? throw input.Lines.FileError("it holds no vertices.") : names.For(input.Edges.Build());
    }
}
