using System.Runtime.CompilerServices;

namespace GraphColoring.Kernels;

/// <summary>Where a table of bytes has its count for each vertex and color. A line holds one color for a block of 64 vertices.</summary>
internal readonly unsafe struct ByteCounts(byte* start, nint blockStride, nint colorStride)
{
    /// <summary>The bits of a byte that are the count, and so the largest count.</summary>
    public const byte Mask = 0x3F;

    public bool Exist => start != null;

    public nint BlockStride => blockStride;

    public nint ColorStride => colorStride;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte* Line(int block, int color) => start + (block * blockStride) + (color * colorStride);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte* Cell(int vertex, int color) => Line(vertex >> 6, color) + (vertex & 63);
}
