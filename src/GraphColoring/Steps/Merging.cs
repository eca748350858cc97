using GraphColoring.Constraints;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Steps;

/// <summary>
/// Makes one vertex of those that must share a color. It has all their neighbors, weights and restrictions.
/// </summary>
internal sealed class Merging : IStep
{
    public bool AppliesTo(Instance problem) => problem.Together.Count > 0;

    public Answer Solve(Instance problem, Request request, Solver next)
    {
        int[] setOf = Number(problem, out int count);
        if (problem.Conflicts.Clashes(setOf).Take(1).ToArray() is [var (first, second)])
        {
            return Answer.Impossible(
                name => $"the neighbors {name(first)} and {name(second)} must also share a color.");
        }

        var sets = new Grouping(setOf, count);
        T[] ForEachSet<T>(Func<int[], T> combine) =>
            [.. Enumerable.Range(0, count).Select(set => combine(sets[set].ToArray()))];
        Graph graph = problem.Graph, merged = Contract(graph, setOf, count);
        int[] known = [.. problem.Known.Clique.Select(vertex => setOf[vertex]).Order()];
        Instance simpler = problem with
        {
            Conflicts = new VertexConflicts(merged),
            Together = [],
            MergedInto = setOf,
            Weights = problem.Weights.Merge(setOf, count),
            Capacity = problem.Capacity?.Merge(setOf, count),
            Gaps = problem.Gaps is { } gaps ? WidestGaps(graph, gaps, merged, setOf) : null,
            Palettes = problem.Palettes is null
                ? null
                : ForEachSet(set => set.Select(problem.Palette).Aggregate((all, own) => all.Intersect(own))),
            Start = problem.Start is { } start
                ? ForEachSet(set => Commonest(set.Select(vertex => start[vertex])))
                : null,
            Known = new Bound(problem.Known.ColorCount, known),
        };

        Answer Back(Answer answer) => answer with
        {
            Colors = answer.Colors is { } colors ? Array.ConvertAll(setOf, set => colors[set]) : null,
            Bound = problem.Known.Join(Unmerge(answer.Bound, problem.Conflicts, sets)),
            Cause = answer.Cause is { } cause ? name => cause(set => Name(sets[set].ToArray(), name)) : null,
        };

        return Back(next(simpler, request with { Report = answer => request.Report(Back(answer)) }));
    }

    private static int[] Number(Instance problem, out int count)
    {
        var sets = new DisjointSets(problem.Count);
        foreach (int[] set in problem.Together)
        {
            foreach (int vertex in set.Where(vertex => sets.Find(vertex) != sets.Find(set[0])))
            {
                sets.Merge(sets.Find(vertex), sets.Find(set[0]));
            }
        }

        int[] setOf = [.. problem.Vertices.Select(sets.Find)];
        count = Labels.CloseGaps(setOf);
        return setOf;
    }

    private static Graph Contract(Graph graph, int[] setOf, int count)
    {
        var builder = new GraphBuilder(count);
        foreach ((int first, int second) in graph.Edges())
        {
            builder.AddEdge(setOf[first], setOf[second]);
        }

        return builder.Build();
    }

    private static int[] WidestGaps(Graph graph, int[] gaps, Graph merged, int[] setOf)
    {
        int[] widest = new int[2 * merged.EdgeCount];
        for (int vertex = 0, arc = 0; vertex < graph.VertexCount; vertex++)
        {
            foreach (int neighbor in graph.Neighbors(vertex))
            {
                ref int gap = ref widest[merged.Arc(setOf[vertex], setOf[neighbor])];
                gap = Math.Max(gap, gaps[arc++]);
            }
        }

        return widest;
    }

    private static int Commonest(IEnumerable<int> colors) =>
        colors.CountBy(color => color).MaxBy(entry => entry.Key == Candidate.Uncolored ? 0 : entry.Value).Key;

    // Sets that are all neighbors need not have members that are. A core or weights rest on the merging, and are
    // dropped.
    private static Bound Unmerge(Bound bound, Conflicts conflicts, Grouping sets)
    {
        IEnumerable<int[]> members = bound.Clique.Select(set => sets[set].ToArray()).OrderBy(set => set.Length);
        return new Bound(bound.ColorCount, conflicts.CliqueAmong(members.SelectMany(set => set)));
    }

    private static string Name(int[] set, Func<int, string> name) =>
        set.Length == 1 ? name(set[0]) : $"{name(set[0])} (together with {name.All(set[1..])})";
}
