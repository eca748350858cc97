using GraphColoring.Primitives;

namespace GraphColoring.LocalSearch;

/// <summary>Blöchliger and Zufferey's rule, which watches the fluctuation of the objective.</summary>
internal sealed class ReactiveTenure : Tenure
{
    // Unstarted, as Tenure.Reactive is, the rule has no memory.
    public override int Next(in SearchStatus status, RandomSource random) => Dynamic.Next(status, random);

    public override Tenure Start() => new Watcher();

    private sealed class Watcher : Tenure
    {
        private int _tenure = 10, _left, _growth, _lowest, _highest = int.MaxValue;
        private bool _varies;

        public override int Next(in SearchStatus status, RandomSource random)
        {
            if (--_left < 0)
            {
                // A tenure that has run down starts over, and a constant one can lock the search into a cycle.
                bool grows = _highest - _lowest <= 1 || _tenure == 1;
                _tenure = Math.Min(_tenure + (grows ? _growth : -1), Longest);
                _varies = grows ? random.Next(2) == 0 : _varies;
                _left = 500 + random.Next(9501);
                _growth = 5 + random.Next(11);
                _lowest = _highest = status.Cost;
            }

            _lowest = Math.Min(_lowest, status.Cost);
            _highest = Math.Max(_highest, status.Cost);
            return _varies ? 1 + random.Next(_tenure) : _tenure;
        }
    }
}
