using Notf.Db.Pages;

namespace Notf.Reports.Pages.Data;

/// <summary>What the queue and the pages of contracts, rules and History load.</summary>
internal static class ReviewData
{
    public const string Mistakes = """
        select mistake_id as id, summary, action, flags, probability, round(expected_errors, 2) as expected_errors, status,
          contract, institution, role, new_institution, new_role, merged
        from mistakes
        """;

    public const string MostFixedFirst = "order by mistakes.expected_errors desc, mistake_id";

    public const string Flags = $"""
        select flag_id as id, mistake_id, kind, contract, institution, role, probability, status,
          first_run_id = (select iif(count(*) > 1, max(run_id), 0) from runs where status = 'succeeded') as is_new,
          linked_flag_id, new_institution, new_role,
          case when status <> 'open' then (select d.action_id {DecisionInForce}) end as action_id,
          case when status <> 'open' then (select d.reviewer {DecisionInForce}) end as reviewer,
          case when status <> 'open' then (select d.note {DecisionInForce}) end as note,
          case when status = 'confirmed' then (select x.new_institution {Correction}) end as corrected_institution,
          case when status = 'confirmed' then (select x.new_role {Correction}) end as corrected_role
        from flags cross join mistake_flags using (flag_id)
        """;

    /// <summary>As mistakes. Those that a reviewer has filled or dismissed are among them, with the action that did it.</summary>
    public const string Gaps = """
        select format('g-%d-%d', x.contract_id, x.role_id) as id, format('Find the %s of %s', r.name, c.name) as summary, 'gap' as action,
          0 as flags, x.probability, round(x.probability, 2) as expected_errors, c.name as contract, r.name as role, x.reason,
          case when x.filled_by then 'confirmed' when x.dismissed_by then 'dismissed' else 'open' end as status, a.id as action_id,
            a.reviewer
        from (
          select *,
            (select max(action_id) from notf_decision_today d
             where d.contract_id = g.contract_id and d.ruled_role_id = g.role_id and d.keeps_row and d.undone_at is null) as filled_by,
            (select max(action_id) from notf_gap_dismissal d
             where d.contract_id = g.contract_id and d.role_id = g.role_id and d.undone_at is null) as dismissed_by
          from notf_gap g) x
        join notf_contract c on c.id = x.contract_id
        join notf_role r on r.id = x.role_id
        left join notf_action a on a.id = coalesce(x.filled_by, x.dismissed_by)
        order by x.probability desc, c.name, r.name
        """;

    public const string Suggestions = """
        select suggestion_id as id, institution, same_as, similarity, reason, status, reviewer, decided_at, note,
          (select max(v.action_id) from notf_suggestion_verdict v where v.suggestion_id = s.suggestion_id
            and v.undone_at is null) as action_id
        from name_suggestions s
        """;

    public const string Totals = $"""
        select ({PageQueries.ReviewRevision}) as revision, (select count(*) from mistakes where status = 'open') as mistakes,
          (select count(*) from gaps) as gaps, (select count(*) from name_suggestions where status = 'open') as names
        """;

    private const string DecisionInForce = "from notf_decision d where d.flag_id = flags.flag_id and d.undone_at is null";

    /// <summary>What a reviewer put in the place of a flagged row, rather than what Notf proposed.</summary>
    private const string Correction =
        "from notf_replacement x join notf_action a on a.id = x.action_id where x.flag_id = flags.flag_id and a.kind = 'change'";

    private const string Corrections = """
        select contract, institution, role, action, flag_id, action_id, reviewer, decided_at, rule_id, source, line, page from corrections
        """;

    private static readonly DataTable Mentions = new("mentions", """
        select contract, institution, role, source, line, nullif(institution_as_written, institution) as institution_as_written,
          nullif(role_as_written, role) as role_as_written, substr(snippet, 1, 1000) as snippet, page, confidence, rule
        from mentions
        """)
    {
        IsInput = true,
        OnDisk = (report, table) => MentionCopier.Copy(report, table).Write(report, Parties!),
    };

    public static readonly DataTable Parties = new("parties", "select contract, institution, role, count from occurrences")
    {
        IsInput = true,
        CopiedWith = Mentions,
    };

    public static DataSet[] Sets =>
    [
        new("queue", null, new("totals", Totals), new("mistakes", $"{Mistakes} {MostFixedFirst}"), new("flags", Flags), new("gaps", Gaps)),
        new("suggestions", null, new DataTable("suggestions", $"{Suggestions} order by similarity desc, suggestion_id")),
        new("receipts", null,
            new DataTable("receipts", "select key, outcome, iif(outcome = 'refused', message, null) as message from receipts")),
        new("history", null,
            new("actionTotal", "select count(*) as total from actions"),
            new("actions", """
                select action_id, reviewer, decided_at, summary, note, remarks, taken_back_by from actions
                  order by action_id desc limit 5000
                """)),
        new("actionRows", "action_id", new DataTable("actionRows", """
            select action_id, contract, institution, role, kind, decision from decisions where action_id is not null
            """)),
        new("rules", null,
            new("rules", """
                select rule_id as id, summary, rows_removed, flags_decided, reviewer, made_at, note, undone_at, undone_by, action_id
                from rules order by undone_at is not null, made_at desc
                """),
            new("latestCorrections", $"{Corrections} order by decided_at desc limit 1000")),
        new("contracts", "contract",
            new("explanations", "select contract, flag_id, reason from flags"),
            new("weights", PageQueries.Weights) { ById = PageQueries.WeightsById },
            new("comparables", PageQueries.Comparables) { ById = PageQueries.ComparablesById },
            new("rulings", "select contract, flag_id, reviewer, decided_at, note from decisions where undone_at is null"),
            new("corrections", Corrections),
            new("rowActions", "select contract, institution, role, action_id from notf_row_action where contract is not null"),
            new("amounts", "select * from contract_amounts"),
            new("checked", """
                select distinct c.name as contract
                from notf_pairing p
                join notf_contract_spelling s on s.id = p.contract_spelling_id
                join notf_contract c on c.id = s.contract_id
                """),
            new("passages", null) { OnDisk = FlagPassages.Write },
            Mentions,
            Parties),
        new("evidence", "text_id", new DataTable("evidenceTexts", PageQueries.EvidenceTexts)),
        new("institutions", "institution",
            Parties,
            new("spellings", PageQueries.OtherSpellings),
            new("keptRows", "select contract, institution, role from notf_row_action where keeps_row")),
        new("vocabulary", null,
            new("knownInstitutions", PageQueries.Directory("institution", size: "contracts")),
            new("knownRoles", PageQueries.KnownRoles)),
    ];

    /// <summary>A condition on `flags`. With one on a join with `mistake_flags`, SQLite would read every flag.</summary>
    public static string IsMemberOf(string mistakes) => $"flag_id in (select flag_id from mistake_flags where mistake_id in ({mistakes}))";
}
