namespace Notf.Db.Runs;

/// <summary>What names the published run in an export. Runs of earlier releases have no build and no hash.</summary>
/// <param name="IsBehind">Inputs, names or decisions have been written since, which the views that are always current show.</param>
internal sealed record RunCitation(int RunId, string FinishedAt, string? Build, string? Hash, string Settings, bool IsBehind)
{
    /// <summary>Null before the first run.</summary>
    public static RunCitation? Of(Database database) => database.FirstOrDefault<RunCitation>(
        """
        select id as run_id, finished_at, build, hash, settings, @isBehind as is_behind
        from notf_run where status = 'succeeded' order by id desc limit 1
        """,
        new { isBehind = !RunRecord.StandsOnEveryWrite(database) });

    public IEnumerable<KeyValuePair<string, string>> Fields() => new Dictionary<string, string?>
    {
        ["run_id"] = $"{RunId}",
        ["finished_at"] = FinishedAt,
        ["build"] = Build,
        ["hash"] = Hash,
        ["settings"] = Settings,
        ["changed_since"] = IsBehind ? "yes" : "no",
    }.Where(field => field.Value is not null)!;

    public override string ToString() =>
        $"Run {RunId} of {FinishedAt}" + (Hash is null ? "." : $", Notf {Build}, hash {Hash}.")
        + (IsBehind ? " The database has changed since; `notf run` brings the results up to date." : "");
}
