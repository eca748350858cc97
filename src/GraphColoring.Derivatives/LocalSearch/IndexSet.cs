using GraphColoring.Primitives;

namespace GraphColoring.Derivatives.LocalSearch;

/// <summary>A set of numbers below a capacity, from which one can be drawn at random in constant time.</summary>
internal sealed class IndexSet(int capacity)
{
    private readonly List<int> _members = [];

    // Counted from 1, so that 0 marks a number that is no member.
    private readonly int[] _ranks = new int[capacity];

    public int Count => _members.Count;

    public int Draw(RandomSource random) => _members[random.Next(Count)];

    public void Set(int number, bool isMember)
    {
        int rank = _ranks[number];
        if (isMember && rank == 0)
        {
            _members.Add(number);
            _ranks[number] = Count;
        }
        else if (!isMember && rank != 0)
        {
            int last = _members[rank - 1] = _members[^1];
            _members.RemoveAt(Count - 1);
            _ranks[last] = rank;
            _ranks[number] = 0;
        }
    }
}
