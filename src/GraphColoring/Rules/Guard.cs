using GraphColoring.Costs;
using GraphColoring.Primitives;

namespace GraphColoring.Rules;

/// <summary>
/// Watches one thread's plan for a rule, and says who must leave so that a vertex can take a color. It may keep tables
/// for that. Not thread-safe.
/// </summary>
/// <param name="plan">The plan that was given to <see cref="IRule.CreateGuard"/>.</param>
public abstract class Guard(Plan plan)
{
    /// <summary>
    /// Whether the rule judges the vertices of each color by themselves, and in the same way for every color, as one
    /// capacity for all does. Searches then skip colorings that are only renamings. The default is false.
    /// </summary>
    public virtual bool TreatsColorsAlike => false;

    /// <summary>The plan as it stands.</summary>
    protected Plan Plan { get; } = Check.NotNull(plan);

    /// <summary>
    /// Adds the vertices that must lose their colors so that an uncolored vertex can take this one. It adds none if
    /// the rule holds without that.
    /// </summary>
    /// <param name="vertex">The uncolored vertex.</param>
    /// <param name="color">The color, or the first of the vertex's run.</param>
    /// <param name="evictions">Holds those that leave for other rules already. They count as gone.</param>
    /// <returns>False if the vertex cannot take the color, whoever leaves.</returns>
    public abstract bool MakeRoom(int vertex, int color, Evictions evictions);

    /// <summary>
    /// Brings the guard's tables up to date, just before an uncolored vertex takes a color, or a colored one becomes
    /// <see cref="Plan.Uncolored"/>. Vertices that are about to be evicted may break the rule for a moment.
    /// </summary>
    public virtual void Move(int vertex, int color)
    {
    }

    /// <summary>
    /// Skips the colors, from this one on, that the uncolored vertex cannot take without an eviction. Override it only
    /// for speed where colors are many. <see cref="int.MaxValue"/> says that none is left.
    /// </summary>
    public virtual int NextFit(int vertex, int color) => color;

    /// <summary>
    /// Adds to the price of each of a row of colors some or all of the penalties of those that
    /// <see cref="MakeRoom"/> would add for it. Override it only for speed, where one pass can price all colors.
    /// </summary>
    /// <param name="vertex">The uncolored vertex.</param>
    /// <param name="first">The color of the first price.</param>
    /// <param name="prices">The prices, which hold the penalties of the neighbors that would clash.</param>
    /// <param name="evictions">Gives the penalties. Add no vertex to it.</param>
    public virtual void Estimate(int vertex, int first, Span<long> prices, Evictions evictions)
    {
    }
}
