namespace GraphColoring.Search;

/// <summary>Improves a candidate by small moves.</summary>
public interface ILocalSearch
{
    /// <summary>
    /// Searches from the candidate, and leaves the best state met in it. It takes clashing and partial candidates alike,
    /// and converts them to the form that it works on.
    /// </summary>
    void Improve(Candidate candidate, SearchContext context);
}
