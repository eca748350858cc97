using System.Runtime.InteropServices;
using GraphColoring.Constraints;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Rules;

/// <summary>
/// A partial coloring under rules, which knows each color's members and room, and where a vertex fits. Its memory is
/// linear in the vertices. Not thread-safe.
/// </summary>
internal sealed class Placement(RuleSet rules, int colorCount)
{
    /// <summary>The answer where no color fits.</summary>
    public const int Nowhere = Candidate.Uncolored;

    private const int SpareColors = 1024;

    // Only pins and wide gaps reach the high colors, and few of them.
    private readonly List<int>?[] _members = new List<int>?[Math.Min(colorCount, rules.VertexCount + SpareColors)];
    private readonly Dictionary<int, List<int>> _highMembers = [];
    private readonly int[] _positions = new int[rules.VertexCount];
    private readonly long[] _blocked = new long[rules.Graph.MaxDegree];
    private readonly Vacancies? _vacancies =
        rules.Capacity is { } capacity ? new Vacancies(capacity, Math.Min(colorCount, rules.VertexCount)) : null;

    public int[] Colors { get; } = Greedy.Blank(rules.Graph);

    public int ColorCount => colorCount;

    public bool IsComplete => !Colors.Contains(Candidate.Uncolored);

    /// <summary>The highest color plus one.</summary>
    public static int Span(int[] colors) => colors.Length == 0 ? 0 : colors.Max() + 1;

    public ReadOnlySpan<int> Members(int color) =>
        CollectionsMarshal.AsSpan(color < _members.Length ? _members[color] : _highMembers.GetValueOrDefault(color));

    /// <summary>The weight that the color can still take, under rules with a capacity.</summary>
    public Int128 Room(int color) => _vacancies!.Left(color);

    /// <summary>Colors an uncolored vertex, whether it fits or not.</summary>
    public void Put(int vertex, int color)
    {
        List<int> members = ListOf(color);
        _positions[vertex] = members.Count;
        members.Add(vertex);
        Colors[vertex] = color;
        _vacancies?.Move(vertex, Candidate.Uncolored, color);
    }

    public void Take(int vertex)
    {
        List<int> members = ListOf(Colors[vertex]);
        int last = members[^1];
        members[_positions[vertex]] = last;
        _positions[last] = _positions[vertex];
        members.RemoveAt(members.Count - 1);
        if (members.Count == 0 && Colors[vertex] >= _members.Length)
        {
            _highMembers.Remove(Colors[vertex]);
        }

        _vacancies?.Move(vertex, Colors[vertex], Candidate.Uncolored);
        Colors[vertex] = Candidate.Uncolored;
    }

    /// <summary>Whether an uncolored vertex can take the color.</summary>
    public bool Fits(int vertex, int color)
    {
        if ((uint)color >= colorCount || !rules.Allows(vertex, color) || _vacancies?.Takes(vertex, color) == false)
        {
            return false;
        }

        ReadOnlySpan<int> neighbors = rules.Graph.Neighbors(vertex), gaps = rules.Gaps(vertex);
        for (int i = 0; i < neighbors.Length; i++)
        {
            int other = Colors[neighbors[i]];
            if (other != Candidate.Uncolored && Math.Abs(other - color) < gaps[i])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// The lowest color from this one on that an uncolored vertex can take, or <see cref="Nowhere"/>.
    /// </summary>
    public int FirstFit(int vertex, int color = 0)
    {
        ReadOnlySpan<long> blocked = BlockedRanges(vertex);
        for (int tried = -1; color != tried && color < colorCount;)
        {
            tried = color;
            for (; !blocked.IsEmpty && blocked[0] >> 32 <= color; blocked = blocked[1..])
            {
                color = Math.Max(color, (int)blocked[0]);
            }

            color = rules.NextAllowed(vertex, color);
            color = _vacancies?.Next(vertex, color) ?? color;
        }

        return color < colorCount ? color : Nowhere;
    }

    /// <summary>
    /// Gives the uncolored vertices their pins, and then their colors in another coloring, as far as those fit.
    /// </summary>
    public Placement Keep(int[]? colors, Pacer pacer)
    {
        foreach (int[] wishes in (int[][])[rules.HasPalettes ? rules.Pins() : [], colors ?? []])
        {
            for (int vertex = 0; vertex < wishes.Length; vertex++)
            {
                if (Colors[vertex] == Candidate.Uncolored && Fits(vertex, wishes[vertex]))
                {
                    Put(vertex, wishes[vertex]);
                }

                pacer.Tick(20 + (2L * rules.Graph.Degree(vertex)));
            }
        }

        return this;
    }

    /// <summary>Gives each uncolored vertex of the order its first fit, if it has one.</summary>
    public Placement Extend(IEnumerable<int> order, Pacer pacer)
    {
        foreach (int vertex in order.Where(vertex => Colors[vertex] == Candidate.Uncolored))
        {
            int color = FirstFit(vertex);
            if (color != Nowhere)
            {
                Put(vertex, color);
            }

            pacer.Tick(100 + (15L * rules.Graph.Degree(vertex)));
        }

        return this;
    }

    private List<int> ListOf(int color) => color < _members.Length
        ? _members[color] ??= []
        : CollectionsMarshal.GetValueRefOrAddDefault(_highMembers, color, out _) ??= [];

    /// <summary>
    /// The ranges of colors too close to a neighbor, ascending. Each has its start in the high half, and its end in the
    /// low.
    /// </summary>
    private ReadOnlySpan<long> BlockedRanges(int vertex)
    {
        ReadOnlySpan<int> neighbors = rules.Graph.Neighbors(vertex), gaps = rules.Gaps(vertex);
        int count = 0;
        for (int i = 0; i < neighbors.Length; i++)
        {
            int other = Colors[neighbors[i]];
            if (other != Candidate.Uncolored)
            {
                _blocked[count++] = ((long)(other - gaps[i] + 1) << 32) + other + gaps[i];
            }
        }

        Span<long> ranges = _blocked.AsSpan(0, count);
        ranges.Sort();
        return ranges;
    }
}
