using System.Numerics;
using System.Runtime.CompilerServices;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Rules;

/// <summary>
/// Edge weighting for gaps. Every vertex has a color, and an edge whose gap falls short costs its penalty times the
/// shortfall and a surcharge. A step draws such an edge and makes the best move of either end. If that gains nothing,
/// the edge's penalty grows.
/// </summary>
internal sealed class GapWeighting : IRepair
{
    private const int FirstPenalty = 2, Surcharge = 4, RaisesPerEdge = 3;
    private const int WidestGap = 128, Barred = 1 << 29;
    private const long SpareCells = 1 << 22;

    private readonly RuleSet _rules;
    private readonly Graph _graph;
    private readonly int[] _colors;

    // The edge of each arc, the edges, and those whose gap falls short.
    private readonly int[] _edgeOf;
    private readonly Edge[] _edges;
    private readonly IndexSet _short;

    // A vertex's row: | margin | for each color, what the vertex's edges would cost there | margin and a vector's
    // length |.
    private readonly int[] _cells;
    private readonly int _colorCount, _margin, _rowLength;
    private long _raises, _work;

    public GapWeighting(RuleSet rules, int colorCount, int[] start, Pacer pacer)
    {
        (_rules, _graph, _colorCount, _margin) = (rules, rules.Graph, colorCount, rules.WidestGap);
        _rowLength = colorCount + (2 * _margin) + Vector<int>.Count;
        _cells = new int[start.Length * _rowLength];
        _edgeOf = new int[2 * _graph.EdgeCount];
        _edges = new Edge[_graph.EdgeCount];
        _short = new IndexSet(_edges.Length);
        _colors = new int[start.Length];
        for (int vertex = 0; vertex < start.Length; vertex++)
        {
            _colors[vertex] = Admit(vertex, start[vertex]);
            pacer.Tick(colorCount);
        }

        foreach ((int edge, (int low, int high)) in _graph.Edges().Index())
        {
            int arc = _graph.Arc(low, high);
            _edgeOf[arc] = _edgeOf[_graph.Arc(high, low)] = edge;
            _edges[edge] = new Edge(low, high, rules.Gaps(low)[arc - _graph.FirstArc(low)]);
            Penalize(edge, FirstPenalty);
            if (Math.Abs(_colors[low] - _colors[high]) < _edges[edge].Gap)
            {
                _short.Add(edge);
            }

            pacer.Tick(50);
        }
    }

    /// <summary>Whether the rules have no capacity, and the table is about as small as the graph.</summary>
    public static bool Suits(RuleSet rules, int colorCount) =>
        rules is { WidestGap: <= WidestGap, Capacity: null }
        && rules.VertexCount * (colorCount + (2L * rules.WidestGap)) <= SpareCells + (4 * rules.Graph.Size);

    public int[]? Continue(SearchContext context)
    {
        while (_short.Count > 0 && context.TryIterate(_work))
        {
            _work = 50 + _colorCount;
            Step(context.Random);
        }

        return _short.Count == 0 ? _colors : null;
    }

