using Notf.Db.Model;

namespace Notf.Db.Review;

/// <summary>The samples that were drawn, and what checking them found.</summary>
internal sealed class AuditStore(Database database)
{
    private const string LiveMentions = """
        notf_contract_spelling cs
        cross join notf_mention m on m.contract_spelling_id = cs.id
        cross join notf_source f on f.id = m.source_id and f.withdrawn_at is null
        """;

    public int NewestId => (int)database.Number("select max(id) from notf_audit");

    /// <summary>Every contract that a live source has.</summary>
    public List<(int Id, string Key)> Contracts() =>
    [
        .. database.Query(
            $"select c.id, c.key from notf_contract c where exists (select 1 from {LiveMentions} where cs.contract_id = c.id)",
            row => (row.Int("id"), row.Text("key"))),
    ];

    public void Add(Audit audit, IEnumerable<int> contracts)
    {
        database.Insert(audit);
        database.InsertAll(
            contracts.Select((contract, at) => new AuditContract { AuditId = audit.Id, ContractId = contract, Position = at + 1 }));
    }

    public bool IsDrawn(int contract) => database.Any("select 1 from notf_audit_contract where contract_id = ?", contract);

    /// <summary>The audits in which the contract is still to be checked.</summary>
    public List<int> WaitingFor(int contract) => database.Ids(
        """
        select audit_id as id from notf_audit_contract where contract_id = ?1
        except select audit_id from notf_audit_mark where contract_id = ?1 and undone_at is null
        """,
        contract);

    public List<(int Id, int Population)> Audits() =>
        [.. database.Query("select id, population from notf_audit", row => (row.Int("id"), row.Int("population")))];

    public List<AuditMark> Marks(int audit) =>
    [
        .. database.Query(
            "select * from notf_audit_mark where audit_id = ? and undone_at is null order by contract_id",
            row => new AuditMark { Id = row.Int("id"), ContractId = row.Int("contract_id"), Mentions = row.Text("mentions") }, audit),
    ];

    /// <summary>
    /// The contract's rows as its sources write them, which neither a merge nor another delivery of the same rows changes.
    /// </summary>
    public string MentionsOf(int contract) => string.Join(' ', database.Query(
        $"""
        select distinct m.institution_spelling_id || ':' || m.role_spelling_id as pair from {LiveMentions}
        where cs.contract_id = ? order by pair
        """,
        row => row.Text("pair"), contract));

    /// <summary>Compares the contract's rows as they were extracted with those that it has after review.</summary>
    public List<AuditCount> Count(AuditMark mark)
    {
        var extracted = Rows($"""
            select s.institution_id, rs.role_id from {LiveMentions}
            cross join notf_institution_spelling s on s.id = m.institution_spelling_id
            cross join notf_role_spelling rs on rs.id = m.role_spelling_id
            where cs.contract_id = ?
            """);
        var right = Rows("select institution_id, role_id from notf_evidence where contract_id = ?");
        return
        [
            .. extracted.Union(right).GroupBy(row => row.Role).OrderBy(role => role.Key).Select(role => new AuditCount
            {
                MarkId = mark.Id,
                RoleId = role.Key,
                Extracted = role.Count(extracted.Contains),
                Wrong = role.Count(row => !right.Contains(row)),
                Missed = role.Count(row => !extracted.Contains(row)),
            }),
        ];

        HashSet<(int Institution, int Role)> Rows(string sql) =>
            [.. database.Query(sql, row => (row.Int("institution_id"), row.Int("role_id")), mark.ContractId)];
    }

    public List<AuditCount> StoredCounts(int mark) =>
    [
        .. database.Query(
            "select * from notf_audit_count where mark_id = ? order by role_id",
            row => new AuditCount
            {
                MarkId = mark,
                RoleId = row.Int("role_id"),
                Extracted = row.Int("extracted"),
                Wrong = row.Int("wrong"),
                Missed = row.Int("missed"),
            },
            mark),
    ];

    public void ReplaceCounts(int mark, List<AuditCount> counts)
    {
        database.Execute("delete from notf_audit_count where mark_id = ?", mark);
        database.InsertAll(counts);
    }

    public void ReplaceEstimates(int audit, IEnumerable<AuditEstimate> estimates)
    {
        database.Execute("delete from notf_audit_estimate where audit_id = ?", audit);
        database.InsertAll(estimates);
    }
}
