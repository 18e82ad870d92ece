namespace SurveyFit.IO.Tables;

/// <summary>Bytes that can be read from the start any number of times: a file, or a temporary copy of what is not one.</summary>
internal sealed class Spool(FileStream file) : IDisposable
{
    public long Length => file.Length;

    /// <summary>A temporary file that the action fills and that is gone when the spool is disposed.</summary>
    public static Spool Filled(Action<Stream> fill)
    {
        var file = new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, 1 << 16, FileOptions.DeleteOnClose);
        try
        {
            if (!OperatingSystem.IsWindows())
            {
                // Unlinked at once, so that even a killed process leaves nothing behind.
                File.Delete(file.Name);
            }

            fill(file);
            file.Flush();
            return new(file);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public byte[] Start(int most)
    {
        var bytes = new byte[Math.Min(most, Length)];
        using var stream = Open();
        stream.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>A stream with a position of its own.</summary>
    public Stream Open(long offset = 0) => new View(file) { Position = offset };

    public void Dispose() => file.Dispose();

    private sealed class View(FileStream file) : Stream
    {
        public override bool CanRead => true;

        public override bool CanSeek => true;

        public override bool CanWrite => false;

        public override long Length => file.Length;

        public override long Position { get; set; }

        public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

        public override int Read(Span<byte> buffer)
        {
            var count = RandomAccess.Read(file.SafeFileHandle, buffer, Position);
            Position += count;
            return count;
        }

        public override long Seek(long offset, SeekOrigin origin) =>
            Position = offset + (origin == SeekOrigin.Begin ? 0 : origin == SeekOrigin.Current ? Position : Length);

        public override void Flush()
        {
        }

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
