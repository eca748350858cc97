using BenchmarkDotNet.Attributes;
using GraphColoring.Kernels;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Benchmarks.Micro;

/// <summary>A single delta and a single move, at random vertices and colors.</summary>
[MemoryDiagnoser]
public class TableBenchmarks
{
    private const int Batch = 4096;
    private (int Vertex, int Color)[] _moves = [];
    private ConflictTable _table = null!;
    private ScalarTable _scalar = null!;
    private int _turn;

    /// <summary>The vector widths of this processor, and 0 for the textbook table.</summary>
    public static IEnumerable<int> Widths => Workload.Widths.Append(0);

    /// <summary>The vector width in bits.</summary>
    [ParamsSource(nameof(Widths))]
    public int Width { get; set; }

    /// <summary>Loads the tables.</summary>
    [GlobalSetup]
    public void Setup()
    {
        Candidate start = Workload.Settled();
        var random = new RandomSource(2);
        _moves = [.. Enumerable.Range(0, Batch).Select(_ => (random.Next(start.Graph.VertexCount), random.Next(start.ColorCount)))];
        (_table, _scalar) = (new ConflictTable(Width, TablePath.Auto), new ScalarTable(start));
        _table.Load(start);
    }

    /// <summary>The conflict delta of one move.</summary>
    [Benchmark(OperationsPerInvoke = Batch)]
    public int Delta()
    {
        int sum = 0;
        foreach ((int vertex, int color) in _moves)
        {
            sum += Width == 0 ? _scalar.Delta(vertex, color) : _table.Delta(vertex, color);
        }

        return sum;
    }

    /// <summary>Making one move. The colors turn with each call, so that few moves are to the color already held.</summary>
    [Benchmark(OperationsPerInvoke = Batch)]
    public void Move()
    {
        _turn = (_turn + 1) % 83;
        foreach ((int vertex, int color) in _moves)
        {
            if (Width == 0)
            {
                _scalar.Move(vertex, (color + _turn) % 83);
            }
            else
            {
                _table.Move(vertex, (color + _turn) % 83);
            }
        }
    }
}
