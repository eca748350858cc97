using GraphColoring.Proofs;
using GraphColoring.Search;

namespace GraphColoring.Fitting;

/// <summary>Clause learning within lists, with a clause for each color that a tight clique needs.</summary>
internal sealed class ListClauses : IRepair
{
    // More pairs of a vertex and a color than this would take too much memory.
    private const long MostVariables = 1_000_000;

    private readonly ListCore _core;
    private readonly ClauseSearch _search;

    public ListClauses(ListCore core, int[] start, Aim aim, SearchContext context)
    {
        int[] hint = Array.ConvertAll(core.Encode(start), color => color < 0 ? context.Random.Next(core.ColorCount) : color);
        (_core, _search) = (core, new ClauseSearch(core.Graph, core.ColorCount, hint, aim, core.Allows));
        foreach ((int color, int[] candidates) in core.Needs)
        {
            _search.RequireColor(color, candidates);
        }

        context.Pacer.Tick(_search.Work);
    }

    public bool IsRefuted => _search.Outcome == Outcome.Impossible;

    public static bool Suits(ListCore core) => (long)core.Graph.VertexCount * core.ColorCount <= MostVariables;

    public int[]? Continue(SearchContext context)
    {
        for (long work = 0; _search.Outcome == Outcome.Unsolved && context.TryIterate(work);)
        {
            work = -_search.Work;
            _search.Step();
            work += _search.Work;
        }

        return _search.Outcome == Outcome.Solved ? _core.Decode(_search.Colors, context.Pacer) : null;
    }
}
