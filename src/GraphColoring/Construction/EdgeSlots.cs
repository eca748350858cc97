using System.Numerics;
using System.Runtime.InteropServices;
using GraphColoring.Graphs;
using GraphColoring.Search;

namespace GraphColoring.Construction;

/// <summary>A partial coloring of edges that knows which edge has each color at each vertex.</summary>
internal sealed class EdgeSlots(Multigraph graph, int[] colors)
{
    // The colors at each vertex, 64 to a word. A table by vertex and color would be quadratic around a hub.
    private readonly Dictionary<long, ulong> _taken = [];
    private readonly int[] _noneFreeBelow = new int[graph.VertexCount];

    // First fit never asks which edge has a color, so this is made only when something does.
    private Dictionary<long, int>? _edgeAt;

    /// <summary>The work done so far.</summary>
    public long Work { get; private set; }

    /// <summary>The edge that has the color at the vertex, or -1.</summary>
    public int EdgeAt(int vertex, int color) =>
        (_edgeAt ??= Index()).TryGetValue(Key(vertex, color), out int edge) ? edge : -1;

    public int LowestFree(int vertex) => _noneFreeBelow[vertex] = NextFree(vertex, vertex, _noneFreeBelow[vertex]);

    /// <summary>The lowest color from this one on that is free at both ends of the edge.</summary>
    public int NextFree(int edge, int from)
    {
        (int first, int second) = graph.Edges[edge];
        return NextFree(first, second, Math.Max(from, Math.Max(LowestFree(first), LowestFree(second))));
    }

    /// <summary>Gives an edge another color, or none.</summary>
    public void Paint(int edge, int color)
    {
        (int first, int second) = graph.Edges[edge];
        foreach (int end in (ReadOnlySpan<int>)[first, second])
        {
            if (colors[edge] != Candidate.Uncolored)
            {
                _edgeAt?.Remove(Key(end, colors[edge]));
                _noneFreeBelow[end] = Math.Min(_noneFreeBelow[end], colors[edge]);
                Toggle(end, colors[edge]);
            }

            if (color != Candidate.Uncolored)
            {
                _edgeAt?.Add(Key(end, color), edge);
                Toggle(end, color);
            }
        }

        colors[edge] = color;
        Work += 60;
    }

    private Dictionary<long, int> Index()
    {
        var edgeAt = new Dictionary<long, int>(2 * colors.Length);
        foreach (int edge in Enumerable.Range(0, colors.Length).Where(edge => colors[edge] != Candidate.Uncolored))
        {
            edgeAt.Add(Key(graph.Edges[edge].First, colors[edge]), edge);
            edgeAt.Add(Key(graph.Edges[edge].Second, colors[edge]), edge);
        }

        return edgeAt;
    }

    private long Key(int vertex, int position) => ((long)position * _noneFreeBelow.Length) + vertex;

    private void Toggle(int vertex, int color) =>
        CollectionsMarshal.GetValueRefOrAddDefault(_taken, Key(vertex, color >> 6), out _) ^= 1UL << color;

    private ulong Taken(int vertex, int word) => _taken.TryGetValue(Key(vertex, word), out ulong bits) ? bits : 0;

    private int NextFree(int first, int second, int from)
    {
        int word = from >> 6;
        ulong free = ulong.MaxValue << from;
        while ((free &= ~(Taken(first, word) | Taken(second, word))) == 0)
        {
            (word, free) = (word + 1, ulong.MaxValue);
            Work += 10;
        }

        return (word << 6) + BitOperations.TrailingZeroCount(free);
    }
}
