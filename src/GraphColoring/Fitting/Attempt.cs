using GraphColoring.Modeling;
using GraphColoring.Proofs;
using GraphColoring.Search;

namespace GraphColoring.Fitting;

/// <summary>
/// The search for one number of colors. Plain coloring, which wins where the graph is the hard part, takes turns with
/// the searches that know the rules, which win where those are. The turns double in length from round to round.
/// </summary>
internal sealed class Attempt
{
    private const long LongestTurn = 1L << 50;

    // While the bare graph has too many colors, no other search can succeed before it has done as well as the
    // algorithm. So the algorithm gets so many turns for one of theirs.
    private const int PlainShare = 8;

    // Other searches move far more of the caller's plan than a local repair does. So that goes first, for this share of
    // the budget and about five seconds at most. A fresh coloring forgets the plan, and waits for some rounds more.
    private const double HomeShare = 0.3;
    private const long HomeWork = 5_000_000_000;
    private const int RoundsAtHome = 2;

    // A start that leaves more than a few vertices and this share of all uncolored is not worth mending in place.
    private const int FewUncolored = 8, MendedShare = 10;

    // Where most vertices have links, weighting them is far stronger than eviction, whose turns shrink to this share.
    private const double ShareBesideWeighting = 0.1;

    private readonly Fitter _fitter;
    private readonly Model _model;
    private readonly SearchContext _context;
    private readonly int[] _start;
    private readonly int[]? _home;
    private readonly List<RepairTeam> _teams = [];
    private readonly double _evictionShare;
    private RepairTeam? _mending;
    private Coloring? _mended;
    private int[]? _found;

    public Attempt(Fitter fitter, Model model, int[] start, int[]? home)
    {
        (_fitter, _model, _context, _start, _home) = (fitter, model, fitter.Context, start, home);
        SearchContext[] forks = fitter.Forks;
        if (model.CanStack && (model.Widths is not null || model.Links.Longest > LinkWeighting.LongestLink))
        {
            _teams.Add(new(4, forks, fitter.StackingFor(model.Limit)));
        }

        bool weighsLinks = (model.Links.Count > 0 || home is not null) && LinkWeighting.Suits(model);
        if (weighsLinks)
        {
            _teams.Add(new(2, forks, i => new LinkWeighting(model, start, forks[i].Pacer)));
        }

        _evictionShare = weighsLinks && home is null && model.Links.Count > model.Count ? ShareBesideWeighting : 1;
        double share = _evictionShare * (weighsLinks ? 0.25 : 1);
        _teams.Add(new(share, forks, i => new Eviction(model, start, forks[i].Pacer)));
    }

    private PlainColoring Plain => _fitter.Plain;

    private bool IsOpen => _found is null && _fitter.LeastColors <= _model.Limit && !_context.ShouldStop;

    public int[]? Run()
    {
        MendHome();
        long turn = _fitter.FirstTurn;
        for (int round = 0; IsOpen; round++, turn = Math.Min(2 * turn, LongestTurn))
        {
            Exhaust(turn / 4);
            bool mayForget = (_home is null || round >= RoundsAtHome) && !_model.Needs.SayAll;
            bool isGraphHard = Plain.ColorCount > _model.Limit;
            if (_home is not null && round == RoundsAtHome)
            {
                Plain.Offer(_start);
            }

            if (mayForget)
            {
                ColorPlainly(isGraphHard ? PlainShare * turn : 0, isFirst: round == 0);
            }

            GiveTurn(_mending, turn);
            _teams.ForEach(team => GiveTurn(team, turn));
            if (round == 0 && IsOpen)
            {
                AddListSearch();
            }

            // One plain color fewer leaves a spare one for the rules, which settles those that hardly bind.
            if (mayForget && !isGraphHard && (_fitter.PlainPays || Plain.ColorCount >= _model.Limit - 1))
            {
                ColorPlainly(Plain.ColorCount == _model.Limit - 1 ? turn : PlainShare / 2 * turn, isFirst: false);
            }
        }

        return _found;
    }

    private void MendHome()
    {
        // Tight cliques leave no room for a local repair, and on a few vertices exhaustive search is quicker.
        if (_home is not null && _model.Needs.Count == 0 && _model.Count > Exhaustive.MostVertices)
        {
            Take(new Placement(_model).StartFrom(_start, _context.Pacer).Colors, _home);
            using IDisposable turn = _context.Turn(2 * HomeShare, long.MaxValue);
            _context.Within(HomeShare, () => GiveTurn(_mending, 2 * HomeWork));
        }
    }

