namespace Notf.Db;

/// <summary>
/// Counts the writes that changed anything but a job's own records. While it stands still, so do the data, the names,
/// the decisions and the rules: a night needs no tensor to know that, and the pages need not be written again.
/// </summary>
internal static class WriteCount
{
    /// <summary>As released databases have it.</summary>
    private const string StateName = "revision";

    public static long Of(Database database) => database.Number("select value from notf_state where name = ?", StateName);

    public static void Advance(Database database) =>
        database.Execute("insert into notf_state (name, value) values (?, 1) on conflict do update set value = value + 1", StateName);
}
