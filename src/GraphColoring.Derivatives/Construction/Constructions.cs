using GraphColoring.Derivatives.Structure;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Derivatives.Construction;

/// <summary>Chooses the order of a <see cref="Greedy"/> pass, and the vertices that it leaves out.</summary>
/// <remarks>
/// Vertices keep their given order, which suits a mesh, except for the hubs: those of over twice the mean degree.
/// </remarks>
internal sealed class Constructions
{
    private readonly Formulation _problem;
    private readonly EntryGraph _graph;
    private readonly long _hubDegree;
    private readonly List<int> _ordinary;
    private readonly int[] _hubs;

    public Constructions(Formulation problem)
    {
        (_problem, _graph) = (problem, problem.Graph);
        _hubDegree = 1 + (2L * _graph.ArcCount / Math.Max(1, _graph.VertexCount));
        _ordinary = new List<int>(_graph.VertexCount);
        List<int> hubs = [];
        for (int vertex = 0; vertex < _graph.VertexCount; vertex++)
        {
            (_graph.Degree(vertex) >= _hubDegree ? hubs : _ordinary).Add(vertex);
        }

        _hubs = [.. hubs.OrderByDescending(_graph.Degree)];
    }

    /// <summary>The one pass that is made whatever the budget.</summary>
    public Assignment First()
    {
        Func<int, bool> isLeftOut = _problem.Sides switch
        {
            Sides.Columns => _graph.IsRow,
            Sides.Rows => vertex => !_graph.IsRow(vertex),
            Sides.Both => vertex => _graph.IsRow(vertex) && _graph.Degree(vertex) < _hubDegree,
            _ => _ => false,
        };

        // Unless one side is left out, early hubs may share a color. That forces a color of its own on each of their
        // common neighbors, so it is tried only later, when the pass can give up.
        return Pass(isLeftOut, hubsFirst: _problem.IsOneSided, tooMany: int.MaxValue, pacer: null)!;
    }

    /// <summary>Makes further passes while the budget lasts, and returns the best coloring.</summary>
    public Assignment Improve(Assignment best, SearchContext context)
    {
        foreach (Func<int, bool> isLeftOut in WaysToLeaveOut(() => best.Products))
        {
            foreach (bool hubsFirst in _hubs.Length > 0 ? (bool[])[true, false] : [true])
            {
                if (!context.TryIterate(work: 10 * _graph.Size))
                {
                    return best;
                }

                best = Pass(isLeftOut, hubsFirst, best.Products, context.Pacer) ?? best;
            }
        }

        return best;
    }

    /// <summary>Nothing, and for two sides also the rows or the columns up to a length.</summary>
    private IEnumerable<Func<int, bool>> WaysToLeaveOut(Func<int> products)
    {
        yield return _ => false;

        // A line that is left out needs a color for each of its entries. Doubling finds the best length nearly enough.
        for (int length = 2; _problem.Sides == Sides.Both && length < products(); length *= 2)
        {
            yield return vertex => _graph.IsRow(vertex) && _graph.Degree(vertex) <= length;
            yield return vertex => !_graph.IsRow(vertex) && _graph.Degree(vertex) <= length;
        }
    }

    private Assignment? Pass(Func<int, bool> isLeftOut, bool hubsFirst, int tooMany, Pacer? pacer)
    {
        int[] colors = new int[_graph.VertexCount];
        for (int vertex = 0; vertex < colors.Length; vertex++)
        {
            colors[vertex] = _graph.Degree(vertex) == 0 || isLeftOut(vertex) ? Palette.LeftOut : Palette.Uncolored;
        }

        int[] order = hubsFirst ? [.. _hubs, .. _ordinary] : [.. _ordinary, .. Enumerable.Reverse(_hubs)];
        Greedy greedy = _problem.IsDirect ? new StarGreedy(_graph) : new AcyclicGreedy(_graph);
        return greedy.Color(colors, order, tooMany, pacer);
    }
}
