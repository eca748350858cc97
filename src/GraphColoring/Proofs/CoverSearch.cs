using GraphColoring.Search;

namespace GraphColoring.Proofs;

/// <summary>
/// Decides whether k of some listed sets cover all vertices, by taking or barring one set after another. Whole-number
/// weights prune it: if no set weighs more than h, then each set of such a cover weighs at least the total less (k - 1) h.
/// </summary>
internal sealed class CoverSearch(int colorCount)
{
    private const int Rounds = 3, StepsPerRound = 40;

    public Outcome Outcome { get; private set; }

    /// <summary>The coloring, once the outcome is <see cref="Outcome.Solved"/>.</summary>
    public int[] Colors { get; private set; } = [];

    /// <summary>The least that a set can weigh in a cover of the total by so many sets.</summary>
    public static long LeastWeight(long total, long heaviest, int sets) => total - ((sets - 1) * heaviest);

    /// <summary>Searches from the given prices, and yields its work until the outcome is known.</summary>
    public IEnumerable<long> Run(int[][] sets, double[] prices)
    {
        int[] blank = [.. prices.Select(_ => Candidate.Uncolored)];
        Stack<Node> nodes = new([new Node(blank, colorCount, sets, new double[sets.Length], [.. prices])]);
        while (nodes.TryPop(out Node? node))
        {
            if (!node.Colors.Contains(Candidate.Uncolored))
            {
                (Outcome, Colors) = (Outcome.Solved, node.Colors);
                yield break;
            }

            yield return node.Prune();
            for (int round = 0; node.IsAlive && node.Forced < 0 && round < Rounds; round++)
            {
                foreach (long work in node.Program.Improve(StepsPerRound))
                {
                    yield return work;
                }

                yield return node.Prune();
            }

            if (node.IsAlive)
            {
                int chosen = node.Choose();
                nodes.Push(node.Barring(chosen));
                nodes.Push(node.Taking(chosen));
                yield return 2 * node.WorkPerPass;
            }
        }

        Outcome = Outcome.Impossible;
    }

    /// <summary>A partial coloring, and the sets that may still be taken, cut down to the uncolored vertices.</summary>
    private sealed class Node(int[] colors, int colorsLeft, int[][] sets, double[] shares, double[] prices)
    {
        private int[][] _sets = sets;

        public int[] Colors => colors;

        public CoverProgram Program { get; private set; } = new(sets, shares, prices);

        public bool IsAlive { get; private set; } = true;

        /// <summary>A vertex that only one set holds, or -1.</summary>
        public int Forced => Program.Counts.IndexOf(1);

        public long WorkPerPass => 300 + (20L * colors.Length) + (30L * _sets.Length) + (3 * Program.Size);

        /// <summary>Drops the sets that are too light, and returns the work.</summary>
        public long Prune()
        {
            long work = WorkPerPass;
            int[] weights = Program.Weights();
            long[] setWeights = Array.ConvertAll(_sets, set => CoverProgram.Weigh(set, weights));
            long least = LeastWeight(WeightCheck.Total(weights), setWeights.DefaultIfEmpty().Max(), colorsLeft);
            int[] kept = Indices(index => setWeights[index] >= least);
            _sets = Pick(_sets, kept);
            Program = new CoverProgram(_sets, Pick(Program.Shares, kept), Program.Prices);
            IsAlive = colorsLeft > 0 && Uncolored().All(vertex => Program.Counts[vertex] > 0);
            return work;
        }

        /// <summary>The set with the largest share at the vertex that has the fewest sets.</summary>
        public int Choose()
        {
            int scarcest = Uncolored().MinBy(vertex => Program.Counts[vertex]);
            return Indices(index => _sets[index].Contains(scarcest)).MaxBy(index => (Program.Shares[index], _sets[index].Length));
        }

        public Node Taking(int chosen)
        {
            int[] after = [.. colors];
            Array.ForEach(_sets[chosen], vertex => after[vertex] = colorsLeft - 1);
            Predicate<int> isLeft = vertex => after[vertex] == Candidate.Uncolored;
            int[][] cut = Array.ConvertAll(_sets, set => Array.TrueForAll(set, isLeft) ? set : Array.FindAll(set, isLeft));
            int[] kept = Indices(index => cut[index].Length > 0);
            return new Node(after, colorsLeft - 1, Pick(cut, kept), Pick(Program.Shares, kept), [.. Program.Prices]);
        }

        // A cover with a subset of the chosen set would also do with that set, so its subsets are barred with it.
        public Node Barring(int chosen)
        {
            int[] barred = _sets[chosen];
            Predicate<int> isInside = vertex => barred.Contains(vertex);
            int[] kept = Indices(index => !Array.TrueForAll(_sets[index], isInside));
            return new Node(colors, colorsLeft, Pick(_sets, kept), Pick(Program.Shares, kept), [.. Program.Prices]);
        }

        private static T[] Pick<T>(T[] values, int[] indices) => Array.ConvertAll(indices, index => values[index]);

        private int[] Indices(Func<int, bool> isWanted) => [.. Enumerable.Range(0, _sets.Length).Where(isWanted)];

        private IEnumerable<int> Uncolored() => Enumerable.Range(0, colors.Length).Where(vertex => colors[vertex] == Candidate.Uncolored);
    }
}
