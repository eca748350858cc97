using System.Runtime.InteropServices;
using GraphColoring.Primitives;

namespace GraphColoring.Rules;

/// <summary>
/// The vertices that must lose their colors so that another can take one. The search reuses it, so it is valid only
/// during the call that it is given to.
/// </summary>
public sealed class Evictions
{
    private readonly Merging _merging;
    private readonly IndexSet _leaving;
    private readonly List<int> _expanded = [];

    internal Evictions(Merging merging, IndexSet leaving) => (_merging, _leaving) = (merging, leaving);

    /// <summary>The vertices that leave so far. Read it again after <see cref="Add"/>.</summary>
    public ReadOnlySpan<int> Vertices => _merging.IsIdentity ? _leaving.Items : Expand();

    /// <summary>The search's penalties, by merged vertex. Without them, all are 1.</summary>
    internal long[]? Penalties { get; set; }

    /// <summary>The merged vertex that is being placed.</summary>
    internal int Entering { get; set; }

    /// <summary>Makes a colored vertex leave, with all that must share its color.</summary>
    public void Add(int vertex) => _leaving.Add(_merging[vertex]);

    /// <summary>Whether the vertex leaves.</summary>
    public bool Contains(int vertex) => _leaving.Contains(_merging[vertex]);

    /// <summary>
    /// How much the search would like the vertex to stay, which is at least 1. A guard that has a choice evicts
    /// vertices with low penalties.
    /// </summary>
    public long Penalty(int vertex) =>
        _merging[vertex] == Entering ? long.MaxValue >> 8 : Penalties?[_merging[vertex]] ?? 1;

    private ReadOnlySpan<int> Expand()
    {
        _expanded.Clear();
        foreach (int merged in _leaving.Items)
        {
            _expanded.AddRange(_merging.Members(merged));
        }

        return CollectionsMarshal.AsSpan(_expanded);
    }
}
