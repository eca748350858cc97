using GraphColoring.Constraints;
using GraphColoring.Primitives;

namespace GraphColoring.Rules;

/// <summary>Lower bounds on the highest color plus one that follow from palettes, capacities and gaps.</summary>
internal static class RuleBounds
{
    /// <summary>The bound of rules that no number of colors can keep.</summary>
    public const long Unreachable = long.MaxValue;

    private const int LongestExactPath = 10;
    private const long CliqueWork = 20_000_000;

    /// <summary>The bounds that take no more than a sort.</summary>
    public static long Quick(RuleSet rules)
    {
        long bound = rules.Graph.EdgeCount > 0 ? rules.WidestGap + 1 : 0;
        for (int vertex = 0; vertex < rules.VertexCount; vertex++)
        {
            int lowest = rules.NextAllowed(vertex, 0);
            bound = Math.Max(bound, lowest == int.MaxValue ? Unreachable : lowest + 1);
        }

        return rules.Capacity is null || rules.VertexCount == 0
            ? bound
            : Math.Max(bound, ByWeight(rules.Capacity.Relaxed(), rules.VertexCount));
    }

    /// <summary>In the order of their colors, a clique's vertices form a path, and the gaps along it add up.</summary>
    public static long ByGaps(RuleSet rules, IEnumerable<int> starts, Pacer pacer)
    {
        long bound = 0, until = pacer.Work + CliqueWork;
        foreach (int start in starts.TakeWhile(_ => pacer.Work < until))
        {
            List<int> clique = WideClique(rules, start, pacer);
            bound = Math.Max(bound, 1 + LightestTree(rules, clique, pacer));
            bound = Math.Max(bound, 1 + ShortestPath(rules, [.. clique.Take(LongestExactPath)], pacer));
        }

        return bound;
    }

    private static long ByWeight(Capacity capacity, int vertexCount)
    {
        Int128[] weights = [.. Enumerable.Range(0, vertexCount).Select(capacity.Weight).OrderDescending()];
        Int128 total = weights.Aggregate((sum, weight) => sum + weight);
        if (!capacity.IsUniform)
        {
            bool holdsHeaviest = false;
            for (int color = 0; color < capacity.ColorCount; color++)
            {
                total -= capacity.Limit(color);
                holdsHeaviest |= capacity.Limit(color) >= weights[0];
                if (total <= 0 && holdsHeaviest)
                {
                    return color + 1;
                }
            }

            return Unreachable;
        }

        Int128 limit = capacity.Limit(0);
        if (weights[0] > limit)
        {
            return Unreachable;
        }

        Int128 bound = total == 0 ? 1 : (total + limit - 1) / limit;
        for (int count = 1; count <= vertexCount && weights[count - 1] > 0; count++)
        {
            // A color holds only so many of the heaviest vertices, however well the rest fills the cracks.
            if (count == vertexCount || weights[count] < weights[count - 1])
            {
                Int128 perColor = limit / weights[count - 1];
                bound = Int128.Max(bound, (count + perColor - 1) / perColor);
            }
        }

        return (long)bound;
    }

    private static int Gap(RuleSet rules, int first, int second) =>
        rules.Gaps(first)[rules.Graph.Neighbors(first).BinarySearch(second)];

    /// <summary>Grows a clique, always by the common neighbor whose gaps to it are widest in sum.</summary>
    private static List<int> WideClique(RuleSet rules, int start, Pacer pacer)
    {
        List<int> clique = [start];
        List<(int Vertex, long Gaps)> common =
            [.. rules.Graph.Neighbors(start).ToArray().Select(other => (other, (long)Gap(rules, start, other)))];
        while (common.Count > 0)
        {
            pacer.Tick(60L * common.Count);
            int next = common.MaxBy(other => other.Gaps).Vertex;
            clique.Add(next);
            common.RemoveAll(other => !rules.Graph.HasEdge(next, other.Vertex));
            common = common.ConvertAll(other => (other.Vertex, other.Gaps + Gap(rules, next, other.Vertex)));
        }

        return clique;
    }

    /// <summary>Prim's spanning tree, which no path undercuts.</summary>
    private static long LightestTree(RuleSet rules, List<int> clique, Pacer pacer)
    {
        long total = 0;
        List<(int Vertex, int Gap)> outside =
            [.. clique.Skip(1).Select(vertex => (vertex, Gap(rules, clique[0], vertex)))];
        while (outside.Count > 0)
        {
            pacer.Tick(40L * outside.Count);
            (int Vertex, int Gap) nearest = outside.MinBy(other => other.Gap);
            total += nearest.Gap;
            outside.Remove(nearest);
            outside = outside.ConvertAll(
                other => (other.Vertex, Math.Min(other.Gap, Gap(rules, nearest.Vertex, other.Vertex))));
        }

        return total;
    }

    /// <summary>
    /// Held and Karp's shortest path through all vertices, from the best path through each subset to each end.
    /// </summary>
    private static int ShortestPath(RuleSet rules, int[] clique, Pacer pacer)
    {
        int size = clique.Length;
        int[] GapsOf(int first) => Array.ConvertAll(clique, second => first == second ? 0 : Gap(rules, first, second));
        int[][] gaps = Array.ConvertAll(clique, GapsOf);
        int[] lengths = new int[size << size];
        for (int subset = 1; subset < 1 << size; subset++)
        {
            for (int end = 0; end < size; end++)
            {
                int rest = subset ^ (1 << end), shortest = rest == 0 ? 0 : int.MaxValue / 2;
                for (int before = 0; before < size && rest < subset && rest > 0; before++)
                {
                    shortest = Math.Min(shortest, lengths[(rest * size) + before] + gaps[end][before]);
                }

                lengths[(subset * size) + end] = shortest;
            }
        }

        pacer.Tick((long)lengths.Length * size);
        return lengths[^size..].Min();
    }
}