    private void Exhaust(long work)
    {
        if (_model.Count <= Exhaustive.MostVertices)
        {
            var judge = new Judge();
            using IDisposable turn = _context.Turn(0.5, work);
            bool isWhole = new Exhaustive(new Placement(_model), judge, _context).Run(_fitter.Order);
            _found = judge.Best;
            _fitter.Raise(isWhole && _found is null ? _model.Limit + 1L : 0);
        }
    }

    /// <summary>Gives the algorithm a turn, and mends its coloring if that is new and has few enough colors.</summary>
    private void ColorPlainly(long work, bool isFirst)
    {
        if (work > 0 && IsOpen && Plain.CanImprove && Plain.ColorCount > _fitter.PlainFloor)
        {
            // In a descent the algorithm first goes on by itself, which is quicker than a call for each color.
            bool runsFree = isFirst && _fitter.IsDescending && _model.Limit != _fitter.Target;
            int target = Math.Min(_model.Limit, Plain.ColorCount - 1);
            Plain.TakeTurn(runsFree ? null : target, _fitter.PlainFloor, work);
        }

        if (_found is null && Plain.ColorCount <= _model.Limit && Plain.Best != _mended)
        {
            _mended = Plain.Best!;
            Func<int, int, double>? price = _home is null ? null : (vertex, color) => _home[vertex] == color ? 0 : 1;
            int colorCount = _home is null ? _mended.ColorCount : _model.Limit;
            int[] renamed = Renaming.Of(_model, _mended, colorCount, price, _context);
            int[] kept =
                new Placement(_model).StartFrom(renamed, _context.Pacer).Extend(_fitter.Order, _context.Pacer).Colors;
            bool isSettled = _model.Span(kept) <= colorCount && !kept.Contains(Candidate.Uncolored);
            Take(isSettled
                ? kept
                : Constructions.Better(_model, kept, Constructions.ByClasses(_model, renamed, _context.Pacer)));
            _fitter.PlainPays |= _found is not null;
        }
    }

    private void GiveTurn(RepairTeam? team, long work)
    {
        if (team is not null && IsOpen)
        {
            int[]? colors = team.TakeTurn(_context, work);
            _fitter.Raise(team.IsRefuted ? _model.Limit + 1L : 0);
            if (colors is not null)
            {
                Take(colors);
                _fitter.PlainPays = team == _mending;
            }
        }
    }

    /// <summary>
    /// Takes a coloring that keeps the rules, as the answer if it is complete, and otherwise as a start.
    /// </summary>
    private void Take(int[] colors, int[]? home = null)
    {
        int uncolored = colors.AsSpan().Count(Candidate.Uncolored);
        SearchContext[] forks = _fitter.Forks;
        if (uncolored == 0)
        {
            _found = colors;
        }
        else if (uncolored <= FewUncolored + (colors.Length / MendedShare))
        {
            home ??= _home ?? colors;
            _mending = new(_evictionShare / 2, forks, i => new LocalRepair(_model, colors, home, forks[i].Pacer));
        }
    }

    /// <summary>
    /// Lists reduce to plain coloring, for the algorithm. Where they are tight, or are few colors out of very many,
    /// clause learning does better on them as they are.
    /// </summary>
    private void AddListSearch()
    {
        bool staysHome = _home is not null && _model.Needs.Count == 0;
        if (_model.Domains is null || _model.Links.Count > _model.Count || staysHome)
        {
            return;
        }

        var core = new ListCore(_model, _context.Pacer);
        SearchContext[] forks = _fitter.Forks;
        bool restrictsMany = core.ListLength < 0.9 * core.Graph.VertexCount * core.ColorCount;
        if (_model.Needs.Count == 0 && AnchoredColoring.Suits(core))
        {
            SearchContext fork = _context.Fork();
            fork.Threads = _context.Threads;
            IRepair Create(int _) => new AnchoredColoring(core, _fitter.Algorithm, _start, fork.Pacer);
            _teams.Add(new(restrictsMany ? 2 : 0.5, [fork], Create));
        }
        else if (ListClauses.Suits(core))
        {
            if (ListClauses.SuitsBeliefs(core))
            {
                _teams.Add(new(4, forks, i => ListClauses.WithBeliefs(core, _start, forks[i])));
            }

            _teams.Add(new(2, forks, i => new ListClauses(core, _start, (Aim)(i % 2), forks[i])));
        }
    }
}
