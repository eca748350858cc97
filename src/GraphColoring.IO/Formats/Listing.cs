namespace GraphColoring.IO.Formats;

/// <summary>
/// What a file says beyond its simple graph: its groups, and, if the caller asked, each edge as it is listed.
/// </summary>
internal sealed class Listing(ReadOptions options)
{
    private readonly List<int> _members = [], _groupEnds = [];

    // For each vertex, the last group that it joined, counted from 1.
    private int[] _lastGroup = [];

    public List<(int First, int Second, double Weight)>? Edges { get; } =
        options.KeepWeights || options.KeepRepeats ? [] : null;

    /// <summary>
    /// Whether the format lists an edge at both of its ends, as a matrix does, so that this is no repeat.
    /// </summary>
    public bool IsMirrored { get; set; }

    /// <summary>The edges as listed, with repeats and without loops.</summary>
    public long EdgeCount { get; set; }

    public bool HasGroups { get; set; }

    public int? GroupCount => HasGroups ? _groupEnds.Count : null;

    public IEnumerable<List<int>> Groups =>
        _groupEnds.Select((end, group) => _members[(group == 0 ? 0 : _groupEnds[group - 1])..end]);

    /// <summary>
    /// Adds a vertex to the open group, unless it is there, and returns the number of pairs that this makes.
    /// </summary>
    public int Join(int vertex)
    {
        if (vertex >= _lastGroup.Length)
        {
            Array.Resize(ref _lastGroup, Math.Max(vertex + 1, 2 * _lastGroup.Length));
        }

        if (_lastGroup[vertex] == _groupEnds.Count + 1)
        {
            return 0;
        }

        _lastGroup[vertex] = _groupEnds.Count + 1;
        _members.Add(vertex);
        return _members.Count - 1 - (_groupEnds.Count == 0 ? 0 : _groupEnds[^1]);
    }

    public void EndGroup() => _groupEnds.Add(_members.Count);

    public void Renumber(Func<int, int> vertexOf)
    {
        for (int edge = 0; edge < Edges?.Count; edge++)
        {
            (int first, int second, double weight) = Edges[edge];
            Edges[edge] = (vertexOf(first), vertexOf(second), weight);
        }
    }
}
