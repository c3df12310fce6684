using Notf.Common;

namespace Notf.Db.Runs;

/// <summary>How the latest job ended. Unlike `runs`, it also covers nights with nothing to do.</summary>
internal sealed record LastJob(string StartedAt, string FinishedAt, string Outcome, string Message)
{
    public const string Succeeded = "succeeded";
    public const string Skipped = "skipped";
    public const string Empty = "empty";
    public const string Failed = "failed";

    public static LastJob? Read(Database database)
    {
        var note = NotePath(database.Path);
        if (!File.Exists(note))
        {
            return database.Query(
                """
                select value ->> 'StartedAt' as started_at, value ->> 'FinishedAt' as finished_at,
                  value ->> 'Outcome' as outcome, value ->> 'Message' as message
                from notf_state where name = 'last_job'
                """,
                row => new LastJob(row.Text("started_at"), row.Text("finished_at"), row.Text("outcome"), row.Text("message")))
                    .FirstOrDefault();
        }

        // On a full disk the note is left empty.
        var time = Timestamp.Of(File.GetLastWriteTimeUtc(note));
        return new LastJob(time, time, Failed,
            File.ReadAllText(note) is { Length: > 0 } message ? message : "The cause could not be recorded; the disk may be full.");
    }

    /// <summary>Leaves word of a failure beside a database that cannot take it, so that `notf status` still sees it.</summary>
    public static void NoteFailure(string databasePath, string message) => File.WriteAllText(NotePath(databasePath), message);

    public void Save(Database database)
    {
        database.Execute(
            """
            insert or replace into notf_state (name, value)
            values ('last_job', json_object('StartedAt', ?, 'FinishedAt', ?, 'Outcome', ?, 'Message', ?))
            """,
            StartedAt, FinishedAt, Outcome, Message);
        File.Delete(NotePath(database.Path));
    }

    private static string NotePath(string databasePath) => databasePath + ".failed";
}
