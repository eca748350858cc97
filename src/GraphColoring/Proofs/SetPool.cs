namespace GraphColoring.Proofs;

/// <summary>The independent sets that column generation works with, and the covering program over them.</summary>
internal sealed class SetPool(int vertexCount)
{
    private readonly HashSet<int[]> _known = new(new SameVertices());
    private readonly List<int[]> _sets = [];

    public CoverProgram Program { get; private set; } = new([], [], new double[vertexCount]);

    public IReadOnlyList<int[]> Sets => _sets;

    /// <summary>Adds a set unless it is known. It joins the program at the next <see cref="Renew"/>.</summary>
    public bool Add(int[] set)
    {
        Array.Sort(set);
        if (!_known.Add(set))
        {
            return false;
        }

        _sets.Add(set);
        return true;
    }

    /// <summary>
    /// Makes the program anew from where the last one stood, and returns the work. Of the sets that had no share, only
    /// the heaviest stay.
    /// </summary>
    public long Renew(int[] weights)
    {
        double[] shares = Program.Shares;
        ILookup<bool, int> byUse = Enumerable.Range(0, _sets.Count)
            .ToLookup(index => index >= shares.Length || shares[index] > 0);
        int[] idle = [.. byUse[false].OrderByDescending(index => CoverProgram.Weigh(_sets[index], weights))];
        int spares = Math.Min(idle.Length, 3 * vertexCount);
        List<int> kept = [.. byUse[true], .. idle[..spares]];

        // A vertex whose last set went would drop out of the program.
        bool[] isCovered = new bool[vertexCount];
        kept.ForEach(index => Array.ForEach(_sets[index], vertex => isCovered[vertex] = true));
        foreach (int index in idle[spares..])
        {
            if (Array.TrueForAll(_sets[index], vertex => isCovered[vertex]))
            {
                _known.Remove(_sets[index]);
            }
            else
            {
                kept.Add(index);
            }
        }

        int[][] sets = [.. kept.Select(index => _sets[index])];
        double[] keptShares = [.. kept.Select(index => index < shares.Length ? shares[index] : 0)];
        Program = new CoverProgram(sets, keptShares, Program.Prices);
        long work = (200L * _sets.Count) + (8 * Program.Size);
        _sets.Clear();
        _sets.AddRange(sets);
        return work;
    }

    private sealed class SameVertices : IEqualityComparer<int[]>
    {
        public bool Equals(int[]? first, int[]? second) => first.AsSpan().SequenceEqual(second);

        public int GetHashCode(int[] set) => set.Aggregate(0, (hash, vertex) => (hash * 1_000_003) + vertex);
    }
}