    /// <summary>
    /// Bars the colors that the vertex may not take. Returns the wish if it is left, and otherwise the highest that is.
    /// </summary>
    private int Admit(int vertex, int wish)
    {
        Span<int> row = Row(vertex);
        for (int color = 0; color < row.Length; color++)
        {
            row[color] = _rules.Allows(vertex, color) ? 0 : Barred;
        }

        return (uint)wish < row.Length && row[wish] == 0 ? wish : row.LastIndexOf(0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step(RandomSource random)
    {
        int edge = _short.Draw(random);
        (int low, int high) = (_edges[edge].Low, _edges[edge].High);
        (int ofLow, int ofHigh) = (BestChange(low), BestChange(high));
        int change = Math.Min(ofLow, ofHigh);
        int vertex = ofLow < ofHigh || (ofLow == ofHigh && random.Next(2) == 0) ? low : high;
        if (change <= 0)
        {
            Recolor(vertex, DrawColor(vertex, change, random));
        }

        if (change >= 0)
        {
            Penalize(edge, 1);
            if (++_raises >= (long)RaisesPerEdge * _edges.Length)
            {
                // A clique in the wrong order of colors can hold the best moves for ever. A random one gets out.
                Forget();
                Recolor(vertex, random.Next(_colorCount));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<int> Row(int vertex) => _cells.AsSpan((vertex * _rowLength) + _margin, _colorCount);

    /// <summary>The least change in cost that another color would bring.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int BestChange(int vertex)
    {
        Span<int> row = Row(vertex);
        int own = row[_colors[vertex]];
        row[_colors[vertex]] = int.MaxValue;
        Vector<int> minima = new(int.MaxValue), end = new(row.Length);
        for (int color = 0; color < row.Length; color += Vector<int>.Count)
        {
            var cells = new Vector<int>(_cells, (vertex * _rowLength) + _margin + color);
            Vector<int> isColor = Vector.LessThan(Vector<int>.Indices + new Vector<int>(color), end);
            minima = Vector.ConditionalSelect(isColor, Vector.Min(minima, cells), minima);
        }

        int least = minima[0];
        for (int lane = 1; lane < Vector<int>.Count; lane++)
        {
            least = Math.Min(least, minima[lane]);
        }

        row[_colors[vertex]] = own;
        return least - own;
    }

    /// <summary>One of the other colors that bring this change.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int DrawColor(int vertex, int change, RandomSource random)
    {
        Span<int> row = Row(vertex);
        int own = row[_colors[vertex]], wanted = own + change;
        row[_colors[vertex]] = ~wanted;
        int color = row.IndexOf(wanted);
        for (int rank = random.Next(row.Count(wanted)); rank > 0; rank--)
        {
            color += 1 + row[(color + 1)..].IndexOf(wanted);
        }

        row[_colors[vertex]] = own;
        return color;
    }

    /// <summary>Moves the vertex, unless the color is barred for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Recolor(int vertex, int color)
    {
        if (!_rules.Allows(vertex, color))
        {
            return;
        }

        ReadOnlySpan<int> neighbors = _graph.Neighbors(vertex), edges = _edgeOf.AsSpan(
            _graph.FirstArc(vertex), neighbors.Length);
        int left = _colors[vertex];
        _colors[vertex] = color;
        for (int i = 0; i < neighbors.Length; i++)
        {
            (int gap, int penalty, int other) = (_edges[edges[i]].Gap, _edges[edges[i]].Penalty, _colors[neighbors[i]]);
            Charge(neighbors[i], left, gap, -penalty);
            Charge(neighbors[i], color, gap, penalty);
            if (Math.Abs(other - color) < gap)
            {
                _short.Add(edges[i]);
            }
            else if (Math.Abs(other - left) < gap)
            {
                _short.Remove(edges[i]);
            }
        }

        _work += neighbors.Length * (8 + (_margin / 2));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Penalize(int index, int amount)
    {
        ref Edge edge = ref _edges[index];
        edge.Penalty += amount;
        Charge(edge.Low, _colors[edge.High], edge.Gap, amount);
        Charge(edge.High, _colors[edge.Low], edge.Gap, amount);
    }

    /// <summary>Halves what the penalties have gained, since old lessons mislead.</summary>
    private void Forget()
    {
        _raises = 0;
        for (int edge = 0; edge < _edges.Length; edge++)
        {
            int gained = _edges[edge].Penalty - FirstPenalty;
            if (gained > 0)
            {
                Penalize(edge, (gained / 2) - gained);
            }
        }

        _work += 10L * _edges.Length;
    }

    /// <summary>Adds to the vertex's row the cost of an edge whose other end has this color.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Charge(int vertex, int color, int gap, int penalty)
    {
        int center = (vertex * _rowLength) + _margin + color;
        for (int offset = 1 - gap; offset < gap; offset += Vector<int>.Count)
        {
            Vector<int> shortfall = new Vector<int>(gap) - Vector.Abs(Vector<int>.Indices + new Vector<int>(offset));
            Vector<int> cost =
                ((shortfall + new Vector<int>(Surcharge)) * penalty) & Vector.GreaterThan(shortfall, Vector<int>.Zero);
            Span<int> cells = _cells.AsSpan(center + offset, Vector<int>.Count);
            (new Vector<int>(cells) + cost).CopyTo(cells);
        }
    }

    private record struct Edge(int Low, int High, int Gap, int Penalty = 0);
}
