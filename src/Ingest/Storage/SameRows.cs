using Notf.Db.Sources;
using Notf.Tables;

namespace Notf.Ingest.Storage;

internal static class SameRows
{
    /// <summary>
    /// The sources with a file's content. In partitions such as role=trustee/ and role=seller/, equal bytes are other rows.
    /// </summary>
    public static List<SourceRow> As(SourceStore sources, string sha256, string path) =>
        sources.WithContent(sha256)
            .FindAll(source => source.IsDocument || PartitionFolders.Of(source.Path).SequenceEqual(PartitionFolders.Of(path)));
}
