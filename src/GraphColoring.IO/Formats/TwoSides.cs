namespace GraphColoring.IO.Formats;

/// <summary>
/// Watches whether no name of a table's first column occurs in its second, as with students and their exams.
/// </summary>
internal sealed class TwoSides(Input input)
{
    private const byte First = 1, Second = 2;

    private byte[] _sides = [];
    private bool _someGroupRecurs;

    /// <summary>Whether the columns may yet turn out disjoint. A format that the caller named is not doubted.</summary>
    public bool IsWatching { get; set; } = input.Options.Format is null;

    public void Note(int first, int second)
    {
        if (!IsWatching)
        {
            return;
        }

        if (Math.Max(first, second) >= _sides.Length)
        {
            Array.Resize(ref _sides, (2 * Math.Max(first, second)) + 1);
        }

        _someGroupRecurs |= _sides[first] == First || _sides[second] == Second;
        _sides[first] |= First;
        _sides[second] |= Second;
        IsWatching = _sides[first] == First && _sides[second] == Second;
    }

    public void Warn()
    {
        if (IsWatching && _someGroupRecurs)
        {
            input.Lines.Warn("no name of one column occurs in the other, as when each row is a group and a member, "
                + $"such as a student and an exam.{input.Suggest(GraphFormat.Memberships)}");
        }
    }
}
