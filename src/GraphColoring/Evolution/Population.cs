using GraphColoring.Search;

namespace GraphColoring.Evolution;

/// <summary>A solver's individuals, which last for as long as it is given the same candidate to solve.</summary>
internal class Population
{
    private readonly List<Candidate> _members = [];
    private Candidate? _owner;

    public List<Candidate> For(Candidate candidate)
    {
        if (_owner != candidate)
        {
            _owner = candidate;
            _members.Clear();
            OnReset(candidate);
        }

        return _members;
    }

    protected virtual void OnReset(Candidate candidate)
    {
    }
}
