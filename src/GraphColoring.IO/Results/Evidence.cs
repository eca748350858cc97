using GraphColoring.Construction;
using GraphColoring.Graphs;
using GraphColoring.Search;

namespace GraphColoring.IO.Results;

/// <summary>
/// A saved result's clique, core and weights, held against a problem. A malformed piece proves nothing.
/// </summary>
internal sealed class Evidence
{
    private readonly ResultData _result;
    private readonly ColoringProblem<string> _problem;
    private readonly Dictionary<string, int> _numbers;
    private ColoringResult<string>? _withoutSearch;

    public Evidence(ResultData result, ColoringProblem<string> problem)
    {
        HashSet<string> names = [.. result.Clique, .. result.Core, .. result.BoundWeights.Select(entry => entry.Key)];
        _numbers = problem.Vertices.Index()
            .Where(vertex => names.Contains(vertex.Item))
            .ToDictionary(vertex => vertex.Item, vertex => vertex.Index);
        (_result, _problem) = (result, problem);
    }

    private bool IsCoreWellFormed => _result.Core.All(_numbers.ContainsKey);

    private bool AreWeightsWellFormed =>
        _result.BoundWeights.All(entry => entry.Value >= 0 && _numbers.ContainsKey(entry.Key));

    private long TotalWeight => _result.BoundWeights.Sum(entry => (long)entry.Value);

    /// <summary>
    /// The colors that the weights are said to prove. Without a heaviest set, that is the whole bound.
    /// </summary>
    private int ClaimOfWeights => _result.HeaviestSet > 0 && TotalWeight > 0
        ? (int)Math.Min(int.MaxValue, 1 + ((TotalWeight - 1) / _result.HeaviestSet))
        : Math.Max(0, _result.LowerBound);

    /// <summary>The faults that show without a search.</summary>
    public IEnumerable<string> FindFaults() => new[]
    {
        Clique() is null ? "Its clique is no clique of the graph." : null,
        IsCoreWellFormed ? null : "Its core names a vertex that is not in the graph.",
        AreWeightsWellFormed ? null : "A weight for its bound is negative, or names a vertex that is not in the graph.",
    }.OfType<string>();

    public BoundCheck Check(ColoringOptions options, CancellationToken token)
    {
        Bound bound = Clique() ?? new Bound(0);
        int claim = Math.Max(0, _result.LowerBound);
        int counted = bound.ColorCount < claim ? WithoutSearch(token)?.LowerBound ?? 0 : 0;

        // Counting proves an edge coloring's core at once, where a search of the line graph would never end.
        bool isCoreCounted = _result.Kind == ColoringKind.Edges && counted >= claim;
        bool checksCore = _result.Core.Count > 0 && IsCoreWellFormed && !isCoreCounted;
        bool checksWeights = _result.BoundWeights.Count > 0 && AreWeightsWellFormed;
        ColoringOptions share = checksCore && checksWeights ? Half(options) : options;
        Confirmation? byCore = null, byWeights = null;
        if (checksWeights)
        {
            var weights = _result.BoundWeights.ToDictionary(entry => _numbers[entry.Key], entry => entry.Value);
            byWeights = Certificates.CheckWeights(_problem.Graph, weights, ClaimOfWeights, share, token);
            bound = bound.Join(FromWeights(weights, byWeights.Value.ColorCount));
        }

        if (checksCore)
        {
            // Weights that lie within the core prove as much of it as of the graph.
            int[] core = [.. _result.Core.Select(name => _numbers[name])];
            bool isWeighed = byWeights?.ColorCount >= claim
                && !_result.BoundWeights.ExceptBy(_result.Core, entry => entry.Key).Any();
            byCore = isWeighed
                ? new(claim, IsFinal: true)
                : Certificates.CheckCore(_problem.Graph, core, claim, share, token);
            bound = bound.Join(Bound.FromCore(_problem.Graph, core, byCore.Value.ColorCount));
        }

        string[] faults = [.. Refuted(byCore, byWeights)];
        return new(bound) { ByCounting = counted, ByCore = byCore, ByWeights = byWeights, Faults = faults };
    }

    private static ColoringOptions Half(ColoringOptions options) => options with
    {
        TimeLimit = options.TimeLimit > TimeSpan.Zero ? options.TimeLimit / 2 : options.TimeLimit,
        MaxIterations = options.MaxIterations / 2,
    };

    private IEnumerable<string> Refuted(Confirmation? byCore, Confirmation? byWeights)
    {
        if (byCore is { IsFinal: true } core && core.ColorCount < _result.LowerBound)
        {
            yield return $"Its core can be colored with fewer colors than its lower bound of {_result.LowerBound}.";
        }

        if (byWeights is { IsFinal: true } weights && weights.ColorCount < ClaimOfWeights)
        {
            yield return $"Its weights are said to prove {ClaimOfWeights} colors, and prove only {weights.ColorCount}.";
        }
    }

    private Bound? Clique()
    {
        IReadOnlyList<string> clique = _result.Clique;
        if (!clique.All(_numbers.ContainsKey))
        {
            return null;
        }

        if (clique.Count < 2 || IsLargestStar(clique))
        {
            return new Bound(clique.Count);
        }

        Graph graph = _problem.Graph;
        try
        {
            return Bound.FromClique(graph, [.. clique.Select(name => _numbers[name])]);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    // An edge problem knows this clique without its line graph, which may be too large to build.
    private bool IsLargestStar(IReadOnlyList<string> clique) => _result.Kind == ColoringKind.Edges
        && WithoutSearch(CancellationToken.None)?.Clique is { } star
        && star.Intersect(clique).Count() == clique.Count;

    // A run without iterations makes only the bounds that need no search.
    private ColoringResult<string>? WithoutSearch(CancellationToken token)
    {
        try
        {
            var noSearch = new ColoringOptions { MaxIterations = 0 };
            return _withoutSearch ??= _problem.WithWarmStart(_result.Colors!).Solve(new FirstFit(), noSearch, token);
        }
        catch (NoColoringException)
        {
            return null;
        }
    }

    // Weights prove k colors exactly if k − 1 of the heaviest independent sets fall short of their total.
    private Bound FromWeights(Dictionary<int, int> weights, int confirmed)
    {
        int[] dense =
            [.. Enumerable.Range(0, _problem.Vertices.Count).Select(vertex => weights.GetValueOrDefault(vertex))];
        return confirmed < 2
            ? new Bound(confirmed)
            : Bound.FromWeights(_problem.Graph, dense, (TotalWeight - 1) / (confirmed - 1));
    }
}
