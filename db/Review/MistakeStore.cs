using Notf.Db.Model;

namespace Notf.Db.Review;

/// <summary>What the queue shows of a mistake. An id is null where the members differ in it.</summary>
internal sealed record MistakeSummary(string Title, string Action, int Flags, int Contracts, double ExpectedErrors, string Status)
{
    public int? Contract { get; init; }

    public int? Institution { get; init; }

    public int? Role { get; init; }

    public int? NewInstitution { get; init; }

    public int? NewRole { get; init; }
}

/// <summary>A flag in a mistake, with the firm or role that is to take the place of its own.</summary>
internal sealed record MistakeMember(string FlagId, string? LinkedId, int? NewInstitution, int? NewRole)
{
    public StoredFlag AsProposed(StoredFlag flag) =>
        flag with { LinkedId = LinkedId, Replacement = flag.Row.With(NewInstitution, NewRole) };
}

internal sealed class MistakeStore(Database database)
{
    private readonly Dictionary<string, Dictionary<string, MistakeMember>> members = [];

    /// <summary>
    /// By flag id; also of a mistake that a later run has grouped otherwise. Read once, since a file has a line for each member.
    /// </summary>
    public Dictionary<string, MistakeMember> MembersOf(string id) =>
        members.TryGetValue(id, out var known) ? known : members[id] = database.Query(
        "select flag_id, linked_flag_id, new_institution_id, new_role_id from notf_mistake_flag where mistake_id = ?",
        row => new MistakeMember(
            row.Text("flag_id"), row.TextOrNull("linked_flag_id"), row.IntOrNull("new_institution_id"), row.IntOrNull("new_role_id")),
        id).ToDictionary(member => member.FlagId);

    public bool Exists(string id) => database.Any("select 1 from notf_mistake where mistake_id = ?", id);

    public string? Holding(string flagId) => database.Text("select mistake_id from mistake_flags where flag_id = ?", flagId);

    public List<string> OpenIds() => database.Query(
        "select mistake_id from notf_mistake where retired_run_id is null and status = 'open'", row => row.Text("mistake_id")).ToList();

    public void Save(string id, MistakeSummary summary, long revision)
    {
        database.Execute("delete from notf_mistake where mistake_id = ?", id);
        database.Insert(new Mistake
        {
            MistakeId = id,
            Summary = summary.Title,
            Action = summary.Action,
            Flags = summary.Flags,
            Contracts = summary.Contracts,
            ExpectedErrors = summary.ExpectedErrors,
            Status = summary.Status,
            ContractId = summary.Contract,
            InstitutionId = summary.Institution,
            RoleId = summary.Role,
            NewInstitutionId = summary.NewInstitution,
            NewRoleId = summary.NewRole,
            Revision = revision,
        });
    }

    /// <summary>
    /// Marks the open mistakes in which every wrong name has been merged since the run, and every absent row is its other half.
    /// </summary>
    /// <param name="all">False looks only at those that changed in this revision.</param>
    public void MarkMerged(long revision, bool all) => database.Execute(
        $"""
        with settled as materialized (
          select x.mistake_id
          from notf_mistake m
          cross join notf_mistake_flag x on x.mistake_id = m.mistake_id
          cross join notf_flag f on f.flag_id = x.flag_id
          join notf_institution i on i.id = f.institution_id
          left join notf_institution n on n.id = x.new_institution_id
          where {(all ? "m.retired_run_id is null" : "m.revision = ?1")} and +m.status = 'open'
            and not exists (select 1 from notf_decision d where d.flag_id = f.flag_id and d.undone_at is null)
          group by x.mistake_id
          having max(f.kind = 'spurious') and min(case
            when f.kind = 'missing' then x.linked_flag_id is not null
            when n.id is not null then x.new_role_id is null and coalesce(i.stands_for_id, i.id) = coalesce(n.stands_for_id, n.id)
            else x.new_role_id is null and f.junk_name and i.stands_for_id is not null
          end))
        update notf_mistake set merged = mistake_id in settled, revision = ?1
        where coalesce(merged, 0) <> (mistake_id in settled) {(all ? "" : "and revision = ?1")}
        """,
        revision);

    public void AddMember(string id, MistakeMember member) => database.Execute(
        """
        insert or ignore into notf_mistake_flag (mistake_id, flag_id, linked_flag_id, new_institution_id, new_role_id)
        values (?, ?, ?, ?, ?)
        """,
        id, member.FlagId, member.LinkedId, member.NewInstitution, member.NewRole);

    public void DropFlag(string id, string flagId) =>
        database.Execute("delete from notf_mistake_flag where mistake_id = ? and flag_id = ?", id, flagId);

    public void Retire(string id) =>
        database.Execute("update notf_mistake set retired_run_id = (select coalesce(max(id), 0) from notf_run) where mistake_id = ?", id);

    /// <summary>A large mistake is new whenever it gains a member, so keeping them all for long would outgrow the data.</summary>
    public void ForgetThoseRetiredThreeRunsAgo()
    {
        const string Old = "from notf_mistake where retired_run_id <= (select max(id) from notf_run) - 3";
        database.Execute($"delete from notf_mistake_flag where mistake_id in (select mistake_id {Old})");
        database.Execute($"delete {Old}");
    }
}
