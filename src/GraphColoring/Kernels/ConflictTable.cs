using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Kernels;

/// <summary>
/// A complete k-coloring that knows, for every vertex and color, how many neighbors have that color. A move's delta takes
/// constant time, and a move takes a few vector sweeps, or O(degree) on a large sparse graph. Keep one as a worker and
/// <see cref="Load(Candidate)"/> it again and again: it reuses its memory. Not thread-safe.
/// </summary>
public sealed partial class ConflictTable
{
    private readonly int _width;
    private readonly TablePath _path;
    private Cells? _dense, _sparse;
    private Cells _cells = null!;
    private Graph? _graph;
    private int[] _colors = [];
    private int[] _active = [];
    private int _vertexCount, _colorCount;

    /// <summary>Makes an empty table, to be loaded later.</summary>
    public ConflictTable()
        : this(Hardware.Width, TablePath.Auto)
    {
    }

    internal ConflictTable(int width, TablePath path) => (_width, _path) = (width, path);

    /// <summary>The number of edges whose ends share a color.</summary>
    public int Conflicts { get; private set; }

    /// <summary>The vertices that have a conflict. The span is valid until the table next changes.</summary>
    public ReadOnlySpan<int> ConflictingVertices
    {
        get
        {
            int count = _vertexCount == 0 ? 0 : _cells.ListActive(_active);
            return _active.AsSpan(0, count);
        }
    }

    /// <summary>The color of each vertex. The span follows later moves.</summary>
    public ReadOnlySpan<int> Colors => _colors.AsSpan(0, _vertexCount);

    internal bool IsDense => _cells == _dense;

    /// <summary>Starts from a candidate, which stays as it is. An uncolored vertex gets the color that clashes least.</summary>
    public void Load(Candidate candidate)
    {
        Candidate complete = Check.NotNull(candidate).Colors.Contains(Candidate.Uncolored) ? candidate.Clone() : candidate;
        complete.Complete(new RandomSource(0));
        Load(complete, Pacer.Unlimited());
    }

    /// <summary>Writes the colors into a candidate for the same graph and number of colors.</summary>
    public void CopyTo(Candidate candidate)
    {
        if (Check.NotNull(candidate).Graph != _graph || candidate.ColorCount != _colorCount)
        {
            throw new ArgumentException("The candidate is not for the graph and number of colors that were loaded.", nameof(candidate));
        }

        candidate.Assign(Colors, Conflicts);
    }

    /// <summary>What <see cref="Conflicts"/> would gain if the vertex took the color. Negative is better.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Delta(int vertex, int color)
    {
        Check.Index(vertex, _vertexCount);
        Check.Index(color, _colorCount);
        int delta = _cells.Count(vertex, color) - _cells.Count(vertex, _colors[vertex]);

        // The cells are reached through pointers, which do not keep them from being collected.
        GC.KeepAlive(this);
        return delta;
    }

    /// <summary>Gives the vertex the color.</summary>
    public void Move(int vertex, int color)
    {
        int delta = Delta(vertex, color);
        if (color != _colors[vertex])
        {
            Conflicts += delta;
            Apply(vertex, color, forbidReturn: false);
        }
    }

    /// <summary>Loads a complete candidate, or a partial one without conflicts.</summary>
    internal void Load(Candidate candidate, Pacer pacer)
    {
        Graph graph = candidate.Graph;
        (_graph, _vertexCount, _colorCount, Conflicts) = (null, 0, candidate.ColorCount, 0);
        Buffers.Reset(ref _colors, graph.VertexCount);
        Buffers.Reset(ref _active, graph.VertexCount);
        candidate.Colors.CopyTo(_colors);
        if (_colors.AsSpan(0, graph.VertexCount).ContainsAnyExceptInRange(Candidate.Uncolored, _colorCount - 1))
        {
            throw new ArgumentException("The candidate holds a color that it does not allow.", nameof(candidate));
        }

        _cells = SuitsDenseCells(graph) ? _dense ??= MakeDenseCells() : _sparse ??= new SparseCells();
        int conflicts = _cells.Load(graph, _colorCount, _colors, pacer);
        if (_cells.IsFull)
        {
            conflicts = (_cells = _sparse ??= new SparseCells()).Load(graph, _colorCount, _colors, pacer);
        }

        _tabu?.Reset(graph.VertexCount);
        (_graph, _vertexCount, Conflicts) = (graph, graph.VertexCount, conflicts);
    }

    private bool SuitsDenseCells(Graph graph) => BitPlanes.Suit(graph, _path) && (long)_colorCount * Math.Max(graph.VertexCount, 512) <= 1 << 26;

    private Cells MakeDenseCells() => _width switch
    {
        512 => new DenseCells<Lanes512, Vector512<byte>>(),
        256 => new DenseCells<Lanes256, Vector256<byte>>(),
        _ => new DenseCells<Lanes128, Vector128<byte>>(),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Apply(int vertex, int color, bool forbidReturn)
    {
        int from = _colors[vertex];
        _colors[vertex] = color;
        _cells.Move(vertex, from, color, forbidReturn);
        if (_cells.IsFull)
        {
            GoOverToSparseCells(vertex, forbidReturn ? from : Candidate.Uncolored);
        }
    }

    /// <summary>Carries the search on in wide cells, with its tabu moves and the return that has just been forbidden.</summary>
    private void GoOverToSparseCells(int vertex, int forbidden)
    {
        (_cells = _sparse ??= new SparseCells()).Load(_graph!, _colorCount, _colors, Pacer.Unlimited());
        if (forbidden != Candidate.Uncolored)
        {
            _cells.Forbid(vertex, forbidden);
        }

        if (_tabu is not null)
        {
            foreach (TabuList.Entry entry in (TabuList.Entry[])[.. _tabu.Recent(out Span<TabuList.Entry> wrapped), .. wrapped])
            {
                if (entry.IsLive)
                {
                    _cells.Forbid(entry.Vertex, entry.Color);
                }
            }
        }
    }
}
