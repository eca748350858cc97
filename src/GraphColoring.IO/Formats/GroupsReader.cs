using GraphColoring.IO.Text;

namespace GraphColoring.IO.Formats;

/// <summary>Reads lines whose words all conflict with each other.</summary>
internal static class GroupsReader
{
    public static ColoringProblem<string> Read(LineReader lines, EdgeCollector edges)
    {
        var names = new NameTable(lines, edges);
        var groups = new List<int[]>();
        var group = new List<int>();

        // Pairs are counted before any is made, so an oversized file is refused while it is still small in memory.
        for (long pairs = 0; lines.TryRead(out ReadOnlySpan<byte> line); group.Clear())
        {
            var words = new Words(line, lines);
            while (words.First != 0 && (group.Count > 0 || words.First is not ((byte)'#' or (byte)'%')))
            {
                edges.RequireEdges(pairs += group.Count);
                group.Add(names.Number(words.Next()));
            }

            if (group.Count > 1)
            {
                groups.Add([.. group]);
            }
        }

        return names.Count == 0
            ? throw lines.FileError("it holds no groups.")
            : names.For(ColoringProblem.FromGroups(groups.Select(members => members.AsEnumerable()), Enumerable.Range(0, names.Count)).Graph);
    }
}
