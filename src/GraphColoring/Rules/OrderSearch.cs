using GraphColoring.Search;

namespace GraphColoring.Rules;

/// <summary>
/// The exhaustive search for the fewest colors under any rules. Take a best coloring in which no vertex can move down,
/// and list its vertices by color. Giving each in turn its first fit, no lower than the one before, yields that
/// coloring again. So it is enough to try the orders, and wide gaps or high pins cost nothing extra.
/// </summary>
internal sealed class OrderSearch(RuleSet rules, int colorCount, int enough, SearchContext context)
{
    /// <summary>A larger problem would not end, and this also bounds the recursion.</summary>
    public const int MostVertices = 48;

    private readonly Placement _placement = new(rules, colorCount);
    private readonly int[] _vertices = rules.HardestFirst();
    private int _limit = colorCount;

    /// <summary>The best coloring found.</summary>
    public int[]? Best { get; private set; }

    /// <summary>
    /// Returns whether it is proven that no coloring within the colors beats <see cref="Best"/>, or exists if that is
    /// null.
    /// </summary>
    public bool Run() => Place(0, floor: 0, lastRank: -1) && rules.Capacity?.IsExact != false;

    /// <summary>Tries all ways to go on from the floor, and returns false if it stopped before the last.</summary>
    private bool Place(int placed, int floor, int lastRank)
    {
        if (placed == _vertices.Length)
        {
            Best = [.. _placement.Colors];
            _limit = floor;
            return floor >= enough;
        }

        if (!context.TryIterate(100 + (20 * rules.Graph.Size)))
        {
            return false;
        }

        foreach ((int color, int rank) in Choices(floor, lastRank))
        {
            if (color < _limit)
            {
                _placement.Put(_vertices[rank], color);
                bool isDone = Place(placed + 1, color, rank);
                _placement.Take(_vertices[rank]);
                if (!isDone)
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>
    /// The vertices that may come next, by their ranks, with their colors. The lowest color is first.
    /// </summary>
    private List<(int Color, int Rank)> Choices(int floor, int lastRank)
    {
        List<(int Color, int Rank)> choices = [];
        Int128 waiting = 0;

        // From this color on, a waiting vertex would be passed over although nothing could keep it from its place.
        int tooHigh = int.MaxValue;
        foreach ((int rank, int vertex) in _vertices.Index()
            .Where(entry => _placement.Colors[entry.Item] == Candidate.Uncolored))
        {
            int color = _placement.FirstFit(vertex, floor);
            if (color == Placement.Nowhere || color >= _limit)
            {
                return [];
            }

            choices.Add((color, rank));
            tooHigh = Math.Min(tooHigh, color + rules.Gaps(vertex).ToArray().DefaultIfEmpty(1).Max());
            waiting += rules.Capacity?.Weight(vertex) ?? 0;
        }

        if (rules.Capacity is { IsUniform: true } capacity
            && waiting > _placement.Room(floor) + (capacity.Limit(0) * (_limit - floor - 1)))
        {
            return [];
        }

        // The members of a color come in the order of their ranks. Where colors are alike, so do their first members.
        int firstRank = choices[0].Rank;
        bool IsInOrder(int color, int rank) =>
            color == floor && lastRank >= 0 ? rank > lastRank : !rules.AreColorsAlike || rank == firstRank;
        choices.RemoveAll(choice => choice.Color >= tooHigh || !IsInOrder(choice.Color, choice.Rank));
        choices.Sort();
        return choices;
    }
}
