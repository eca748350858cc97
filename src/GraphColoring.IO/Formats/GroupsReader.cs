using GraphColoring.IO.Text;
using GraphColoring.IO.Text.Tables;

namespace GraphColoring.IO.Formats;

/// <summary>Reads lines or rows whose names all conflict with each other.</summary>
internal static class GroupsReader
{
    public static FileFormat Format { get; } =
        new(GraphFormat.Groups, "groups", [".stu", ".groups"], Read) { Fits = Fits, IsTable = true };

    private static bool Fits(Sample sample)
    {
        if (sample.Hint == GraphFormat.Groups)
        {
            return true;
        }

        bool isLikely = sample.BodyWidths.Length > 2 || sample.Body.Any(row => row[0] is ['0', _, ..]);
        if (isLikely)
        {
            sample.Warn("read as groups, in which all the names on a line conflict.", GraphFormat.Neighbors);
        }

        return isLikely;
    }

    private static ColoringProblem<string> Read(Input input)
    {
        var names = new NameTable(input);
        ReadOptions options = input.Options;
        if (input.IsWorkbook || options.Columns is not null
            || (options.Format is not null && input.Sample.TableSeparator is not null))
        {
            ReadRows(input, names);
            Spellings.WarnOfListsInCells(names, input);
        }
        else
        {
            ReadLines(input, names);
        }

        return names.Count == 0
            ? throw input.Lines.FileError("it holds no groups.")
            : names.For(input.Edges.BuildFromGroups());
    }

    private static void ReadRows(Input input, NameTable names)
    {
        foreach (Row row in NameRows.Read(input).Where(row => row.Width > 0))
        {
            foreach (string name in row.Cells.Where(cell => cell.Length > 0))
            {
                input.Edges.AddMember(names.Number(name));
            }

            input.Edges.EndGroup();
        }
    }

    // Words go straight from the line to the graph, so that an oversized group is refused before it is held.
    private static void ReadLines(Input input, NameTable names)
    {
        var sides = new TwoSides(input);
        input.SkipTitle(Preamble.Titles(input.Sample.Rows));
        for (Words words = Words.NextLine(input.Lines); words.HasMore; words = Words.NextLine(input.Lines))
        {
            int count = 0, previous = 0, last = 0;
            for (; words.HasMore; count++)
            {
                (previous, last) = (last, names.Number(words.Next()));
                input.Edges.AddMember(last);
            }

            input.Edges.EndGroup();
            sides.IsWatching &= count == 2;
            sides.Note(previous, last);
        }

        sides.Warn();
    }
}
