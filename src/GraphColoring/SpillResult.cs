using System.Text.Json.Serialization;
using GraphColoring.Adapters;
using GraphColoring.Search;

namespace GraphColoring;

/// <summary>
/// A proper coloring of all but some vertices, within a fixed number of colors. Immutable and thread-safe.
/// </summary>
/// <typeparam name="TVertex">The type of the things that are colored.</typeparam>
public sealed class SpillResult<TVertex>
    where TVertex : notnull
{
    private readonly VertexMap<TVertex> _vertices;
    private readonly ColoringProgress _state;

    internal SpillResult(VertexMap<TVertex> vertices, double[]? weights, ColoringProgress state, StopReason stopReason)
    {
        int[] spilled = [.. Enumerable.Range(0, state.Colors.Count).Where(v => state.Colors[v] == Candidate.Uncolored)];
        (_vertices, _state, Colors) = (vertices, state, new ColorMap<TVertex>(vertices, state.Colors));
        (Spilled, SpilledWeight) = (vertices.Pick(spilled), spilled.Sum(vertex => weights?[vertex] ?? 1));
        (StopReason, Iterations, Elapsed) = (stopReason, state.Iterations, state.Elapsed);
    }

    /// <summary>The color of each vertex that has one, counted from 0.</summary>
    [JsonConverter(typeof(ResultJsonConverter))]
    public IReadOnlyDictionary<TVertex, int> Colors { get; }

    /// <summary>The vertices of each color, up to the highest that is used.</summary>
    public IReadOnlyList<IReadOnlyList<TVertex>> Classes =>
        field ??= _vertices.Classes([.. _state.Colors], _state.Widths);

    /// <summary>The vertices that were left out. No pinned vertex is among them.</summary>
    public IReadOnlyList<TVertex> Spilled { get; }

    /// <summary>Their total weight.</summary>
    public double SpilledWeight { get; }

    /// <summary>Whether it is proven that no less weight can be left out.</summary>
    public bool IsOptimal => StopReason == StopReason.Optimal;

    /// <summary>Why the run ended.</summary>
    public StopReason StopReason { get; }

    /// <summary>The iterations made, over all threads.</summary>
    public long Iterations { get; }

    /// <summary>How long the run took.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>A vertex's color, counted from 0.</summary>
    /// <exception cref="KeyNotFoundException">The vertex is spilled, or the graph has no such vertex.</exception>
    public int this[TVertex vertex] => Colors[vertex];

    /// <summary>The counts and the stop reason in one line.</summary>
    public override string ToString() =>
        $"{_state.ColorCount} colors, {Spilled.Count} spilled of weight {SpilledWeight} ({StopReason})";
}
