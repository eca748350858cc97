namespace GraphColoring.Search;

/// <summary>Chooses parents from a population.</summary>
public interface ISelection
{
    /// <summary>Returns two different positions in the population: the parent for the cut's first side, and the one for its second.</summary>
    (int First, int Second) Choose(IReadOnlyList<Candidate> population, Cut cut, SearchContext context);
}
