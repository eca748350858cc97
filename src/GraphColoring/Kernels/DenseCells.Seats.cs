using System.Runtime.CompilerServices;
using GraphColoring.Primitives;
using GraphColoring.Search;

namespace GraphColoring.Kernels;

// Who has a lane. Every choice here follows from the run's own state, and none from the processor.
internal sealed unsafe partial class DenseCells<TLanes, TVector>
{
    private const int Quarter = Seating<TLanes, TVector>.Quarter;

    // Conflicts fall fastest at the start of a search, so the size of the ranking is reviewed often there, and then seldom.
    private const int FirstReview = 64, LongestReviewPeriod = 2048;

    // For each quarter, the lane that was given away last. It goes round like a clock's hand.
    private readonly int[] _hands = new int[Line / Quarter];

    // For each lane, the number of its tabu moves.
    private int[] _bans = [];
    private int[] _newcomers = [];
    private bool _seatsAll;
    private int _movesToReview, _reviewPeriod;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int LaneFor(int vertex, int color, int sparedColor) =>
        _seatsAll ? vertex : _seating.LaneOf(vertex) is >= 0 and var lane ? lane : Seat(vertex, color, sparedColor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SeatNewConflicts(byte* row, int color)
    {
        byte* members = _classes.Row(color), standing = _seating.Standing;
        if (Lines<TLanes, TVector>.HaveCommon(row, members, standing, _adjacency.RowLength))
        {
            int count = Lines<TLanes, TVector>.ListCommon(row, members, standing, _adjacency.RowLength, _newcomers);
            for (int i = 0; i < count; i++)
            {
                Seat(_newcomers[i], color, sparedColor: color);
            }
        }
    }

    /// <summary>Copies a vertex into a lane. Those of the spared color keep theirs, since the move under way may put them in conflict.</summary>
    [MethodImpl(Hardware.Hot | MethodImplOptions.NoInlining)]
    private int Seat(int vertex, int color, int sparedColor)
    {
        int quarter = (vertex & (Line - 1)) / Quarter;
        int lane = _hands[quarter] = FreeLane(quarter, sparedColor);
        _seating.Seat(vertex, lane);
        _ranking.Fill(lane, _columns.Cell(vertex, 0), _columns.ColorStride, color);
        return lane;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FreeLane(int quarter, int sparedColor)
    {
        int lane = _hands[quarter], lanes = _ranking.Blocks * Line;
        for (int left = _ranking.Blocks * Quarter; left > 0; left--)
        {
            lane += (lane & (Quarter - 1)) == Quarter - 1 ? Line - Quarter + 1 : 1;
            lane -= lane >= lanes ? lanes : 0;
            if (!IsBusy(lane) && (_seating.VertexIn(lane) is var sitter && (sitter < 0 || _colors[sitter] != sparedColor)))
            {
                return lane;
            }
        }

        // A quarter with a lane for each of its vertices never gets here, so the ranking has room for this block.
        AddBlock();
        return lanes + (quarter * Quarter);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsBusy(int lane) => _ranking.IsActive(lane) | (_bans[lane] != 0);

    private void AddBlock()
    {
        _seating.EmptyBlock(_ranking.Blocks);
        _ranking.AddBlock();
        int ranks = _ranking.Blocks * (12 + (_colorCount / 8)), shuffles = _ranking.Blocks * _blocks / 8;
        WorkPerMove = _seatsAll ? 70 + (ranks / 4) : 80 + _blocks + (_colorCount / 2) + ((ranks + shuffles) / 4);
    }

    /// <summary>The blocks for the busy vertices and as many that have just calmed down, or all blocks if that saves little.</summary>
    private int BlocksToSeat(int busy)
    {
        // As measured, a block costs about twice as much when its lanes change hands, and the changes as much as seven.
        int blocks = Math.Max(1, BitPlanes.Blocks(2 * busy));
        return (2 * blocks) + 7 > _blocks ? _blocks : blocks;
    }

    [MethodImpl(Hardware.Hot | MethodImplOptions.NoInlining)]
    private void Review()
    {
        _movesToReview = _reviewPeriod = Math.Min(LongestReviewPeriod, _reviewPeriod + (_reviewPeriod / 4));
        int busy = 0;
        for (int lane = 0; lane < _ranking.Blocks * Line; lane++)
        {
            busy += IsBusy(lane) ? 1 : 0;
        }

        // A ranking grows by itself, so only a smaller one or a change of form is worth arranging.
        int blocks = BlocksToSeat(busy);
        if (blocks < _ranking.Blocks || (blocks == _blocks && !_seatsAll))
        {
            Arrange(blocks);
        }
    }

    /// <summary>Makes a ranking of this many blocks from the counts and the tabu list.</summary>
    [MethodImpl(Hardware.Hot)]
    private void Arrange(int blocks)
    {
        if (_seatsAll)
        {
            CopyCounts(_ranking.Counts, _columns);
        }

        (_seatsAll, Bytes) = (blocks == _blocks, _columns);
        _ranking.Clear();
        Buffers.Reset(ref _bans, _blocks * Line);
        while (_ranking.Blocks < blocks)
        {
            AddBlock();
        }

        if (_seatsAll)
        {
            SeatAll();
        }
        else
        {
            SeatActive();
        }

        foreach (ref TabuList.Entry entry in Tabu)
        {
            int lane = LaneFor(entry.Vertex, _colors[entry.Vertex], sparedColor: Candidate.Uncolored);
            _ranking.Forbid(lane, entry.Color);
            _bans[lane]++;
        }

        _ranking.Refresh();
        ActiveCount = _ranking.ActiveCount;
    }

    [MethodImpl(Hardware.Hot)]
    private void SeatAll()
    {
        CopyCounts(_columns, Bytes = _ranking.Counts);
        _seating.SeatAll();
        for (int vertex = 0; vertex < _vertexCount; vertex++)
        {
            if (_colors[vertex] == Candidate.Uncolored)
            {
                _ranking.Uncolor(vertex);
            }
            else
            {
                _ranking.Recolor(vertex, Candidate.Uncolored, _colors[vertex], forbidReturn: false, out _);
            }
        }
    }

    [MethodImpl(Hardware.Hot)]
    private void SeatActive()
    {
        _seating.Clear();
        for (int quarter = 0; quarter < _hands.Length; quarter++)
        {
            _hands[quarter] = quarter * Quarter;
        }

        for (int vertex = 0; vertex < _vertexCount; vertex++)
        {
            if (ConflictsOf(vertex) > 0)
            {
                Seat(vertex, _colors[vertex], sparedColor: Candidate.Uncolored);
            }
        }
    }

    [MethodImpl(Hardware.Hot)]
    private void CopyCounts(ByteCounts source, ByteCounts target)
    {
        TVector mask = TLanes.Fill(ByteCounts.Mask);
        for (int block = 0; block < _blocks; block++)
        {
            for (int color = 0; color < _colorCount; color++)
            {
                for (int lane = 0; lane < Line; lane += TLanes.Count)
                {
                    TLanes.Store(target.Line(block, color) + lane, TLanes.And(TLanes.Load(source.Line(block, color) + lane), mask));
                }
            }
        }
    }
}
