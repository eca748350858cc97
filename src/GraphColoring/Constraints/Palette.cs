namespace GraphColoring.Constraints;

/// <summary>
/// The colors that one vertex may take: those of a sorted list, or all but those. The default allows every color.
/// </summary>
internal readonly struct Palette
{
    /// <summary>
    /// Results list a class for every color up to the highest, so color numbers are kept within reason.
    /// </summary>
    public const int HighestColor = 9_999_999;

    private readonly int[]? _colors;

    private Palette(IEnumerable<int> colors, bool isList, bool isPin) =>
        (_colors, IsList, IsPin) = ([.. colors.Distinct().Order()], isList, isPin);

    public bool IsList { get; }

    /// <summary>A pinned vertex is never spilled, unlike one whose list has a single color.</summary>
    public bool IsPin { get; }

    public bool IsFree => !IsList && Colors.Length == 0;

    public bool IsEmpty => IsList && Colors.Length == 0;

    public bool IsSingle => IsList && Colors.Length == 1;

    private int[] Colors => _colors ?? [];

    public static Palette Pin(int color) => new([color], isList: true, isPin: true);

    public static Palette Only(IEnumerable<int> colors) => new(colors, isList: true, isPin: false);

    public static Palette Except(IEnumerable<int> colors) => new(colors, isList: false, isPin: false);

    public bool Allows(int color) => Array.BinarySearch(Colors, color) >= 0 == IsList;

    public int CountBelow(int limit)
    {
        int position = Array.BinarySearch(Colors, limit), named = position >= 0 ? position : ~position;
        return IsList ? named : limit - named;
    }

    /// <summary>The lowest allowed color from this one on, or <see cref="int.MaxValue"/>.</summary>
    public int Next(int from)
    {
        int position = Array.BinarySearch(Colors, from);
        if (IsList)
        {
            return position >= 0 ? from : ~position < Colors.Length ? Colors[~position] : int.MaxValue;
        }

        for (; position >= 0 && position < Colors.Length && Colors[position] == from; position++)
        {
            from++;
        }

        return from;
    }

    /// <summary>The lowest color from which on every color below the limit is allowed.</summary>
    public int OpenFrom(int limit)
    {
        if (!IsList)
        {
            int forbidden = limit - CountBelow(limit);
            return forbidden == 0 ? 0 : Colors[forbidden - 1] + 1;
        }

        for (int position = CountBelow(limit) - 1; position >= 0 && Colors[position] == limit - 1; position--)
        {
            limit--;
        }

        return limit;
    }

    /// <summary>The allowed colors, from the lowest up.</summary>
    public IEnumerable<int> Below(int limit) =>
        IsList ? Colors.TakeWhile(color => color < limit) : Enumerable.Range(0, limit).Where(Allows);

    public Palette Intersect(Palette other) =>
        IsList ? new(Colors.Where(other.Allows), isList: true, IsPin || other.IsPin)
        : other.IsList ? other.Intersect(this)
        : Except(Colors.Concat(other.Colors));
}
