using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Constraints;

/// <summary>
/// Leaves the least weight uncolored when k colors are too few. It is PartialCol with weights and palettes, on the core that
/// is left when pinned vertices and those that always find a color are set aside.
/// </summary>
internal sealed class SpillSearch
{
    private const int MostSampled = 32;

    private readonly Graph _core;
    private readonly SearchContext _context;
    private readonly int _colorCount;
    private readonly int[] _colors;
    private readonly long[] _weights, _weightAround, _tabuUntil;
    private readonly IndexSet _uncolored;
    private long _cost, _now;

    private SpillSearch(Graph core, Palette[] palettes, long[] weights, int[] start, int colorCount, SearchContext context)
    {
        (_core, _weights, _colorCount, _context) = (core, weights, colorCount, context);
        (_colors, _uncolored) = (Greedy.Blank(core), new IndexSet(core.VertexCount));
        _weightAround = new long[Buffers.Cells(core.VertexCount, colorCount)];
        _tabuUntil = new long[_weightAround.Length];
        for (int vertex = 0; vertex < core.VertexCount; vertex++)
        {
            for (int color = 0; color < colorCount; color++)
            {
                _tabuUntil[(vertex * colorCount) + color] = palettes[vertex].Allows(color) ? 0 : long.MaxValue;
            }

            _cost += weights[vertex];
            _uncolored.Add(vertex);
            if (start[vertex] != Candidate.Uncolored)
            {
                Paint(vertex, start[vertex]);
            }

            context.Pacer.Tick(5L * colorCount);
        }
    }

    /// <summary>Improves a partial coloring, and says whether the result is proven to be the lightest.</summary>
    /// <param name="graph">The graph.</param>
    /// <param name="palettes">Palettes from which the pins' colors have been taken.</param>
    /// <param name="weights">The vertices' weights.</param>
    /// <param name="colors">The starting point, and the result.</param>
    /// <param name="colorCount">The limit on the colors.</param>
    /// <param name="mustSpill">Whether it is proven that some vertex stays uncolored.</param>
    /// <param name="patience">The iterations without improvement, for each vertex of the core, after which to stop.</param>
    /// <param name="context">The run's state.</param>
    public static bool Run(Graph graph, Palette[] palettes, long[] weights, int[] colors, int colorCount, bool mustSpill, long patience, SearchContext context)
    {
        bool isOptimal = false;
        IEnumerable<int> heaviestFirst = Enumerable.Range(0, colors.Length).OrderByDescending(vertex => weights[vertex]);
        ListGreedy.Extend(graph, palettes, colorCount, colors, heaviestFirst, Pacer.Unlimited());
        context.UntilInterrupted(() =>
        {
            ShrinkingGraph rest = ListGreedy.Core(graph, palettes, colorCount, palette => palette.IsPin || palette.CountBelow(colorCount) == 0, context.Pacer);
            int[] core = rest.Remaining(), found = Greedy.Blank(graph);
            T[] Pick<T>(T[] values) => Array.ConvertAll(core, vertex => values[vertex]);
            bool isCoreToBlame = mustSpill && core.Length > 0 && Array.TrueForAll(palettes, palette => palette.CountBelow(colorCount) > 0);
            long floor = isCoreToBlame ? Pick(weights).Min() : 0;
            int usable = Math.Min(colorCount, core.Select(vertex => palettes[vertex].Below(colorCount).Last() + 1).DefaultIfEmpty().Max());
            var search = new SpillSearch(graph.Subgraph(core, context.Pacer), Pick(palettes), Pick(weights), Pick(colors), usable, context);
            (int[] best, long cost) = search.Search(floor, patience * (core.Length + 20));
            foreach ((int index, int vertex) in core.Index())
            {
                found[vertex] = best[index];
            }

            ListGreedy.Extend(graph, palettes, colorCount, found, Enumerable.Reverse(rest.Removed).Concat(heaviestFirst), Pacer.Unlimited());
            found.CopyTo(colors, 0);
            isOptimal = cost <= floor;
        });
        return isOptimal;
    }

    private (int[] Colors, long Cost) Search(long floor, long patience)
    {
        (int[] best, long leastCost, long improvedAt) = ([.. _colors], _cost, 0);
        var changed = new IndexSet(_colors.Length);
        while (leastCost > floor && _now - improvedAt < patience && _context.TryIterate(50 + (2L * _colorCount * Math.Min(_uncolored.Count, MostSampled))))
        {
            _now++;
            if (ChooseMove(leastCost) is { HasWinner: true, Winner: var (vertex, color) })
            {
                // Now and then a long tenure, since uneven weights make deep pits.
                long until = _now + 1 + (Math.Min(_uncolored.Count, 100) * 6 / 10) + _context.Random.Next(_context.Random.Next(50) == 0 ? 200 : 10);
                foreach (int neighbor in _core.Neighbors(vertex))
                {
                    if (_colors[neighbor] == color)
                    {
                        Paint(neighbor, Candidate.Uncolored);
                        _tabuUntil[(neighbor * _colorCount) + color] = until;
                        changed.Add(neighbor);
                    }
                }

                Paint(vertex, color);
                changed.Add(vertex);
            }

            if (_cost < leastCost)
            {
                (leastCost, improvedAt) = (_cost, _now);
                foreach (int moved in changed.Items)
                {
                    best[moved] = _colors[moved];
                }

                changed.Clear();
            }
        }

        return (best, leastCost);
    }

    private Lottery<(int Vertex, int Color)> ChooseMove(long leastCost)
    {
        var moves = new Lottery<(int, int)>(_context.Random);

        // Looking at a single vertex at times lets in a light one that would never be the best move.
        int samples = _context.Random.Next(20) == 0 ? 1 : Math.Min(_uncolored.Count, MostSampled);
        for (int i = 0; i < samples; i++)
        {
            int vertex = samples == _uncolored.Count ? _uncolored.Items[i] : _uncolored.Draw(_context.Random);
            for (int color = 0, cell = vertex * _colorCount; color < _colorCount; color++, cell++)
            {
                long delta = _weightAround[cell] - _weights[vertex];
                if (_tabuUntil[cell] <= _now || (_cost + delta < leastCost && _tabuUntil[cell] != long.MaxValue))
                {
                    moves.Offer((vertex, color), delta);
                }
            }
        }

        return moves;
    }

    /// <summary>Colors an uncolored vertex, or uncolors a colored one.</summary>
    private void Paint(int vertex, int color)
    {
        bool isColoring = color != Candidate.Uncolored;
        (long change, int column) = isColoring ? (_weights[vertex], color) : (-_weights[vertex], _colors[vertex]);
        foreach (int neighbor in _core.Neighbors(vertex))
        {
            _weightAround[(neighbor * _colorCount) + column] += change;
        }

        (_colors[vertex], _cost) = (color, _cost - change);
        _context.Spend(0, 20 + (2L * _core.WorkPerArc * _core.Degree(vertex)));
        if (isColoring)
        {
            _uncolored.Remove(vertex);
        }
        else
        {
            _uncolored.Add(vertex);
        }
    }
}
