using GraphColoring.Graphs;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Extraction;

/// <summary>
/// Wu and Hao's scheme (2013), the engine of E2COL and TAMISG. It takes independent sets out until the graph is small,
/// colors the rest with the colors that are left, and then adds the sets back level by level, searching at each, until
/// no conflict remains. The extraction does not depend on k, so a descent pays for it once.
/// </summary>
/// <param name="extractor">Chooses the sets.</param>
/// <param name="search">Improves the coloring of each level.</param>
public sealed class ExtractAndExpand(IExtractor extractor, ILocalSearch search) : IFixedKSolver
{
    private readonly IExtractor _extractor = Check.NotNull(extractor);
    private readonly ILocalSearch _search = Check.NotNull(search);

    /// <summary>Where extraction stops: q in the papers. The default is 300 vertices.</summary>
    public ResidualSize ResidualSize { get; init => field = Check.NotNull(value); } = ResidualSize.Count(300);

    /// <summary>The sets that each level adds back. The default is 1. At 0 there is no expansion, as in CEACOL.</summary>
    public int SetsPerLevel { get; init => field = Check.AtLeast(value, 0); } = 1;

    /// <summary>What follows the last level. The default is <see cref="Ending.Repeat"/>.</summary>
    public Ending Ending { get; init => field = Check.Defined(value); }

    /// <inheritdoc/>
    public Outcome Solve(Candidate candidate, SearchContext context) =>
        Check.NotNull(context).Worker(this, () => new Worker(this, context)).Solve(Check.NotNull(candidate));

    private sealed class Worker(ExtractAndExpand recipe, SearchContext context)
    {
        private Layers? _layers;
        private bool _isExtracted;
        private Candidate? _best;

        // The level: how many sets are still out, the vertices that are in, their best coloring, and the one being searched.
        private int _setsOut;
        private int[] _vertices = [];
        private Candidate _kept = null!, _searched = null!;

        private Layers Layers => _layers!;

        public Outcome Solve(Candidate best)
        {
            if (best.Cost > 0 && Extract(best.Graph, best.ColorCount))
            {
                if (best != _best)
                {
                    ColorResidualAtRandom(best.ColorCount);
                    _best = best;
                }

                Expand(best);
            }

            return best.Outcome;
        }

        // Sets beyond the number of colors could not stay out, so they are not sought.
        private bool Extract(Graph graph, int colorCount)
        {
            if (_layers?.Graph != graph)
            {
                (_layers, _isExtracted) = (new Layers(graph), false);
            }

            int size = recipe.ResidualSize.Of(graph);
            bool IsDone() => _isExtracted || Layers.SetCount >= colorCount - 1;
            while (!IsDone() && !context.ShouldStop)
            {
                _isExtracted = Layers.Residual.VertexCount <= size || (!Layers.ExtractRound(recipe._extractor, size, context) && !context.ShouldStop);
            }

            return IsDone();
        }

        // With more sets than colors, the last ones go back in at once, so that the residual graph has a color.
        private void ColorResidualAtRandom(int colorCount)
        {
            _setsOut = Math.Min(Layers.SetCount, colorCount - 1);
            Enter(Candidate.Random(LevelGraph(), colorCount - _setsOut, context.Random));
        }

        private void Expand(Candidate best)
        {
            while (!context.ShouldStop)
            {
                SearchLevel();
                Candidate whole = Whole();
                best.KeepBetter(whole);
                if (best.Cost == 0 || context.ShouldStop)
                {
                    return;
                }

                if (_setsOut > 0 && recipe.SetsPerLevel > 0)
                {
                    AddSetsBack(whole);
                }
                else if (recipe.Ending != Ending.Repeat)
                {
                    AddClassesUntilProper();
                    _best = null;
                    return;
                }
            }
        }

        private void SearchLevel()
        {
            context.Improve(recipe._search, _searched);
            _kept.KeepBetter(_searched);
        }

        private void AddSetsBack(Candidate whole)
        {
            _setsOut = Math.Max(0, _setsOut - recipe.SetsPerLevel);
            var level = new Candidate(LevelGraph(), whole.ColorCount - _setsOut);
            level.Assign([.. _vertices.Select(vertex => whole[vertex])], whole.Conflicts);
            Enter(level);
        }

        private void AddClassesUntilProper()
        {
            while (recipe.Ending == Ending.AddClasses && _kept.Cost > 0 && !context.ShouldStop)
            {
                var wider = new Candidate(_kept.Graph, _kept.ColorCount + 1);
                wider.CopyFrom(_kept);
                Enter(wider);
                SearchLevel();
            }

            if (_kept.Cost == 0)
            {
                context.Report(new Coloring(Layers.Graph, Whole().Colors));
            }
        }

        private void Enter(Candidate level) => (_kept, _searched) = (level, level.Clone());

        private Graph LevelGraph()
        {
            (_vertices, Graph graph) = Layers.Level(_setsOut, context.Pacer);
            return graph;
        }

        /// <summary>The level's coloring with a color for each set that is out, the first extracted getting the highest.</summary>
        private Candidate Whole()
        {
            var whole = new Candidate(Layers.Graph, _kept.ColorCount + _setsOut);
            int[] colors = new int[Layers.Graph.VertexCount];
            for (int vertex = 0; vertex < colors.Length; vertex++)
            {
                colors[vertex] = whole.ColorCount - 1 - Math.Min(Layers.SetOf(vertex), _setsOut);
            }

            for (int inside = 0; inside < _vertices.Length; inside++)
            {
                colors[_vertices[inside]] = _kept[inside];
            }

            whole.Assign(colors, _kept.Conflicts);
            return whole;
        }
    }
}
