using GraphColoring.Derivatives.Structure;
using GraphColoring.Search;

namespace GraphColoring.Derivatives.LocalSearch;

/// <summary>
/// The search for substitution, over partial colorings without cycles. It draws an uncolored vertex and gives it the
/// color that evicts the least weight: the lightest vertex of each cycle that it closes. A vertex gains weight each
/// time that it is drawn, so those that are hard to place come to stay.
/// </summary>
internal sealed class VertexEviction : IRepair
{
    private readonly EntryGraph _graph;
    private readonly Palette _palette;
    private readonly EquationForest _forest;
    private readonly IndexSet _uncolored;
    private readonly long[] _weights;

    // The colored neighbors of the vertex that is being priced, by color.
    private readonly List<int>[] _groups;
    private readonly List<int> _riskyColors = [];
    private long _arcVisits;

    /// <summary>Keeps the colors of the start that the palette has, and leaves the other vertices uncolored.</summary>
    public VertexEviction(EntryGraph graph, Palette palette, int[] start, SearchContext context)
    {
        (_graph, _palette) = (graph, palette);
        _weights = [.. Enumerable.Repeat(1L, graph.VertexCount)];
        _forest = new EquationForest(_weights, palette);
        _groups = [.. Enumerable.Range(0, palette.Width).Select(_ => new List<int>())];
        _uncolored = new IndexSet(graph.VertexCount);
        Colors = new int[graph.VertexCount];
        Array.Fill(Colors, Palette.Uncolored);
        for (int vertex = 0; vertex < start.Length; vertex++)
        {
            long before = Work;
            SetColor(vertex, Palette.Uncolored);
            if (start[vertex] != Palette.Uncolored && start[vertex] <= ColorCount(vertex))
            {
                Place(vertex, start[vertex]);
            }

            context.Pacer.Tick((4L * palette.Width) + Work - before);
        }
    }

    public int[] Colors { get; }

    public int Faults { get; private set; }

    private long Work => (6 * _forest.Visits) + (8 * _arcVisits);

    public long Step(SearchContext context)
    {
        long before = Work;
        int vertex = _uncolored.Draw(context.Random);
        _weights[vertex]++;
        bool hasLoop = _graph.HasLoop(vertex);
        GroupNeighbors(vertex);
        var best = new BestMove(context.Random);
        for (int color = hasLoop ? 1 : Palette.LeftOut; color <= ColorCount(vertex); color++)
        {
            best.Offer(vertex, color, Price(color, hasLoop, best.Cost));
        }

        Place(vertex, best.Color);
        return 50 + (5L * _palette.Width) + Work - before;
    }

    private int ColorCount(int vertex) => _palette.Of(_graph.IsRow(vertex));

    private void GroupNeighbors(int vertex)
    {
        Array.ForEach(_groups, group => group.Clear());
        foreach (int neighbor in _graph.Neighbors(vertex))
        {
            if (Colors[neighbor] != Palette.Uncolored)
            {
                _groups[Colors[neighbor]].Add(neighbor);
            }
        }

        // A cycle needs two neighbors of one color, or the ground.
        _riskyColors.Clear();
        for (int color = 0; color < _groups.Length; color++)
        {
            if (_groups[color].Count > (color == Palette.LeftOut ? 0 : 1))
            {
                _riskyColors.Add(color);
            }
        }

        _arcVisits += _graph.Degree(vertex);
    }

    /// <summary>About the weight that the grouped vertex would evict with a color. It stops above a limit.</summary>
    private long Price(int color, bool hasLoop, long limit)
    {
        long price = hasLoop ? PriceOfGroup(color, color, isGrounded: true) : 0;
        foreach (int theirs in _riskyColors)
        {
            if (price <= limit && !(hasLoop && theirs == color))
            {
                price += PriceOfGroup(theirs, color, isGrounded: theirs == Palette.LeftOut);
            }
        }

        return price;
    }

    /// <summary>
    /// The weight evicted by joining the equations for a color of all neighbors that have their color.
    /// </summary>
    private long PriceOfGroup(int theirs, int color, bool isGrounded)
    {
        long price = 0;
        _forest.BeginProbe();
        foreach (int neighbor in _groups[theirs])
        {
            int evicted = _forest.Climb(_forest.Equation(neighbor, color), neighbor, isGrounded);
            price += evicted == EquationForest.NoCycle ? 0 : _weights[evicted];
        }

        return price;
    }

    private void Place(int vertex, int color)
    {
        // The vertex is on every cycle that it closes, and must not be the one to go.
        long weight = _weights[vertex];
        _weights[vertex] = long.MaxValue;
        SetColor(vertex, color);
        if (_graph.HasLoop(vertex))
        {
            _forest.Link(_forest.Equation(vertex, color), vertex, _forest.Ground, vertex);
        }

        foreach (int neighbor in _graph.Neighbors(vertex))
        {
            if (neighbor != vertex)
            {
                Join(vertex, neighbor);
            }
        }

        _weights[vertex] = weight;
    }

    /// <summary>Adds the entry between two vertices if the neighbor is colored, and first breaks its cycle.</summary>
    private void Join(int vertex, int neighbor)
    {
        _arcVisits++;
        if (Colors[neighbor] == Palette.Uncolored)
        {
            return;
        }

        int near = _forest.Equation(vertex, Colors[neighbor]);
        int far = _forest.Equation(neighbor, Colors[vertex]);
        _forest.BeginProbe();
        _forest.Climb(near, vertex);
        int evicted = _forest.Climb(far, neighbor);
        if (evicted != EquationForest.NoCycle)
        {
            Evict(evicted);
        }

        if (evicted != neighbor)
        {
            _forest.Link(near, vertex, far, neighbor);
        }
    }

    private void Evict(int vertex)
    {
        foreach (int neighbor in _graph.Neighbors(vertex))
        {
            if (Colors[neighbor] != Palette.Uncolored)
            {
                _forest.Cut(_forest.Equation(vertex, Colors[neighbor]), neighbor);
                _forest.Cut(_forest.Equation(neighbor, Colors[vertex]), vertex);
            }
        }

        _arcVisits += _graph.Degree(vertex);
        SetColor(vertex, Palette.Uncolored);
    }

    /// <summary>Turns a vertex from colored to uncolored, or back.</summary>
    private void SetColor(int vertex, int color)
    {
        bool isUncolored = color == Palette.Uncolored;
        Colors[vertex] = color;
        _uncolored.Set(vertex, isUncolored);
        Faults += isUncolored ? _graph.Degree(vertex) : -_graph.Degree(vertex);
    }
}
