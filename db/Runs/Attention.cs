using Notf.Common;

namespace Notf.Db.Runs;

/// <summary>A reason why a job that ran needs attention. The subject is an input's path, or empty.</summary>
internal sealed record Attention(string Cause, string Subject, string Message, string Since)
{
    public const string NotStored = "not_stored";
    public const string Missing = "missing";
    public const string AllRejected = "all_rejected";
    public const string RowsLost = "rows_lost";
    public const string NoNewInput = "no_new_input";

    public static List<Attention> All(Database database) =>
    [
        .. database.Query(
            "select cause, subject, message, since from notf_attention order by since desc, subject, cause",
            row => new Attention(row.Text("cause"), row.Text("subject"), row.Text("message"), row.Text("since"))),
    ];

    /// <summary>Raises a cause that concerns no one input, or with no message clears it.</summary>
    public static void Set(Database database, string cause, string? message, TimeProvider clock)
    {
        using var transaction = database.WriteBookkeeping();
        var attention = new Attention(cause, "", message ?? "", Timestamp.Now(clock));
        if (message is null)
            attention.Clear(database);
        else
            attention.Raise(database);
        transaction.Commit();
    }

    /// <summary>A cause that stands already keeps its time.</summary>
    public void Raise(Database database, long? sourceId = null) => database.Run(
        """
        insert into notf_attention (cause, subject, message, since, source_id) values (@Cause, @Subject, @Message, @Since, @sourceId)
        on conflict do update set message = excluded.message, source_id = excluded.source_id
        where message <> excluded.message or source_id is not excluded.source_id
        """,
        new { Cause, Subject, Message, Since, sourceId });

    public void Clear(Database database) => database.Execute("delete from notf_attention where cause = ? and subject = ?", Cause, Subject);

    public override string ToString() => Subject.Length == 0 ? Message : $"{Subject}: {Message}";
}
