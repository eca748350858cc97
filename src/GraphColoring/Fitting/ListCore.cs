using GraphColoring.Graphs;
using GraphColoring.Modeling;
using GraphColoring.Primitives;

namespace GraphColoring.Fitting;

/// <summary>
/// The graph and the domains of a narrowed model, without its other rules, and without the vertices that are fixed or
/// always find a color. Its vertices and its colors are numbered from 0. Immutable.
/// </summary>
internal sealed class ListCore
{
    private readonly Model _model;
    private readonly List<int> _removed;
    private readonly int[] _vertices, _colors;

    public ListCore(Model model, Pacer pacer)
    {
        var rest = new ShrinkingGraph(model.Graph, pacer);
        foreach (int vertex in model.Vertices.Where(model.IsFixed))
        {
            rest.Remove(vertex);
        }

        int[] choices = [.. model.Vertices.Select(v => model.Colors(v).Take(model.Graph.Degree(v) + 1).Count())];
        rest.Peel(vertex => choices[vertex]);
        (_model, _removed, _vertices) = (model, rest.Removed, rest.Remaining());
        _colors = [.. _vertices.SelectMany(model.Colors).Distinct().Order()];
        Graph = model.Graph.Subgraph(_vertices, pacer);
        ListLength = _vertices.Sum(vertex => (long)choices[vertex]);
        pacer.Tick(40 * (model.Count + ListLength));
    }

    public Graph Graph { get; }

    public int ColorCount => _colors.Length;

    /// <summary>The length of all lists together.</summary>
    public long ListLength { get; }

    /// <summary>The model's needs whose candidates are all here.</summary>
    public IEnumerable<(int Color, int[] Candidates)> Needs =>
        from need in Enumerable.Range(0, _model.Needs.Count)
        let candidates = Array.ConvertAll(_model.Needs[need], offer => Array.BinarySearch(_vertices, offer.Vertex))
        where candidates.Min() >= 0
        select (Array.BinarySearch(_colors, _model.Needs[need][0].Color), candidates);

    public bool Allows(int vertex, int color) => _model.Allows(_vertices[vertex], _colors[color]);

    /// <summary>Colors of the model as colors here. Those that are not allowed become negative.</summary>
    public int[] Encode(int[] colors) => Array.ConvertAll(
        _vertices, vertex => _model.Allows(vertex, colors[vertex]) ? Array.BinarySearch(_colors, colors[vertex]) : -1);

    /// <summary>Completes a coloring of this graph to one of the model, as far as its other rules allow.</summary>
    public int[] Decode(IEnumerable<int> colors, Pacer pacer)
    {
        int[] whole = Runs.Blank(_model.Count);
        foreach ((int vertex, int color) in _vertices.Zip(colors))
        {
            whole[vertex] = _colors[color];
        }

        return new Placement(_model).StartFrom(whole, pacer).Extend(Enumerable.Reverse(_removed), pacer).Colors;
    }
}
