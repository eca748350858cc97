namespace GraphColoring.Search;

/// <summary>Combines two candidates for the same graph and number of colors.</summary>
public interface ICrossover
{
    /// <summary>Makes a new candidate, led by the first parent. The parents stay as they are.</summary>
    Candidate Cross(Candidate first, Candidate second, SearchContext context);
}
