using GraphColoring.Search;

namespace GraphColoring.Solvers;

/// <summary>One strategy of a <see cref="Portfolio"/>, with its standing and its running copies.</summary>
internal sealed class Contender(object strategy, bool isBound)
{
    private readonly List<Copy> _copies = [];

    public bool IsBound => isBound;

    /// <summary>The threads that one copy can keep busy.</summary>
    public int Width => isBound ? 1 : Math.Max(1, ((IFixedKSolver)strategy).Threads);

    /// <summary>The work that went into the values of k that this solver was first to reach.</summary>
    public double Credit { get; set; }

    /// <summary>The work that it has had at this k, divided by its weight. The least goes next.</summary>
    public double Clock { get; set; }

    /// <summary>The fewest conflicts of its complete candidates at this k. A partial one's cost is on another scale.</summary>
    public int? FewestConflicts { get; set; }

    public bool HasGivenUp { get; set; }

    public Copy CopyAt(int index, SearchContext parent)
    {
        if (index == _copies.Count)
        {
            _copies.Add(new Copy(this, strategy, parent.Fork()));
        }

        return _copies[index];
    }

    /// <summary>A context of its own, in which the strategy's workers wait between turns.</summary>
    internal sealed class Copy(Contender owner, object strategy, SearchContext context)
    {
        private Candidate? _start, _candidate;

        public Contender Owner => owner;

        public SearchContext Context => context;

        public bool HasGivenUp { get; private set; }

        public int? Conflicts => _candidate?.Colors.Contains(Candidate.Uncolored) == false ? _candidate.Conflicts : null;

        public void TakeTurn(Candidate start)
        {
            if (owner.IsBound)
            {
                context.Raise((ILowerBound)strategy, start.Graph);
            }
            else
            {
                (_start, _candidate) = (start, _start == start ? _candidate : start.Clone());
                context.Solve((IFixedKSolver)strategy, _candidate!);
            }

            HasGivenUp = !context.ShouldStop;
        }
    }
}
