using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Perturbation;

/// <summary>
/// E2COL's perturbation (Section 2.4.2). It empties a few random classes into the others, improves that coloring with
/// fewer colors, and only then gives the empty classes back.
/// </summary>
/// <param name="search">Improves the coloring with fewer colors.</param>
public sealed class EmptyClasses(ILocalSearch search) : IPerturbation
{
    private readonly ILocalSearch _search = Check.NotNull(search);

    /// <summary>The classes to empty: t in the paper. The default is 1 below 40 colors, 2 below 80, and 3 from there on.</summary>
    public int? Count { get; init => field = value is { } count ? Check.AtLeast(count, 1) : null; }

    /// <inheritdoc/>
    public void Perturb(Candidate candidate, SearchContext context)
    {
        int colorCount = Check.NotNull(candidate).ColorCount;
        int left = Math.Max(1, colorCount - (Count ?? (colorCount < 40 ? 1 : colorCount < 80 ? 2 : 3)));
        int[] renamed = Check.NotNull(context).Random.Permutation(colorCount);
        var squeezed = new Candidate(candidate.Graph, left);
        Span<int> colors = squeezed.Edit();
        for (int vertex = 0; vertex < colors.Length; vertex++)
        {
            int color = candidate[vertex];
            colors[vertex] = color != Candidate.Uncolored && renamed[color] < left ? renamed[color] : Candidate.Uncolored;
        }

        squeezed.Complete(context.Random, context.Pacer);
        context.Improve(_search, squeezed);
        candidate.CopyFrom(squeezed);
    }
}
