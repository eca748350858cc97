using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using GraphColoring.Graphs;
using GraphColoring.IO.Text;

namespace GraphColoring.IO.Formats;

/// <summary>
/// Numbers vertices by their first appearance. A name that is a plain number is kept as one, and found by indexing, which is
/// what makes numeric edge lists fast and small. "7" and "07" are different names.
/// </summary>
internal sealed class NameTable(LineReader lines, EdgeCollector edges) : IReadOnlyList<string>
{
    private const int PageSize = 256;
    private const long DirectBelow = 1 << 25;

    // Each vertex's number, or the complement of its place among the texts.
    private readonly List<long> _keys = [];
    private readonly List<string> _texts = [];
    private readonly Dictionary<string, int> _byText = new(StringComparer.Ordinal);
    private readonly Dictionary<long, int> _byLargeNumber = [];

    // Cells hold the vertex plus one.
    private int[]?[] _pages = [];

    public int Count => _keys.Count;

    public string this[int index] => _keys[index] is >= 0 and var number ? number.ToString(CultureInfo.InvariantCulture) : _texts[(int)~_keys[index]];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Number(ReadOnlySpan<byte> name)
    {
        long number = PlainNumber(name);
        return number < 0 ? NumberText(lines.Decode(name)) : Number(number);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Number(long name) => Find(name) is >= 0 and var known ? known : Add(name);

    public int Number(string name) => PlainNumber(Encoding.UTF8.GetBytes(name)) is >= 0 and var number ? Number(number) : NumberText(name);

    public ColoringProblem<string> For(Graph graph)
    {
        // A name that was meant as another loses its edges to a vertex of its own, and nothing in the result would show it.
        var plain = new Dictionary<string, string>();
        foreach (string name in _texts)
        {
            if (Plain(name) is var key && key != name && (Find(key) >= 0 || !plain.TryAdd(key, name)))
            {
                edges.Warn($"kept {Words.Quote(name)} and {Words.Quote(plain.GetValueOrDefault(key, key))} as two vertices, though they differ only in blanks or unseen characters.");
                break;
            }
        }

        return new(graph, this, Find);
    }

    public int Find(string name) => PlainNumber(Encoding.UTF8.GetBytes(name)) is >= 0 and var number ? Find(number) : _byText.GetValueOrDefault(name, -1);

    public IEnumerator<string> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long PlainNumber(ReadOnlySpan<byte> name) => name is [(byte)'0', _, ..] ? -1 : Words.ToNumber(name);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Find(long number) => number >= DirectBelow
        ? _byLargeNumber.GetValueOrDefault(number, -1)
        : (uint)number / PageSize < _pages.Length && _pages[(uint)number / PageSize] is { } page ? page[(uint)number % PageSize] - 1 : -1;

    private static string Plain(string name) => !name.AsSpan().ContainsAnyExceptInRange('!', '~') ? name : string.Join(' ',
        string.Concat(name.Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.Format)).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private int Add(long number)
    {
        int vertex = edges.AddVertex();
        _keys.Add(number);
        if (number >= DirectBelow)
        {
            return _byLargeNumber[number] = vertex;
        }

        if (number / PageSize >= _pages.Length)
        {
            Array.Resize(ref _pages, (int)(2 * number / PageSize) + 1);
        }

        (_pages[number / PageSize] ??= new int[PageSize])[number % PageSize] = vertex + 1;
        return vertex;
    }

    private int NumberText(string name)
    {
        if (!_byText.TryGetValue(name, out int vertex))
        {
            _byText[name] = vertex = edges.AddVertex();
            _keys.Add(~_texts.Count);
            _texts.Add(name);
        }

        return vertex;
    }
}
