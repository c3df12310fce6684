using static Notf.Db.Review.StoredFlag;

namespace Notf.Db.Review;

/// <summary>Finds flags, whether open, decided or no longer raised.</summary>
internal sealed class FlagStore(Database database)
{
    private const string Undecided = "not exists (select 1 from notf_decision d where d.flag_id = x.flag_id and d.undone_at is null)";

    public StoredFlag? Find(string id) => database.Query(
        $"""
        select * from (select {Columns}, verdict as status from notf_decision where flag_id = ?1 and undone_at is null)
        union all select {Columns}, 'open' from notf_flag where flag_id = ?1
        union all select {Columns}, 'open' from notf_past_flag where flag_id = ?1
        union all select * from (select {Columns}, 'open' from notf_decision where flag_id = ?1 order by id desc)
        limit 1
        """,
        Read, id).FirstOrDefault();

    /// <summary>Those of a mistake's flags that the view `flags` still has.</summary>
    public List<StoredFlag> OfMistake(string mistakeId) =>
        Listed("flag_id in (select flag_id from notf_mistake_flag where mistake_id = ?1)", mistakeId);

    /// <summary>The flags that a run is free to group anew.</summary>
    public List<StoredFlag> OutsideDecidedMistakes() =>
        Listed("""
            flag_id not in (
              select f.flag_id from mistakes m cross join notf_mistake_flag f using (mistake_id)
              where m.status in ('confirmed', 'dismissed'))
            """);

    public StoredFlag? FindListed(string id) => Listed("flag_id = ?1", id).FirstOrDefault();

    /// <param name="firstRun">Only those raised from this run on.</param>
    public List<StoredFlag> OpenOn(int institution, int? role, int? firstRun) => database.Query(
        $"""
        select {Columns}, 'open' as status from notf_flag x
        where institution_id = ? and role_id = coalesce(?, role_id) and first_run_id >= coalesce(?, 0) and {Undecided}
        """,
        Read, institution, role, firstRun).ToList();

    /// <summary>Runs since the decision have left the flag out, so it goes back among the open ones from the decision's copy.</summary>
    public void Reopen(int decisionId) => database.Execute(
        $"""
        insert or ignore into notf_flag ({Columns}, {Details})
        select {Columns}, {Details} from notf_decision where id = ? and probability is not null
        """,
        decisionId);

    /// <summary>As <see cref="Reopen"/>, for an action's decisions, but a flag that was no longer raised when decided stays so.</summary>
    public void ReopenThoseOf(int action) => database.Execute(
        $"""
        insert or ignore into notf_flag ({Columns}, {Details}) select {Columns}, {Details} from notf_decision x
        where action_id = ? and probability is not null and {Undecided} and flag_id not in (select flag_id from notf_past_flag)
        """,
        action);

    public int FirstRunSince(string time) =>
        (int)database.Number("select coalesce(max(id), 0) + 1 from notf_run where started_at < ?", time);

    /// <summary>Call before a run replaces the flags, and <see cref="KeepThoseGone"/> afterwards.</summary>
    public void SetAside() => database.Execute($"create temp table earlier_flag as select {Columns}, {Details} from notf_flag");

    /// <summary>A flag is kept for as long as the history has the run that dropped it.</summary>
    public void KeepThoseGone(int runId)
    {
        database.Execute(
            """
            delete from notf_past_flag
            where retired_run_id < (select min(id) from notf_run) or flag_id in (select flag_id from notf_flag)
            """);
        database.Execute(
            $"""
            insert or replace into notf_past_flag ({Columns}, {Details}, retired_run_id)
            select *, ? from earlier_flag x where flag_id not in (select flag_id from notf_flag) and {Undecided}
            """,
            runId);
        database.Execute("drop table earlier_flag");
    }

    private List<StoredFlag> Listed(string condition, params object?[] values) => database.Query(
        $"""
        select {Columns}, 'open' as status from notf_flag x where {condition} and {Undecided}
        union all
        select {Columns}, verdict as status from notf_decision where {condition} and undone_at is null and probability is not null
        """,
        Read, values).ToList();
}
