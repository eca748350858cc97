using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Modeling;

/// <summary>
/// Names the rules that contradict each other outright, before any search and whatever the clock says.
/// </summary>
internal static class Contradictions
{
    /// <summary>The model narrowed to a number of colors, or with the reason why it has no coloring in them.</summary>
    public static Model Screen(Model model, int colorCount)
    {
        model = Narrowing.Within(model, colorCount, Pacer.Unlimited());
        if (model.Contradiction is not null || model.Guarded.Count == 0)
        {
            return model;
        }

        // Narrowing knows nothing of guards. Under them too, each vertex must fit beside the fixed ones.
        var placement = new Placement(model);
        IEnumerable<int> others = model.MaySpill ? [] : model.Vertices.Where(vertex => !model.IsFixed(vertex));
        foreach (int vertex in model.Vertices.Where(model.IsFixed).Concat(others))
        {
            int color = placement.FirstFit(vertex);
            if (color == Candidate.Uncolored)
            {
                return placement.HasGivenUp ? model : Explain(placement, vertex);
            }

            placement.Set(vertex, model.IsFixed(vertex) ? color : Candidate.Uncolored);
        }

        return model;
    }

    private static Model Explain(Placement placement, int vertex)
    {
        Model model = placement.Model;
        placement.IsAudited = true;
        placement.FirstFit(vertex);
        int[] colors = [.. placement.Colors];
        colors[vertex] = model.Next(vertex, 0);
        int[] rivals = placement.FindBlockers(vertex, colors[vertex]) ? placement.Blockers.ToArray() : [];
        Model refuted = model.Refuted(name => rivals.Length == 0
            ? $"no color can take {name(vertex)}."
            : $"no color can take {name(vertex)} beside what is held in place, such as {name.All(rivals)}.");
        Fault place = refuted.Contradiction!;
        string Example(Func<int, string> name) =>
            new Checker(model.Statement, model.Merging.Expand(colors), name) { IsFinal = false }.Faults().First();
        return model with { Contradiction = name => $"{place(name)} In the lowest that it may take: {Example(name)}" };
    }
}
