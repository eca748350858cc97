namespace GraphColoring.Search;

/// <summary>Shakes a candidate out of its local optimum. A genetic algorithm's mutation is one too.</summary>
public interface IPerturbation
{
    /// <summary>Changes the candidate in place, usually for the worse.</summary>
    void Perturb(Candidate candidate, SearchContext context);
}
