using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Constraints;

/// <summary>A partial coloring that keeps every rule of its problem, and first fit within those rules.</summary>
internal sealed class Draft
{
    private readonly Instance _problem;
    private readonly int _limit;

    public Draft(Instance problem)
    {
        _problem = problem;
        _limit = problem.ColorLimit;
        Colors = [.. Enumerable.Repeat(Candidate.Uncolored, problem.Count)];
        Around = problem.Conflicts.Watch(Colors, problem.Gaps);
        Vacancies = problem.Capacity is { } capacity ? new Vacancies(capacity, problem.Count) : null;
    }

    /// <summary>The colors, which only <see cref="Paint"/> may change.</summary>
    public int[] Colors { get; }

    public Neighborhood Around { get; }

    public Vacancies? Vacancies { get; }

    public bool IsComplete => !Colors.Contains(Candidate.Uncolored);

    /// <summary>
    /// The fixed vertices in their colors, and then what can stay of earlier colors, in the given order.
    /// </summary>
    public static Draft From(Instance problem, int[]? earlier, IEnumerable<int>? order = null)
    {
        var draft = new Draft(problem);
        foreach (int vertex in problem.Vertices.Where(problem.IsFixed))
        {
            draft.TryPaint(vertex, problem.Palette(vertex).Next(0));
        }

        foreach (int vertex in earlier is null ? [] : order ?? problem.Vertices)
        {
            draft.TryPaint(vertex, earlier![vertex]);
        }

        return draft;
    }

    /// <summary>Whether the vertex may take a color that it does not have.</summary>
    public bool Fits(int vertex, int color) =>
        (uint)color < (uint)_limit
        && _problem.Palette(vertex).Allows(color)
        && Vacancies?.Takes(vertex, color) != false
        && Around.Blockers(vertex, color).IsEmpty;

    /// <summary>Gives a vertex a color that fits, or none.</summary>
    public void Paint(int vertex, int color)
    {
        Vacancies?.Move(vertex, Colors[vertex], color);
        Around.Paint(vertex, color);
    }

    /// <summary>Colors a vertex if it has no color and this one fits.</summary>
    public bool TryPaint(int vertex, int color)
    {
        if (Colors[vertex] != Candidate.Uncolored || !Fits(vertex, color))
        {
            return false;
        }

        Paint(vertex, color);
        return true;
    }

    /// <summary>Gives the vertices new colors all at once, unless that would break a rule.</summary>
    public bool TryRecolor(int[] vertices, Func<int, int> newColorOf)
    {
        int[] before = Array.ConvertAll(vertices, vertex => Colors[vertex]);
        if (Repaint(vertices, Array.ConvertAll(before, color => newColorOf(color))))
        {
            return true;
        }

        Repaint(vertices, before);
        return false;
    }

    /// <summary>The lowest color from this one on that fits the vertex, or none.</summary>
    public int FirstFit(int vertex, int from = 0)
    {
        Palette palette = _problem.Palette(vertex);
        for (int color = palette.Next(from); color < _limit;)
        {
            int free = Around.NextFree(vertex, color);
            int next = palette.Next(Vacancies?.Next(vertex, free) ?? free);
            if (next == color)
            {
                return color;
            }

            color = next;
        }

        return Candidate.Uncolored;
    }

    /// <summary>
    /// Gives each uncolored vertex of the order its preferred color or the lowest that fits, and counts them.
    /// </summary>
    public int Extend(IEnumerable<int> order, Pacer? pacer = null, int[]? preferred = null)
    {
        int count = 0;
        foreach (int vertex in order.Where(vertex => Colors[vertex] == Candidate.Uncolored))
        {
            if (preferred is null || !TryPaint(vertex, preferred[vertex]))
            {
                Paint(vertex, FirstFit(vertex));
            }

            count += Colors[vertex] == Candidate.Uncolored ? 0 : 1;
            pacer?.Tick(3 * Around.Work(vertex));
        }

        return count;
    }

    private bool Repaint(int[] vertices, int[] colors)
    {
        Array.ForEach(vertices, vertex => Paint(vertex, Candidate.Uncolored));
        return vertices.Zip(colors).All(pair => TryPaint(pair.First, pair.Second));
    }
}
