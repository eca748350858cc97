using System.Runtime.CompilerServices;
using GraphColoring.Graphs;
using GraphColoring.Kernels;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.LocalSearch;

/// <summary>
/// A search over partial colorings that learns which vertices are hard. A random uncolored vertex takes the color whose
/// neighbors weigh least, and those lose their color and gain weight. It excels on geometric graphs. O(degree + k) a step.
/// </summary>
public sealed class VertexWeighting : ILocalSearch
{
    /// <summary>When a call ends. The default is after 100,000 iterations without improvement.</summary>
    public Stopping Stopping { get; init => field = Check.NotNull(value); } = Stopping.Default;

    /// <inheritdoc/>
    public void Improve(Candidate candidate, SearchContext context) =>
        Check.NotNull(context).Worker(this, () => new Worker()).Improve(candidate, Stopping, context);

    private sealed class Worker : Walk
    {
        private readonly List<int> _evicted = [];
        private IndexSet _uncolored = new(0);
        private int[] _colors = [];
        private long[] _weights = [], _byColor = [];

        protected override ReadOnlySpan<int> Colors => _colors;

        protected override int ActiveVertices => _uncolored.Count;

        protected override bool IsPartial => true;

        protected override int Load(Candidate candidate, Pacer pacer)
        {
            (_colors, _uncolored) = (candidate.Colors.ToArray(), IndexSet.Reuse(_uncolored, Graph.VertexCount));
            Buffers.Reset(ref _weights, Graph.VertexCount);
            Buffers.Reset(ref _byColor, ColorCount + 1);
            for (int vertex = 0; vertex < _colors.Length; vertex++)
            {
                _weights[vertex] = 1;
                if (_colors[vertex] == Candidate.Uncolored)
                {
                    _uncolored.Add(vertex);
                }
            }

            return _uncolored.Count;
        }

        [MethodImpl(Hardware.Hot)]
        protected override void Step()
        {
            int vertex = _uncolored.Draw(Random), color = LightestColor(vertex);
            int[] colors = _colors;
            _evicted.Clear();
            foreach (int neighbor in Graph.Neighbors(vertex))
            {
                if (colors[neighbor] == color)
                {
                    _evicted.Add(neighbor);
                }
            }

            Advance(_evicted.Count - 1);
            foreach (int neighbor in _evicted)
            {
                colors[neighbor] = Candidate.Uncolored;
                _uncolored.Add(neighbor);
                _weights[neighbor]++;
                Touch(neighbor);
            }

            colors[vertex] = color;
            _uncolored.Remove(vertex);
            Touch(vertex);
            Work += 50 + ColorCount + ((long)Graph.WorkPerArc * Graph.Degree(vertex));
        }

        [MethodImpl(Hardware.Hot)]
        private int LightestColor(int vertex)
        {
            // The first cell takes the uncolored neighbors, which spares the loop a branch.
            Span<long> byColor = _byColor.AsSpan(0, ColorCount + 1);
            (int[] colors, long[] weights) = (_colors, _weights);
            byColor.Clear();
            foreach (int neighbor in Graph.Neighbors(vertex))
            {
                byColor[colors[neighbor] + 1] += weights[neighbor];
            }

            return Random.DrawLeast(byColor[1..]);
        }
    }
}
