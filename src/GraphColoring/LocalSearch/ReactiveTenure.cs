using GraphColoring.Kernels;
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

        public override int Next(in SearchStatus status, RandomSource random)
        {
            if (--_left < 0)
            {
                _tenure = Math.Clamp(_tenure + (_highest - _lowest <= 1 ? _growth : -1), 1, TabuList.LongestTenure);
                _left = 500 + random.Next(9501);
                _growth = 5 + random.Next(11);
                _lowest = _highest = status.Cost;
            }

            _lowest = Math.Min(_lowest, status.Cost);
            _highest = Math.Max(_highest, status.Cost);
            return _tenure;
        }
    }
}
