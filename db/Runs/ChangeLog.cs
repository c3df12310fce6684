using Notf.Db.Model;

namespace Notf.Db.Runs;

/// <summary>Records how a run differs from the one before. A first run has nothing to differ from.</summary>
internal sealed class ChangeLog(Database database, int runId)
{
    private int position;

    public bool IsFirstRun { get; } = !RunRecord.AnySucceeded(database);

    public void Add(string subject, string id, string change, string label, double? before, double? after)
    {
        if (IsFirstRun)
            return;
        database.Insert(new RunChange
        {
            RunId = runId,
            Position = ++position,
            Subject = subject,
            SubjectId = id,
            Change = change,
            Label = label,
            Before = before,
            After = after,
        });
    }
}
