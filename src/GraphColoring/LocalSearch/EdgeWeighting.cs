using System.Collections;
using System.Runtime.CompilerServices;
using GraphColoring.Graphs;
using GraphColoring.Kernels;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.LocalSearch;

/// <summary>
/// A search over complete colorings that learns which edges are hard. It takes a random conflict and makes the best
/// weighted move of either end, and each edge that the move puts in conflict gains weight. It excels on structured graphs
/// from applications. O(degree + k) a step.
/// </summary>
public sealed class EdgeWeighting : ILocalSearch
{
    /// <summary>When a call ends. The default is after 100,000 iterations without improvement.</summary>
    public Stopping Stopping { get; init => field = Check.NotNull(value); } = Stopping.Default;

    /// <inheritdoc/>
    public void Improve(Candidate candidate, SearchContext context) =>
        Check.NotNull(context).Worker(this, () => new Worker()).Improve(candidate, Stopping, context);

    private sealed class Worker : Walk
    {
        // Every conflict is listed once, by its arc from the lower end. One that has been solved is dropped when it is drawn.
        private readonly List<(int Low, int High, int Arc)> _listed = [];
        private readonly List<int> _clashing = [];
        private BitArray _isListed = new(0);

        // Each weight, less its initial 1, stands at both arcs of its edge.
        private int[] _colors = [], _gained = [];
        private long[] _deltas = [];

        protected override ReadOnlySpan<int> Colors => _colors;

        // Not tracked, since this search has no tenure.
        protected override int ActiveVertices => Math.Min(2 * Cost, _colors.Length);

        protected override bool IsPartial => false;

        protected override int Load(Candidate candidate, Pacer pacer)
        {
            (_colors, _isListed) = (candidate.Colors.ToArray(), new BitArray(2 * Graph.EdgeCount));
            Buffers.Reset(ref _gained, 2 * Graph.EdgeCount);
            Buffers.Reset(ref _deltas, 2 * ColorCount);
            _listed.Clear();
            foreach ((int low, int high) in candidate.ConflictEdges(pacer))
            {
                List(low, high, Graph.Arc(low, high));
            }

            return _listed.Count;
        }

        [MethodImpl(Hardware.Hot)]
        protected override void Step()
        {
            (int low, int high) = DrawConflict();
            Span<long> deltas = _deltas.AsSpan(0, 2 * ColorCount);
            WeighMoves(low, deltas[..ColorCount]);
            WeighMoves(high, deltas[ColorCount..]);
            int choice = Random.DrawLeast(deltas);
            Recolor(choice < ColorCount ? low : high, choice < ColorCount ? choice : choice - ColorCount);
            Work += 80 + (2L * ColorCount) + ((long)Graph.WorkPerArc * (Graph.Degree(low) + Graph.Degree(high)));
        }

        private (int Low, int High) DrawConflict()
        {
            while (true)
            {
                int index = Random.Next(_listed.Count);
                (int low, int high, int arc) = _listed[index];
                if (_colors[low] == _colors[high])
                {
                    return (low, high);
                }

                _isListed[arc] = false;
                _listed[index] = _listed[^1];
                _listed.RemoveAt(_listed.Count - 1);
            }
        }

        [MethodImpl(Hardware.Hot)]
        private void WeighMoves(int vertex, Span<long> deltas)
        {
            ReadOnlySpan<int> neighbors = Graph.Neighbors(vertex), gained = _gained.AsSpan(Graph.FirstArc(vertex), neighbors.Length);
            int[] colors = _colors;
            deltas.Clear();
            for (int i = 0; i < neighbors.Length; i++)
            {
                deltas[colors[neighbors[i]]] += 1L + (uint)gained[i];
            }

            long own = deltas[colors[vertex]];
            foreach (ref long delta in deltas)
            {
                delta -= own;
            }

            deltas[colors[vertex]] = long.MaxValue / 2;
        }

        [MethodImpl(Hardware.Hot)]
        private void Recolor(int vertex, int color)
        {
            int[] colors = _colors;
            int left = colors[vertex], solved = 0;
            _clashing.Clear();
            foreach (int neighbor in Graph.Neighbors(vertex))
            {
                solved += colors[neighbor] == left ? 1 : 0;
                if (colors[neighbor] == color)
                {
                    _clashing.Add(neighbor);
                }
            }

            Advance(_clashing.Count - solved);
            colors[vertex] = color;
            Touch(vertex);
            foreach (int neighbor in _clashing)
            {
                (int low, int high) = vertex < neighbor ? (vertex, neighbor) : (neighbor, vertex);
                int arc = Graph.Arc(low, high);
                _gained[Graph.Arc(high, low)] = ++_gained[arc];
                List(low, high, arc);
            }
        }

        private void List(int low, int high, int arc)
        {
            if (!_isListed[arc])
            {
                _isListed[arc] = true;
                _listed.Add((low, high, arc));
            }
        }
    }
}
