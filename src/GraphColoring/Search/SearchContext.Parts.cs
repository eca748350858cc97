using GraphColoring.Graphs;
using GraphColoring.Primitives;

namespace GraphColoring.Search;

// The checked calls of the parts that extraction and evolution are built from.
public sealed partial class SearchContext
{
    /// <summary>
    /// Calls a finder, and checks that its set is independent. The set is a copy, in ascending order.
    /// </summary>
    public int[] FindSet(IIndependentSetFinder finder, Graph graph, int size)
    {
        ArgumentNullException.ThrowIfNull(finder);
        ArgumentNullException.ThrowIfNull(graph);
        ArgumentOutOfRangeException.ThrowIfNegative(size);
        int[] set = Invoke.Blaming(finder, () => finder.Find(graph, size, this));
        RequireDisjointAndIndependent(finder, graph, [set]);
        return [.. set.Order()];
    }

    /// <summary>
    /// Calls an extractor, and checks that its sets are independent and disjoint. Empty ones are left out.
    /// </summary>
    public IReadOnlyList<int[]> Extract(IExtractor extractor, Graph graph)
    {
        ArgumentNullException.ThrowIfNull(extractor);
        ArgumentNullException.ThrowIfNull(graph);
        int[][] sets = Invoke.Blaming(extractor, () => extractor.Extract(graph, this).ToArray());
        RequireDisjointAndIndependent(extractor, graph, sets);
        return Array.FindAll(sets, set => set.Length > 0);
    }

    /// <summary>Calls a cut finder, and checks that it has cut this graph.</summary>
    public Cut FindCut(ICutFinder finder, Graph graph, (int First, int Second)? separate)
    {
        ArgumentNullException.ThrowIfNull(finder);
        ArgumentNullException.ThrowIfNull(graph);
        Cut cut = Invoke.Blaming(finder, () => finder.Find(graph, separate, this));
        Invoke.Require(finder, cut?.Graph == graph, "returned no cut of the graph that it was given");
        return cut!;
    }

    /// <summary>Calls a selection, and checks that it has chosen two different members.</summary>
    public (int First, int Second) Choose(ISelection selection, IReadOnlyList<Candidate> population, Cut cut)
    {
        ArgumentNullException.ThrowIfNull(selection);
        ArgumentNullException.ThrowIfNull(cut);
        ArgumentOutOfRangeException.ThrowIfLessThan(Check.NotNull(population).Count, 2, nameof(population));
        (int first, int second) = Invoke.Blaming(selection, () => selection.Choose(population, cut, this));
        bool areMembers = (uint)first < population.Count && (uint)second < population.Count;
        Invoke.Require(selection, areMembers && first != second, "did not choose two different members");
        return (first, second);
    }

    /// <summary>Calls a harmonizer.</summary>
    public void Harmonize(IHarmonizer harmonizer, Candidate candidate, Cut cut)
    {
        ArgumentNullException.ThrowIfNull(harmonizer);
        ArgumentNullException.ThrowIfNull(candidate);
        ArgumentNullException.ThrowIfNull(cut);
        Invoke.Blaming(harmonizer, () => harmonizer.Harmonize(candidate, cut, this));
    }

    private void RequireDisjointAndIndependent(object source, Graph graph, int[]?[] sets)
    {
        int[] setOf = new int[graph.VertexCount];
        for (int set = 1; set <= sets.Length; set++)
        {
            Invoke.Require(source, sets[set - 1] is not null, "returned null for a set");
            foreach (int vertex in sets[set - 1]!)
            {
                bool isNew = (uint)vertex < setOf.Length && setOf[vertex] == 0;
                Invoke.Require(source, isNew, "returned a vertex twice, or one that is not in the graph");
                setOf[vertex] = set;
                bool clashes = false;
                foreach (int neighbor in graph.Neighbors(vertex))
                {
                    clashes |= setOf[neighbor] == set;
                }

                Invoke.Require(source, !clashes, "returned a set that is not independent");
                Pacer.Tick(5 + graph.Degree(vertex));
            }
        }
    }
}
