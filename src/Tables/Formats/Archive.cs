using System.IO.Compression;
using Notf.Common.Inputs;

namespace Notf.Tables.Formats;

/// <summary>The files in a zip. Each is unpacked to a scratch file of our own, so the names inside never become paths.</summary>
internal static class Archive
{
    private const int MaxEntries = 50_000;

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
            using var member = guard.Run(() => content.Unpack(copy => ZipEntries.Extract(entry, copy, cancellation)));
            yield return (entry.FullName, member);

            // By now a gzipped member has grown to its full size.
            limit.CheckUnpacked(unpacked += member.Length, content.Length);
        }
    }

    private static bool IsInput(ZipArchiveEntry entry) => entry.Name.Length > 0
        && !entry.FullName.Split('/', '\\')
            .Any(part => part is ['.', not '.', ..] or ['~', '$', ..] or "__MACOSX" or "Thumbs.db" or "desktop.ini");
}
