using System.Runtime.CompilerServices;
using GraphColoring.IO.Text;

namespace GraphColoring.IO.Formats;

/// <summary>Reads two names from each line. Further columns are ignored.</summary>
internal sealed class EdgeListReader(LineReader lines, EdgeCollector edges)
{
    private readonly NameTable _names = new(lines, edges);

    public ColoringProblem<string> Read()
    {
        if (!TryReadPair(out ReadOnlySpan<byte> source, out ReadOnlySpan<byte> target)
            || (Headings.AreEnds(Words.Decode(source), Words.Decode(target)) && !TryReadPair(out source, out target)))
        {
            throw lines.FileError("it holds no edges.");
        }

        // Whether the first line is an edge or a pair of counts shows only at the end.
        (long vertices, long count, long line) = (Words.ToNumber(source), Words.ToNumber(target), lines.Number);
        (int first, int second) = (_names.Number(source), _names.Number(target));
        (bool firstRecurs, bool secondRecurs) = ReadRest(first, second);
        int[] strays = [.. new[] { firstRecurs ? -1 : first, secondRecurs ? -1 : second }.Where(vertex => vertex >= 0).Distinct()];
        if (count > 0 && count == edges.Listed && vertices == _names.Count - strays.Length)
        {
            edges.Warn($"took line {line} as a header, since {vertices} vertices and {count} edge lines follow it.");
            int[] kept = [.. Enumerable.Range(0, _names.Count).Except(strays)];
            return strays.Length == 0 ? _names.For(edges.Build()) : new(edges.Build().Subgraph(kept), [.. kept.Select(vertex => _names[vertex])]);
        }

        if (count > 0 && count == edges.Listed)
        {
            edges.Warn($"took line {line} as an edge. As a header it would fit the {count} lines that follow, but not their vertices.");
        }

        edges.Add(first, second);
        return _names.For(edges.Build());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (bool, bool) ReadRest(int first, int second)
    {
        bool firstRecurs = false, secondRecurs = false;
        Span<int> ends = stackalloc int[64];
        for (int count; (count = ReadEnds(ends)) > 0;)
        {
            firstRecurs = firstRecurs || ends[..count].Contains(first);
            secondRecurs = secondRecurs || ends[..count].Contains(second);
            for (int end = 0; end < count; end += 2)
            {
                edges.Add(ends[end], ends[end + 1]);
            }
        }

        return (firstRecurs, secondRecurs);
    }

    // Plain lines are parsed in a batch and looked up after, so that the cache misses of the lookups overlap.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ReadEnds(Span<int> ends)
    {
        int count = 0;
        while (count < ends.Length && lines.TryReadPair(null, 0, int.MaxValue, out ends[count], out ends[count + 1]))
        {
            count += 2;
        }

        foreach (ref int end in ends[..count])
        {
            end = _names.Number(end);
        }

        if (count == 0 && TryReadPair(out ReadOnlySpan<byte> source, out ReadOnlySpan<byte> target))
        {
            (ends[0], ends[1], count) = (_names.Number(source), _names.Number(target), 2);
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryReadPair(out ReadOnlySpan<byte> source, out ReadOnlySpan<byte> target)
    {
        while (lines.TryRead(out ReadOnlySpan<byte> line))
        {
            var words = new Words(line, lines);
            source = words.Next();
            if (source is [] or [(byte)'#' or (byte)'%', ..])
            {
                continue;
            }

            target = words.Next();
            if (target.IsEmpty || IsOpenQuote(source) || IsOpenQuote(target))
            {
                throw lines.Error(target.IsEmpty
                    ? $"an edge needs two names, and {Words.Quote(source)} stands alone."
                    : "a quoted name has a blank in it. Save the file as CSV.");
            }

            return true;
        }

        source = target = default;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsOpenQuote(ReadOnlySpan<byte> name) => name[0] == '"' && name[^1] != '"';
}
