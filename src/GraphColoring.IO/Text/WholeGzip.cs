using System.IO.Compression;

namespace GraphColoring.IO.Text;

/// <summary>
/// Decompresses, and notices a cut-off stream, which <see cref="GZipStream"/> takes for a complete one. A small member of
/// our own is appended to the input: its text comes out only if the last real member ended with its trailer.
/// </summary>
internal sealed class WholeGzip(Stream compressed) : IDisposable
{
    private readonly GZipStream _gzip = new(PullStream.Concat(compressed, Seal()), CompressionMode.Decompress);
    private readonly byte[] _buffer = new byte[1 << 16];
    private int _start, _end;

    private static ReadOnlySpan<byte> SealText => "\0the end of gzip"u8;

    public int Read(Span<byte> destination)
    {
        // The last bytes are held back, since they may be the seal.
        while (_end - _start <= SealText.Length)
        {
            _buffer.AsSpan(_start.._end).CopyTo(_buffer);
            (_start, _end) = (0, _end - _start);
            int read = _gzip.Read(_buffer.AsSpan(_end));
            if (read == 0)
            {
                return _buffer.AsSpan(0, _end).SequenceEqual(SealText) ? 0 : throw new InvalidDataException();
            }

            _end += read;
        }

        int count = Math.Min(destination.Length, _end - _start - SealText.Length);
        _buffer.AsSpan(_start, count).CopyTo(destination);
        _start += count;
        return count;
    }

    public void Dispose() => _gzip.Dispose();

    private static MemoryStream Seal()
    {
        var member = new MemoryStream();
        using (var writer = new GZipStream(member, CompressionLevel.Fastest, leaveOpen: true))
        {
            writer.Write(SealText);
        }

        member.Position = 0;
        return member;
    }
}
