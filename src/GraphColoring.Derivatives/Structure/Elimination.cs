using System.Runtime.CompilerServices;

namespace GraphColoring.Derivatives.Structure;

/// <summary>
/// Finds the equation that gives each entry, by solving again and again one that has a single unknown left. This is
/// the definition of a valid coloring, so it is also the checker, and it shares nothing with the searches.
/// </summary>
internal sealed class Elimination
{
    public const int None = -1;

    private readonly EntryGraph _graph;
    private readonly State[] _states;

    // For substitution only. An equation has the number of its first arc. It keeps the count and the XOR of its unknown
    // arcs, so that the last one can be named without a search.
    private readonly int[] _equationOf = [];
    private readonly (int Count, int Arcs)[] _unknowns = [];

    public Elimination(Formulation problem, Assignment assignment)
    {
        _graph = problem.Graph;
        _states = new State[_graph.ArcCount];
        ReadLoneArcs(assignment);
        if (!problem.IsDirect)
        {
            _equationOf = new int[_graph.ArcCount];
            _unknowns = new (int, int)[_graph.ArcCount];
            Order.Capacity = _graph.ArcCount;
            FormEquations(assignment);
            Substitute();
        }
    }

    private enum State : byte
    {
        Unsolved,
        Read,
        Substituted,
    }

    /// <summary>With substitution, the solved arcs, each after those that it depends on. Otherwise empty.</summary>
    public List<int> Order { get; } = [];

    public bool IsSubstituted(int arc) => _states[arc] == State.Substituted;

    /// <summary>The one of an edge's two arcs whose equation gives its value, or <see cref="None"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SolvingArc(int arc) => IsSolved(arc) ? arc : IsSolved(_graph.Mirrors[arc]) ? _graph.Mirrors[arc] : None;

    /// <summary>The arc that substitution solves from this arc's equation, or <see cref="None"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SolvedWith(int arc) => LastUnknown(_equationOf[arc]) is not None and int last && IsSubstituted(last)
        ? last
        : None;

    private bool IsSolved(int arc) => _states[arc] != State.Unsolved;

    private int LastUnknown(int equation) =>
        equation != None && _unknowns[equation].Count == 1 ? _unknowns[equation].Arcs : None;

    // All that can be read directly is read so, which keeps the chains of substitution short.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadLoneArcs(Assignment assignment)
    {
        // For each color, the last vertex that had a neighbor with it, and the last that had several.
        int[] seenAt = [.. Enumerable.Repeat(None, assignment.Palette.Width)];
        int[] repeatedAt = [.. seenAt];
        int[] colors = assignment.Colors;
        for (int vertex = 0; vertex < colors.Length; vertex++)
        {
            foreach (int neighbor in _graph.Neighbors(vertex))
            {
                repeatedAt[colors[neighbor]] = seenAt[colors[neighbor]];
                seenAt[colors[neighbor]] = vertex;
            }

            repeatedAt[Palette.LeftOut] = vertex;
            for (int arc = _graph.FirstArc(vertex), end = _graph.EndArc(vertex); arc < end; arc++)
            {
                if (repeatedAt[colors[_graph.Heads[arc]]] != vertex && !IsSolved(_graph.Mirrors[arc]))
                {
                    _states[arc] = State.Read;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FormEquations(Assignment assignment)
    {
        int[] latest = [.. Enumerable.Repeat(None, assignment.Palette.Width)];
        for (int vertex = 0; vertex < _graph.VertexCount; vertex++)
        {
            for (int first = _graph.FirstArc(vertex), arc = first; arc < _graph.EndArc(vertex); arc++)
            {
                int color = assignment.Colors[_graph.Heads[arc]];
                if (color != Palette.LeftOut)
                {
                    latest[color] = latest[color] >= first ? latest[color] : arc;
                    _unknowns[latest[color]].Count++;
                    _unknowns[latest[color]].Arcs ^= arc;
                }

                _equationOf[arc] = latest[color];
            }
        }
    }

    // A solved edge frees one more at most. If that lies ahead it waits for the sweep, which keeps recovery local in
    // memory.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Substitute()
    {
        for (int start = 0; start < _states.Length; start++)
        {
            int arc = IsSolved(start) ? start : None;
            while (arc != None && arc <= start)
            {
                Order.Add(arc);
                arc = Eliminate(arc);
            }
        }
    }

    /// <summary>Takes a solved edge out of its other equation, and returns the arc that this solves, if any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Eliminate(int arc)
    {
        int mirror = _graph.Mirrors[arc];
        int equation = _equationOf[mirror];
        if (mirror == arc || equation == None)
        {
            return None;
        }

        _unknowns[equation].Count--;
        _unknowns[equation].Arcs ^= mirror;
        int last = LastUnknown(equation);
        if (last == None || SolvingArc(last) != None)
        {
            return None;
        }

        _states[last] = State.Substituted;
        return last;
    }
}
