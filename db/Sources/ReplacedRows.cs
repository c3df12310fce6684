using System.IO.Compression;

namespace Notf.Db.Sources;

/// <summary>
/// Lists the rows that a withdrawn version stated, before a later version takes them over, so that it can still be restored.
/// A list holds each row's id and line as differences from the row before, compressed: an orderly file takes a few bytes.
/// </summary>
internal static class ReplacedRows
{
    /// <summary>Lists the rows of every withdrawn version of the feed that has no list yet.</summary>
    public static void ListAll(Database database, long feedId)
    {
        var unlisted = database.Query(
            """
            select id from notf_source f
            where feed_id = ? and withdrawn_at is not null and not exists (select 1 from notf_replaced_rows r where r.source_id = f.id)
            """,
            row => row.Long("id"), feedId);
        foreach (var id in unlisted.ToList())
        {
            database.Execute(
                "insert into notf_replaced_rows (source_id, mentions, rejected_rows) values (?, ?, ?)",
                id, Pack(Mentions(database, id)), Pack(Rejected(database, id)));
        }
    }

    /// <summary>Every mention that a withdrawn version stated, whoever holds it now.</summary>
    public static IEnumerable<(long Id, int Line)> Mentions(Database database, long sourceId) =>
        Listed(database, "mentions", sourceId) ?? database.Query(
            """
            select m.id as id, m.line + p.line_shift as line from notf_repeat p
            cross join notf_mention m on m.id between p.first_mention_id and p.last_mention_id
            where p.source_id = ?1
            union all
            select id, line from notf_mention where source_id = ?1
            """,
            ReadRow, sourceId);

    public static IEnumerable<(long Id, int Line)> Rejected(Database database, long sourceId) =>
        Listed(database, "rejected_rows", sourceId)
            ?? database.Query("select id, line from notf_rejected_row where source_id = ?", ReadRow, sourceId);

    private static (long Id, int Line) ReadRow(Statement row) => (row.Long("id"), row.Int("line"));

    private static IEnumerable<(long Id, int Line)>? Listed(Database database, string column, long sourceId) =>
        database.Query($"select {column} from notf_replaced_rows where source_id = ?", row => row.Bytes(column), sourceId)
            .FirstOrDefault() is { } packed
            ? Unpack(packed)
            : null;

    private static byte[] Pack(IEnumerable<(long Id, int Line)> rows)
    {
        using var packed = new MemoryStream();
        using (var writer = new BinaryWriter(new BufferedStream(new BrotliStream(packed, CompressionLevel.Optimal))))
        {
            (long Id, int Line) before = default;
            foreach (var row in rows)
            {
                writer.Write(true);
                writer.Write7BitEncodedInt64(ToUnsigned(row.Id - before.Id));
                writer.Write7BitEncodedInt64(ToUnsigned(row.Line - before.Line));
                before = row;
            }

            writer.Write(false);
        }

        return packed.ToArray();
    }

    private static IEnumerable<(long Id, int Line)> Unpack(byte[] packed)
    {
        using var reader = new BinaryReader(new BufferedStream(new BrotliStream(new MemoryStream(packed), CompressionMode.Decompress)));
        for ((long Id, int Line) row = default; reader.ReadBoolean();)
            yield return row = (row.Id + ToSigned(reader.Read7BitEncodedInt64()), row.Line + (int)ToSigned(reader.Read7BitEncodedInt64()));
    }

    // Zigzag coding, which keeps a small negative number short.
    private static long ToUnsigned(long number) => (number << 1) ^ (number >> 63);

    private static long ToSigned(long number) => (number >>> 1) ^ -(number & 1);
}
