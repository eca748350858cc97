using GraphColoring.Costs;

namespace GraphColoring.Rules;

/// <summary>
/// Something that must hold, beyond that neighbors differ. A rule recounts a plan from scratch, and tells the searches
/// how to keep it: by the terms that it declares, by a guard, or by both. It is immutable and thread-safe, and knows
/// the vertices by their positions in the problem's list of vertices.
/// </summary>
/// <remarks>
/// A plan that keeps a rule must still keep it when a vertex loses its color. So "at most two a day" is a rule, and
/// "at least two a day" is a cost.
/// </remarks>
public interface IRule
{
    /// <summary>The name by which messages speak of the rule.</summary>
    string Name { get; }

    /// <summary>
    /// Says in words what the colored vertices of a plan break. This defines the rule: every result is checked by it,
    /// and so are the terms and the guard's refusals that a proof rests on.
    /// </summary>
    /// <param name="plan">The plan, in which some vertices may be uncolored.</param>
    /// <param name="name">Gives a vertex's name for a message.</param>
    IEnumerable<string> FindFaults(Plan plan, Func<int, string> name);

    /// <summary>
    /// States what the rule says of single vertices and of pairs. The searches read such terms from tables, and draw
    /// bounds and proofs from them, so declare all that you can.
    /// </summary>
    /// <param name="plan">A plan without colors, which has the graph, the weights and the widths.</param>
    /// <param name="terms">Takes the statements.</param>
    void Declare(Plan plan, Terms terms)
    {
    }

    /// <summary>Makes the guard for what the terms cannot say, or returns null if they say it all.</summary>
    /// <param name="plan">One thread's plan, which has no colors yet and changes as the search goes on.</param>
    Guard? CreateGuard(Plan plan) => null;

    /// <summary>
    /// A number of colors that every complete coloring needs under this rule, or <see cref="int.MaxValue"/> if there is
    /// none. A short search tries to beat it before it is believed.
    /// </summary>
    /// <param name="plan">A plan without colors.</param>
    int LowerBound(Plan plan) => 0;
}
