using System.IO.Compression;
using Notf.Common.Inputs;

namespace Notf.Tables.Formats;

/// <summary>The files in a zip. Each is unpacked to a scratch file of our own, so the names inside never become paths.</summary>
internal static class Archive
{
    private const int MaxEntries = 50_000;

    private static readonly uint[] CrcSteps = [.. Enumerable.Range(0, 256).Select(value =>
        Enumerable.Range(0, 8).Aggregate((uint)value, (crc, _) => (crc >> 1) ^ ((crc & 1) * 0xEDB88320)))];

    public static bool HasMarks(Content content) => content.Head is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..];

    /// <exception cref="InputException">It is damaged, or would unpack beyond the limits.</exception>
    public static ZipArchive Open(Content content, SizeLimit limit, CancellationToken cancellation) =>
        new Guard("it is a damaged workbook or zip file", cancellation).Run(() =>
        {
            var zip = new ZipArchive(content.Open());
            if (zip.Entries.Count > MaxEntries)
                throw new InputException($"it holds more than the limit of {MaxEntries:N0} files; unpack it first");
            limit.CheckUnpacked(zip.Entries.Sum(entry => entry.Length), content.Length);
            return zip;
        });

    /// <summary>In the order of their names, without what file managers add. Each content lasts until the next is asked for.</summary>
    public static IEnumerable<(string Name, Content Content)> Members(Content content, SizeLimit limit, CancellationToken cancellation)
    {
        using var zip = Open(content, limit, cancellation);
        var unpacked = 0L;
        foreach (var entry in zip.Entries.Where(IsInput).OrderBy(entry => entry.FullName, StringComparer.Ordinal))
        {
            if (entry.IsEncrypted)
                throw new InputException("the zip file is protected by a password; unpack it first");
            var guard = new Guard($"{entry.FullName}: it cannot be unpacked from the zip file", cancellation);
            using var member = guard.Run(() => content.Unpack(copy => Extract(entry, copy, cancellation)));
            yield return (entry.FullName, member);

            // By now a gzipped member has grown to its full size.
            limit.CheckUnpacked(unpacked += member.Length, content.Length);
        }
    }

    private static bool IsInput(ZipArchiveEntry entry) => entry.Name.Length > 0
        && !entry.FullName.Split('/', '\\').Any(part => part is ['.', not '.', ..] or ['~', '$', ..] or "__MACOSX" or "Thumbs.db" or "desktop.ini");

    /// <summary>ZipArchive does not check what it unpacks.</summary>
    private static void Extract(ZipArchiveEntry entry, Stream copy, CancellationToken cancellation)
    {
        using var packed = entry.Open();
        var (buffer, crc) = (new byte[64 * 1024], uint.MaxValue);
        while (copy.Position <= entry.Length && packed.Read(buffer) is > 0 and var read)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var value in buffer.AsSpan(0, read))
                crc = CrcSteps[(byte)(crc ^ value)] ^ (crc >> 8);
            copy.Write(buffer, 0, read);
        }

        if (~crc != entry.Crc32 || copy.Position != entry.Length)
            throw new InvalidDataException("its checksum is wrong");
    }
}
