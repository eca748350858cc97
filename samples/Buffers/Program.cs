using System.Globalization;
using GraphColoring;
using GraphColoring.Primitives;

// Lays out buffers in memory. Give it a table with the rows "name,start,end,size" under one heading, or nothing for
// the tensors of an invented network.
Buffer[] buffers = args is [string path] ? [.. File.ReadLines(path).Skip(1).Select(Parse)] : [.. Invent(count: 200)];

// A color is a byte. Two buffers conflict if they live at the same time, and each takes as many colors as it is large.
ColoringProblem<Buffer> memory = ColoringProblem
    .FromPredicate(buffers, (first, second) => first.Start < second.End && second.Start < first.End)
    .WithWidths(buffer => buffer.Size, alignment: _ => 64);
ColoringResult<Buffer> layout = memory.Solve();
Console.WriteLine($"Result: {layout}");
Console.WriteLine($"Without sharing, they would take {buffers.Sum(buffer => (long)buffer.Size)} bytes.");
foreach (Buffer buffer in buffers.OrderByDescending(buffer => buffer.Size).Take(10))
{
    Console.WriteLine($"{buffer.Name,-12} {buffer.Size,9} bytes at offset {layout[buffer]}");
}

static Buffer Parse(string row)
{
    string[] cells = row.Split(',');
    int Number(int column) => int.Parse(cells[column], CultureInfo.InvariantCulture);
    return new(cells[0], Number(1), Number(2), Number(3));
}

// Most tensors are used up by the next few layers, and one in eight is kept for a later one.
static IEnumerable<Buffer> Invent(int count)
{
    var random = new RandomSource(seed: 1);
    return Enumerable.Range(0, count).Select(layer => new Buffer(
        $"tensor{layer}",
        Start: layer,
        End: layer + 2 + random.Next(random.Next(8) == 0 ? 60 : 4),
        Size: 1024 * (1 + random.Next(256))));
}

/// <summary>A buffer lives from its start until just before its end.</summary>
internal sealed record Buffer(string Name, int Start, int End, int Size);
