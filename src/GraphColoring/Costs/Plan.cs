using GraphColoring.Graphs;
using GraphColoring.Search;

namespace GraphColoring.Costs;

/// <summary>
/// A coloring as a cost sees it, with the graph and its weights. Vertices have the numbers of the caller's problem,
/// also where a rule ties some together. Only the search changes it. Not thread-safe.
/// </summary>
public sealed class Plan
{
    /// <summary>The color of a vertex that has none yet. Only <see cref="ICost.LowerBound"/> meets it.</summary>
    public const int Uncolored = Candidate.Uncolored;

    private readonly CostModel _model;
    private readonly int[] _colors;
    private readonly double[] _loads;

    internal Plan(CostModel model, ReadOnlySpan<int> colors)
    {
        (_model, Graph) = (model, model.Graph);
        _colors = colors.ToArray();
        _loads = new double[model.ColorCount];
        Reweigh();
    }

    /// <summary>The graph.</summary>
    public Graph Graph { get; }

    /// <summary>The number of colors on offer. Some may be unused.</summary>
    public int ColorCount => _loads.Length;

    /// <summary>Whether the rules let neighbors share a color.</summary>
    public bool MayClash => _model.MayClash;

    /// <summary>The color of each vertex.</summary>
    public ReadOnlySpan<int> Colors => _colors;

    /// <summary>The vertex's color.</summary>
    public int this[int vertex] => _colors[vertex];

    /// <summary>The vertex's weight, which is 1 unless the problem says otherwise.</summary>
    public double Weight(int vertex) => _model.Weight(vertex);

    /// <summary>The weights of the vertex's edges, in the order of <see cref="Graph.Neighbors"/>.</summary>
    public ReadOnlySpan<double> EdgeWeights(int vertex) => _model.EdgeWeights(vertex);

    /// <summary>The total weight of the color's vertices.</summary>
    public double Load(int color) => _loads[color];

    internal void Set(int vertex, int color)
    {
        double weight = Weight(vertex);
        _loads[_colors[vertex]] -= weight;
        _loads[color] += weight;
        _colors[vertex] = color;
    }

    internal void RestoreLoad(int color, double load) => _loads[color] = load;

    /// <summary>Takes other colors. No pricer may be watching.</summary>
    internal void Assign(ReadOnlySpan<int> colors)
    {
        colors.CopyTo(_colors);
        Reweigh();
    }

    /// <summary>Adds up the loads anew, which clears the rounding errors of past moves.</summary>
    internal void Reweigh()
    {
        Array.Clear(_loads);
        for (int vertex = 0; vertex < _colors.Length; vertex++)
        {
            if (_colors[vertex] != Uncolored)
            {
                _loads[_colors[vertex]] += Weight(vertex);
            }
        }
    }
}
