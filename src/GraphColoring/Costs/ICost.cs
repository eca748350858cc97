namespace GraphColoring.Costs;

/// <summary>
/// Something to be made small. The search adds up all costs of a problem, and prices each move by what it changes. A
/// cost is immutable and thread-safe. It knows the vertices by their positions in the problem's list of vertices.
/// </summary>
public interface ICost
{
    /// <summary>The name under which a result lists this cost's share.</summary>
    string Name { get; }

    /// <summary>
    /// Counts the cost of a complete plan from scratch. Results hold this number, and the pricer is checked against it.
    /// </summary>
    double Count(Plan plan);

    /// <summary>Makes the pricer for one thread's plan, which is complete and changes as the search goes on.</summary>
    Pricer CreatePricer(Plan plan);

    /// <summary>
    /// A number that the cost cannot fall below, whichever colors the plan's uncolored vertices get. Proofs of
    /// optimality rest on it. The default claims nothing, and 0 is a help already.
    /// </summary>
    double LowerBound(Plan plan) => double.NegativeInfinity;
}
