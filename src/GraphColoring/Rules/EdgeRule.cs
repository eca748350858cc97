using GraphColoring.Construction;
using GraphColoring.Costs;
using GraphColoring.Graphs;

namespace GraphColoring.Rules;

/// <summary>
/// Edges that meet must differ. This rule stands in for the line graph, which is quadratic around a hub. The vertices
/// of its plans are the edges.
/// </summary>
internal sealed class EdgeRule(Multigraph graph) : IRule
{
    public string Name => "edges";

    public IEnumerable<string> FindFaults(Plan plan, Func<int, string> name) =>
        from pair in graph.Clashes(plan.Colors.ToArray())
        select $"The neighbors {name(pair.First)} and {name(pair.Second)} share a color.";

    public Guard CreateGuard(Plan plan) => new EndGuard(graph, plan);

    private sealed class EndGuard(Multigraph graph, Plan plan) : Guard(plan)
    {
        private readonly EdgeSlots _slots = new(graph, plan.Colors.ToArray());

        public override bool TreatsColorsAlike => true;

        public override bool MakeRoom(int vertex, int color, Evictions evictions)
        {
            (int first, int second) = graph.Edges[vertex];
            foreach (int end in NextFit(vertex, color) == color ? [] : (ReadOnlySpan<int>)[first, second])
            {
                if (_slots.EdgeAt(end, color) is >= 0 and var other)
                {
                    evictions.Add(other);
                }
            }

            return true;
        }

        public override void Move(int vertex, int color) => _slots.Paint(vertex, color);

        public override int NextFit(int vertex, int color) => _slots.NextFree(vertex, color);
    }
}
