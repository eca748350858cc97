namespace GraphColoring.IO.Text;

/// <summary>A stream that can only be read, through a function.</summary>
internal sealed class PullStream(Func<Span<byte>, int> read) : Stream
{
    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>One stream after another.</summary>
    public static PullStream Concat(Stream first, Stream second) =>
        new(buffer => first.Read(buffer) is > 0 and var count ? count : second.Read(buffer));

    public override int Read(Span<byte> buffer) => buffer.IsEmpty ? 0 : read(buffer);

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
