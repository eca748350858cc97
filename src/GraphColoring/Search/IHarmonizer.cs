namespace GraphColoring.Search;

/// <summary>Joins colorings of two parts of a graph that were made without regard for each other.</summary>
public interface IHarmonizer
{
    /// <summary>Renames the colors of one side, so that few edges of the cut clash. Each side keeps its classes.</summary>
    void Harmonize(Candidate candidate, Cut cut, SearchContext context);
}
