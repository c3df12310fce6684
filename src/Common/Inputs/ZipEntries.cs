using System.IO.Compression;

namespace Notf.Common.Inputs;

/// <summary>Unpacks the files in a zip. ZipArchive alone checks neither their length nor their checksum.</summary>
internal static class ZipEntries
{
    private static readonly uint[] CrcSteps = [.. Enumerable.Range(0, 256).Select(value =>
        Enumerable.Range(0, 8).Aggregate((uint)value, (crc, _) => (crc >> 1) ^ ((crc & 1) * 0xEDB88320)))];

    /// <summary>For a workbook or a Word file, whose parts are then read in place.</summary>
    /// <exception cref="InvalidDataException">A part is cut short or damaged.</exception>
    public static void CheckAll(ZipArchive zip, CancellationToken cancellation)
    {
        foreach (var entry in zip.Entries)
            Extract(entry, Stream.Null, cancellation);
    }

    /// <exception cref="InvalidDataException">It is cut short or damaged.</exception>
    public static void Extract(ZipArchiveEntry entry, Stream copy, CancellationToken cancellation)
    {
        using var packed = entry.Open();
        var (buffer, crc, length) = (new byte[64 * 1024], uint.MaxValue, 0L);
        while (length <= entry.Length && packed.Read(buffer) is > 0 and var read)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var value in buffer.AsSpan(0, read))
                crc = CrcSteps[(byte)(crc ^ value)] ^ (crc >> 8);
            copy.Write(buffer, 0, read);
            length += read;
        }

        if (~crc != entry.Crc32 || length != entry.Length)
            throw new InvalidDataException("its checksum is wrong");
    }
}
