using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Evolution;

/// <summary>
/// SDP-GC's crossover for use on its own: it draws a cut, takes one side from each parent, and harmonizes the two.
/// </summary>
/// <param name="cutFinder">Draws the cut.</param>
/// <param name="harmonizer">Reconciles the two sides' colors.</param>
public sealed class CutCrossover(ICutFinder cutFinder, IHarmonizer harmonizer) : ICrossover
{
    private readonly ICutFinder _cutFinder = Check.NotNull(cutFinder);
    private readonly IHarmonizer _harmonizer = Check.NotNull(harmonizer);

    /// <inheritdoc/>
    public Candidate Cross(Candidate first, Candidate second, SearchContext context)
    {
        Partitions.RequireAlike(first, second);
        Cut cut = Check.NotNull(context).FindCut(_cutFinder, first.Graph, separate: null);
        return Cuts.Join(first, second, cut, _harmonizer, context);
    }
}
