using System.IO.Compression;

namespace Notf.Common.Inputs;

/// <summary>Unpacks gzip. GZipStream alone ends a file that is cut short without complaint.</summary>
internal static class Gzip
{
    private const string Damaged = "the gzip file is cut short or damaged";

    private static ReadOnlySpan<byte> EndMark => "the end of a whole gzip file"u8;

    public static bool HasMarks(ReadOnlySpan<byte> head) => head is [0x1f, 0x8b, ..];

    /// <summary>Writes what the gzip holds. A member added after its last is only reached if it is whole.</summary>
    /// <param name="packed">A scratch copy that can be written to and sought in, since that member is added to it.</param>
    /// <param name="checkSize">Is given the bytes unpacked so far, and may throw.</param>
    /// <exception cref="InputException">It is cut short or damaged. What was written must be thrown away.</exception>
    public static void Unpack(Stream packed, Stream plain, Action<long> checkSize, CancellationToken cancellation)
    {
        if (packed.Seek(0, SeekOrigin.End) == 0)
            throw new InputException(Damaged);
        using (var member = new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true))
            member.Write(EndMark);
        packed.Position = 0;

        using var gzip = new GZipStream(packed, CompressionMode.Decompress, leaveOpen: true);
        var (buffer, held, total) = (new byte[64 * 1024], 0, 0L);
        try
        {
            while (gzip.Read(buffer.AsSpan(held)) is > 0 and var read)
            {
                cancellation.ThrowIfCancellationRequested();
                var ready = Math.Max(0, held + read - EndMark.Length);
                checkSize(total += ready);
                plain.Write(buffer, 0, ready);
                held += read - ready;
                buffer.AsSpan(ready, held).CopyTo(buffer);
            }
        }
        catch (InvalidDataException)
        {
            throw new InputException(Damaged);
        }

        if (!EndMark.SequenceEqual(buffer.AsSpan(0, held)))
            throw new InputException(Damaged);
    }
}
