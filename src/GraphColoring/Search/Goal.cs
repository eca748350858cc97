using GraphColoring.Graphs;

namespace GraphColoring.Search;

/// <summary>What a run wants for one graph, and the best that it has so far.</summary>
internal sealed class Goal(Graph graph, int? target)
{
    public Graph Graph => graph;

    public int? Target => target;

    public Coloring? Best { get; private set; }

    public Bound Bound { get; private set; } = Bound.None;

    /// <summary>The least cost at which a search for the target ended.</summary>
    public int? FewestConflicts { get; private set; }

    /// <summary>Called after the coloring or the bound has improved.</summary>
    public Action<Goal>? Improved { get; init; }

    public bool IsReached => Best?.ColorCount <= Math.Max(Bound.Colors, target ?? 0);

    public bool IsSettled => IsReached || (Best is not null && Bound.Colors > target);

    public void Offer(Coloring? coloring)
    {
        if (coloring?.Graph == graph && (Best is null || coloring.ColorCount < Best.ColorCount))
        {
            Best = coloring;
            Improved?.Invoke(this);
        }
    }

    public void Offer(Bound bound)
    {
        Bound before = Bound;
        Bound = before.Join(bound);
        if (Bound != before)
        {
            Improved?.Invoke(this);
        }
    }

    public void RecordMiss(int colors, int? cost)
    {
        if (colors == target && cost is not null)
        {
            FewestConflicts = Math.Min(FewestConflicts ?? int.MaxValue, cost.Value);
        }
    }

    /// <summary>A silent copy for another thread.</summary>
    public Goal Detach() => new(graph, target) { Best = Best, Bound = Bound };

    public void Merge(Goal detached)
    {
        Offer(detached.Best);
        Offer(detached.Bound);
        RecordMiss(target ?? 0, detached.FewestConflicts);
    }
}
