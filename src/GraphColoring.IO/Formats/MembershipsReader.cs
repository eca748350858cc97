using GraphColoring.IO.Text.Tables;

namespace GraphColoring.IO.Formats;

/// <summary>
/// Reads rows of a group and one of its members, in any order. Nothing in the content tells these from edges.
/// </summary>
internal static class MembershipsReader
{
    public static FileFormat Format { get; } = new(GraphFormat.Memberships, "memberships", [], Read) { IsTable = true };

    private static ColoringProblem<string> Read(Input input)
    {
        ColumnLayout layout = FindLayout(input);
        NameTable members = new(input), groups = new(input, () => { });
        var rows = new List<(int Group, int Member)>();
        foreach (Row row in layout.Rows(input.Table))
        {
            (string group, string member) = (row.Use(layout.Columns[0]), row.Use(layout.Columns[1]));
            if (group.Length == 0 || (member.Length == 0 && row.Cells.Length == 1))
            {
                throw row.Error($"a row needs a group and a member, in {layout.Describe()}.");
            }

            if (member.Length == 0)
            {
                input.Lines.Warn("passed over rows without a member.");
                continue;
            }

            input.Edges.RequireEdges(rows.Count + 1L);
            rows.Add((groups.Number(group), members.Number(member)));
        }

        // Two spellings of one student would hide the conflicts between that student's exams.
        Dictionary<int, int> earlier = groups.FindSpellings(groups.Form);
        Spellings.WarnOfLooseNames(groups, "groups", input);
        Spellings.WarnOfListsInCells(members, input);
        int Merged(int group) => earlier.GetValueOrDefault(group, group);
        foreach (IGrouping<int, int> group in rows.GroupBy(row => Merged(row.Group), row => row.Member))
        {
            group.ToList().ForEach(input.Edges.AddMember);
            input.Edges.EndGroup();
        }

        return members.Count == 0
            ? throw input.Lines.FileError("it holds no memberships.")
            : members.For(input.Edges.BuildFromGroups());
    }

    private static ColumnLayout FindLayout(Input input)
    {
        if (input.Options.Columns?.Count > 2)
        {
            throw input.Lines.FileError("--columns takes two for memberships: the group and the member.");
        }

        ColumnLayout layout = ColumnLayout.Find(input);
        if (input.Options.Columns is null && input.Table.Top.Skip(layout.First).Any(row => row.Width > 2))
        {
            input.Lines.Warn($"took {layout.Describe()} as the group and the member, though there are more. "
                + "--columns chooses others.");
        }

        if (input.Options.Columns is null && layout.Header is { } header
            && Headings.AreTakerAndThing(header[1], header[0]))
        {
            input.Lines.Warn($"took {layout.Describe()} as the group and the member, so the second are colored, "
                + $"where the first may be meant.{input.Suggest(Format, (2, 1))}");
        }

        return layout;
    }
}
