using GraphColoring.IO.Results;

namespace GraphColoring.IO;

/// <summary>A result read back from JSON. Nothing in it is trusted until it has been checked against its graph. Immutable.</summary>
public sealed class SavedResult
{
    private readonly string _path;
    private readonly ResultData _data;

    private SavedResult(string path, ResultData data) => (_path, _data) = (path, data);

    /// <summary>What was colored.</summary>
    public ColoringKind Kind => _data.Kind;

    /// <summary>The number of colors that the file states.</summary>
    public int ColorCount => _data.ColorCount;

    /// <summary>The lower bound that the file states.</summary>
    public int LowerBound => _data.LowerBound;

    /// <summary>The size of the clique that the file gives as evidence: the part of its bound that can be checked.</summary>
    public int CliqueSize => _data.Clique.Count;

    /// <summary>Reads a file of format 1.</summary>
    /// <exception cref="InputException">The file is damaged, holds no coloring, or has a newer format.</exception>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    public static SavedResult Read(string path) => new(path, ResultJson.Read(path));

    /// <summary>Describes everything that is wrong with the result. A sound one has no faults.</summary>
    /// <param name="graph">The graph as it was given.</param>
    /// <param name="problem">What was solved, if that has constraints or is of another kind than the graph.</param>
    public IEnumerable<string> FindFaults(ColoringProblem<string> graph, ColoringProblem<string>? problem = null)
    {
        ArgumentNullException.ThrowIfNull(graph);
        problem ??= graph;
        Dictionary<string, int> colors = _data.Colors!.ToDictionary();
        int used = colors.Values.DefaultIfEmpty(-1).Max() + 1;
        string?[] claims =
        [
            used != ColorCount ? $"It claims {ColorCount} colors, but uses {used}." : null,
            LowerBound > used ? $"Its lower bound of {LowerBound} is above its {used} colors." : null,
            _data.Spilled is null && _data.ClaimsOptimal && !_data.IsOptimal ? "It claims to be optimal, but its lower bound is below its colors." : null,
            HoldsClique(problem) ? null : "Its clique is no clique of the graph.",
        ];
        return Mismatch(graph) is { } mismatch ? [$"It is {mismatch}"] : problem.FindFaults(colors, _data.Spilled).Concat(claims.OfType<string>());
    }

    /// <summary>The problem with this result as its warm start. The saved bound counts only as far as its clique holds.</summary>
    /// <param name="graph">The graph as it was given.</param>
    /// <param name="problem">What is to be solved, if that has constraints or is of another kind than the graph.</param>
    /// <exception cref="InputException">The result is from another graph, or is no proper coloring for this problem.</exception>
    public ColoringProblem<string> Resume(ColoringProblem<string> graph, ColoringProblem<string>? problem = null)
    {
        ArgumentNullException.ThrowIfNull(graph);
        problem ??= graph;
        string? cause = Mismatch(graph) is { } mismatch ? $"the result is {mismatch}"
            : problem.FindFaults(_data.Colors!.ToDictionary(), _data.Spilled).FirstOrDefault() is { } fault ? $"the result is damaged or from another problem. {fault}"
            : null;
        return cause is null ? problem.WithWarmStart(_data.Colors!, _data.Clique) : throw new InputException(_path, null, cause);
    }

    private string? Mismatch(ColoringProblem<string> graph) =>
        (_data.VertexCount, _data.EdgeCount) != (graph.Graph.VertexCount, graph.Graph.EdgeCount)
            ? $"from another graph: one of {_data.VertexCount} vertices and {_data.EdgeCount} edges, not {graph.Graph.VertexCount} and {graph.Graph.EdgeCount}."
            : _data.Fingerprint is not null && _data.Fingerprint != Fingerprint.Of(graph) ? "from another graph: one of the same size, with other names or edges." : null;

    private bool HoldsClique(ColoringProblem<string> problem)
    {
        HashSet<string> names = [.. _data.Clique];
        int[] members = [.. Enumerable.Range(0, problem.Vertices.Count).Where(vertex => names.Contains(problem.Vertices[vertex]))];
        return members.Length == CliqueSize && (members.Length < 2 || problem.Graph.Subgraph(members).EdgeCount == (long)members.Length * (members.Length - 1) / 2);
    }
}
