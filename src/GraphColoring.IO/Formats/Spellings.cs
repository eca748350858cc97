using GraphColoring.Graphs;
using GraphColoring.IO.Text;

namespace GraphColoring.IO.Formats;

/// <summary>
/// Makes one vertex of the spellings of one name, under the spelling that came first. Readers compare names exactly,
/// and this runs after them, once for each vertex and not for each edge.
/// </summary>
internal static class Spellings
{
    /// <summary>The graph before its spellings were merged, or the same one if none were.</summary>
    public static ColoringProblem<string> AsSpelled(ColoringProblem<string> graph) =>
        (graph.Vertices as NameTable)?.AsSpelled ?? graph;

    /// <summary>The merged graph and where each vertex went, or null if each name has one spelling.</summary>
    public static (ColoringProblem<string> Merged, int[] VertexOf)? Merge(ColoringProblem<string> problem, Input input)
    {
        if (problem.Vertices is not NameTable names)
        {
            return null;
        }

        WarnOfSplitTuples(names, input);
        Dictionary<int, int> earlier = names.FindSpellings(names.Form);
        if (earlier.Count == 0)
        {
            WarnOfLooseNames(names, "vertices", input);
            return null;
        }

        var merged = new NameTable(input, () => { }) { AsSpelled = problem };
        int[] vertexOf = new int[names.Count];
        for (int vertex = 0; vertex < names.Count; vertex++)
        {
            vertexOf[vertex] = earlier.TryGetValue(vertex, out int first)
                ? vertexOf[first]
                : merged.Number(names[vertex]);
        }

        var builder = new GraphBuilder(merged.Count);
        foreach ((int first, int second) in problem.Graph.Edges())
        {
            if (vertexOf[first] == vertexOf[second])
            {
                input.Lines.Warn("dropped edges between two spellings of one name, as self-loops.");
            }
            else
            {
                builder.AddEdge(vertexOf[first], vertexOf[second]);
            }
        }

        WarnOfLooseNames(merged, "vertices", input);
        return (merged.For(builder.Build()), vertexOf);
    }

    /// <summary>Forms and data frames put a whole list in one cell, which then passes for a name.</summary>
    public static void WarnOfListsInCells(NameTable names, Input input)
    {
        bool IsList(string name) => name.AsSpan().ContainsAny(",;|")
            && name.Split([',', ';', '|'], StringSplitOptions.TrimEntries).All(part => names.FindExact(part) >= 0);

        if (names.Texts.FirstOrDefault(IsList) is { } list)
        {
            input.Lines.Warn($"took {Words.Quote(list)} as one name, though its parts are names too. "
                + "If it is a list, give each name a cell of its own.");
        }
    }

    /// <summary>A name that was meant as another loses its edges, and nothing in the result would show it.</summary>
    public static void WarnOfLooseNames(NameTable names, string what, Input input)
    {
        if (input.Options.LooseNames)
        {
            return;
        }

        foreach ((int later, int first) in names.FindSpellings(UnicodeForms.Loose))
        {
            if (names.Form(names[first]) != names.Form(names[later]))
            {
                input.Lines.Warn(
                    $"kept {Words.Quote(names[first])} and {Words.Quote(names[later])} as two {what}, though they "
                    + "differ only in blanks, case, width or punctuation. --loose-names makes such names one.");
                return;
            }
        }
    }

    // NetworkX names the vertices of a grid (0, 1), and writes that as it stands between blanks or commas.
    private static void WarnOfSplitTuples(NameTable names, Input input)
    {
        string? start = names.Texts.FirstOrDefault(name => name.StartsWith('(') && !name.Contains(')'));
        if (start is not null && names.Texts.Any(name => name.EndsWith(')') && !name.Contains('(')))
        {
            input.Lines.Warn($"{Words.Quote(start)} looks like a piece of a name in brackets. "
                + "Put such names in quotes, or save the graph as GraphML.");
        }
    }
}
