using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Construction;

/// <summary>
/// Colors edges without the line graph: with Δ colors on a bipartite multigraph (Kőnig), and with at most Δ + 1 on a simple
/// graph (Vizing, by Misra and Gries's fans). On other multigraphs, the repeated edges come last, by first fit.
/// </summary>
internal sealed class EdgeColoring
{
    private readonly IReadOnlyList<(int First, int Second)> _edges;
    private readonly int[] _colors;

    // A table by vertex and color would be quadratic around a hub. The dictionary also proves the coloring proper, since
    // adding a second edge of one color at a vertex throws.
    private readonly Dictionary<(int Vertex, int Color), int> _edgeAt;
    private readonly int[] _noneFreeBelow;
    private readonly List<int> _fan = [], _path = [];
    private readonly IndexSet _inFan;

    private EdgeColoring(Multigraph graph)
    {
        (_edges, _colors, _noneFreeBelow) = (graph.Edges, new int[graph.Edges.Count], new int[graph.VertexCount]);
        (_edgeAt, _inFan) = (new(2 * graph.Edges.Count), new IndexSet(graph.Edges.Count));
    }

    public static int[] Of(Multigraph graph)
    {
        var coloring = new EdgeColoring(graph);
        Graph simple = graph.Simplify();
        bool isBipartite = new Traversal(simple, [], Pacer.Unlimited()).IsBipartite;
        bool[] isTaken = new bool[2 * simple.EdgeCount];
        var repeats = new List<int>();
        foreach ((int edge, (int first, int second)) in graph.Edges.Index())
        {
            ref bool isRepeat = ref isTaken[simple.Arc(Math.Min(first, second), Math.Max(first, second))];
            if (isRepeat && !isBipartite)
            {
                repeats.Add(edge);
            }
            else
            {
                coloring.Insert(edge, isBipartite);
            }

            isRepeat = true;
        }

        repeats.ForEach(coloring.FirstFit);
        Coloring.CloseGaps(coloring._colors);
        return coloring._colors;
    }

    private void Insert(int edge, bool isBipartite)
    {
        (int first, int second) = _edges[edge];
        int atFirst = Free(first), atSecond = Free(second);
        if (IsFree(second, atFirst) || IsFree(first, atSecond))
        {
            Paint(edge, IsFree(second, atFirst) ? atFirst : atSecond);
        }
        else if (isBipartite)
        {
            // The path cannot come round to the first end, which would close an odd cycle.
            Flip(second, atFirst, atSecond);
            Paint(edge, atFirst);
        }
        else
        {
            InsertByFan(edge, first);
        }
    }

    // Each edge of the fan has a color that is free at the far end of the one before it.
    private void InsertByFan(int edge, int center)
    {
        _fan.Clear();
        _inFan.Clear();
        int color, next = edge;
        do
        {
            _fan.Add(next);
            _inFan.Add(next);
            color = Free(FarEnd(next, center));
        }
        while (_edgeAt.TryGetValue((center, color), out next) && !_inFan.Contains(next));

        int last = _fan.Count - 1;
        if (!IsFree(center, color))
        {
            Flip(center, color, Free(center));
            int before = _fan.IndexOf(next) - 1;
            last = IsFree(FarEnd(_fan[before], center), color) ? before : last;
        }

        for (int i = 0; i < last; i++)
        {
            Paint(_fan[i], Erase(_fan[i + 1]));
        }

        Paint(_fan[last], color);
    }

    /// <summary>Swaps two colors along the path that leaves the vertex by the first. The second is free there.</summary>
    private void Flip(int vertex, int present, int absent)
    {
        _path.Clear();
        for (int color = present; _edgeAt.TryGetValue((vertex, color), out int edge); color = present + absent - color)
        {
            _path.Add(edge);
            vertex = FarEnd(edge, vertex);
        }

        _path.ForEach(edge => Erase(edge));
        _path.ForEach(edge => Paint(edge, present + absent - _colors[edge]));
    }

    private void FirstFit(int edge)
    {
        (int first, int second) = _edges[edge];
        int color = Math.Max(Free(first), Free(second));
        while (!IsFree(first, color) || !IsFree(second, color))
        {
            color++;
        }

        Paint(edge, color);
    }

    private int FarEnd(int edge, int vertex) => _edges[edge].First ^ _edges[edge].Second ^ vertex;

    private bool IsFree(int vertex, int color) => !_edgeAt.ContainsKey((vertex, color));

    private int Free(int vertex)
    {
        while (!IsFree(vertex, _noneFreeBelow[vertex]))
        {
            _noneFreeBelow[vertex]++;
        }

        return _noneFreeBelow[vertex];
    }

    private void Paint(int edge, int color)
    {
        _edgeAt.Add((_edges[edge].First, _colors[edge] = color), edge);
        _edgeAt.Add((_edges[edge].Second, color), edge);
    }

    private int Erase(int edge)
    {
        foreach (int end in (ReadOnlySpan<int>)[_edges[edge].First, _edges[edge].Second])
        {
            _edgeAt.Remove((end, _colors[edge]));
            _noneFreeBelow[end] = Math.Min(_noneFreeBelow[end], _colors[edge]);
        }

        return _colors[edge];
    }
}
