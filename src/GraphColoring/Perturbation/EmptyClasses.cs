using System.Runtime.CompilerServices;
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

    /// <summary>
    /// The classes to empty: t in the paper. The default is 1 below 40 colors, 2 below 80, and 3 from there on.
    /// </summary>
    public int? Count { get; init => field = value is { } count ? Check.AtLeast(count, 1) : null; }

    /// <inheritdoc/>
    public void Perturb(Candidate candidate, SearchContext context)
    {
        StrongBox<Candidate> squeezed = Check.NotNull(context).Worker(this, () => new StrongBox<Candidate>());
        if (!context.Resumes(this, candidate))
        {
            squeezed.Value = Empty(candidate, context);
        }

        context.Improve(_search, squeezed.Value!);
        candidate.CopyFrom(squeezed.Value!);
        if (context.ShouldStop)
        {
            context.Pause(this, candidate);
        }
    }

    private Candidate Empty(Candidate candidate, SearchContext context)
    {
        int count = Count ?? candidate.ColorCount switch { < 40 => 1, < 80 => 2, _ => 3 };
        int left = Math.Max(1, candidate.ColorCount - count);
        int[] renamed = context.Random.Permutation(candidate.ColorCount);
        int[] colors = candidate.Colors.ToArray();
        foreach (ref int color in colors.AsSpan())
        {
            color = color != Candidate.Uncolored && renamed[color] < left ? renamed[color] : Candidate.Uncolored;
        }

        var squeezed = new Candidate(candidate.Graph, left);
        squeezed.Assign(colors);
        squeezed.Complete(context.Random, context.Pacer);
        return squeezed;
    }
}
