using Notf.Db;

namespace Notf.Reports.Pages.Data;

/// <summary>Writes the tables that the pages load on demand. Each large view is read once; types.js describes the rows.</summary>
internal sealed class ReportData
{
    private const int MentionsPerShard = 8000;
    private const int MostContractShards = 256;
    private const int MostOtherShards = 32;
    private const int ContractsKeptTogether = 64;
    private const int PartnersListed = 20;
    private const int RejectedRowsListed = 5000;

    private readonly ReportDraft draft;
    private readonly ViewCopier views;
    private readonly ShardSet byContract;
    private readonly ShardSet byInstitution;
    private readonly ShardSet byCommunity;

    private ReportData(Database database, ReportDraft draft, CancellationToken cancellation)
    {
        this.draft = draft;
        views = new ViewCopier(database, cancellation);
        var wanted = 1 + database.Number("select sum(mentions) from sources where status <> 'withdrawn'") / MentionsPerShard;
        byContract = new ShardSet(draft, "contracts", (int)Math.Min(wanted, MostContractShards), ContractsKeptTogether);
        byInstitution = new ShardSet(draft, "institutions", (int)Math.Min(wanted, MostOtherShards));
        byCommunity = new ShardSet(draft, "communities", (int)Math.Min(wanted, MostOtherShards));
    }

    public static void Write(Database database, long? runId, ReportDraft draft, CancellationToken cancellation)
    {
        var data = new ReportData(database, draft, cancellation);

        // Groups come first: that numbers a syndicate's contracts together, so a flag and its comparables tend to share a file.
        data.WriteGroups();
        data.WriteQueue(runId);
        data.WriteInputs();
        var partnerships = data.WriteParties(cancellation);
        data.WriteMentions();
        data.WriteNames(partnerships);
    }

    private void WriteGroups()
    {
        var groups = new ShardSet(draft, "groups");
        views.Copy(groups, "syndicates", "select syndicate_id, label, contracts from syndicates order by contracts desc, syndicate_id");
        views.Copy(groups, "syndicateContracts", "select syndicate_id, contract from syndicate_contracts order by syndicate_id, contract");
        views.Copy(groups, "syndicateSeats", """
            select syndicate_id, institution, role, round(share, 4) as share from syndicate_parties order by syndicate_id, 4 desc, role, institution
            """);
        views.Copy(groups, "communities", """
            select community_id, label, contracts, institutions, roles, round(density, 4) as density, first_run_id
            from communities order by contracts desc, community_id
            """);
        views.Copy(groups, "communityInstitutions", "select community_id, institution, weight from community_institutions");
        views.Copy(groups, "communityRoles", "select community_id, role, weight from community_roles");
        groups.Finish();

        byCommunity.BeginTable("communityContracts", views.Columns("contract", "community_id", "weight"));
        views.Copy(byContract, "communityContracts", "select contract, community_id, weight from community_contracts",
            row => byCommunity.AddAt((int)(long)row[1]!, row));
        byCommunity.Finish();
    }

    private void WriteQueue(long? runId)
    {
        var queue = new ShardSet(draft, "queue");
        views.Copy(queue, "flags", """
            select flag_id as id, kind, contract, institution, role, probability, status,
              flag_id in (select subject_id from changes where run_id = ? and subject = 'flag' and change = 'new') as is_new, linked_flag_id
            from flags order by probability desc, flag_id
            """, values: [runId]);
        views.Copy(queue, "suggestions", """
            select suggestion_id as id, institution, same_as, similarity, reason, status, reviewer, decided_at, note
            from name_suggestions order by similarity desc, suggestion_id
            """);
        views.Copy(queue, "decisions", "select flag_id, reviewer, decided_at, note, undone_at from decisions");
        queue.Finish();

        views.Copy(byContract, "explanations", "select contract, flag_id, reason, suggestion from flags");
        views.Copy(byContract, "comparables", """
            select f.contract, flag_id, x.contract as comparable, round(x.similarity, 3) as similarity, x.has_seat
            from flags f join flag_comparables x using (flag_id)
            """);
    }

    private void WriteInputs()
    {
        var inputs = new ShardSet(draft, "inputs");
        views.Copy(inputs, "sources", """
            select source, format, ingested_at, status, mentions, rejected_rows, problem from sources order by source_id desc
            """);
        views.Copy(inputs, "rejectedRows", """
            select source, line, reason, substr(text, 1, 300) as text from rejected_rows order by source_id desc, line limit ?
            """, values: [RejectedRowsListed]);
        inputs.Finish();
    }

    private Partnerships WriteParties(CancellationToken cancellation)
    {
        var pairs = new List<(int Contract, int Institution)>();
        byInstitution.BeginTable("parties", views.Columns("contract", "institution", "role"));
        views.Copy(byContract, "parties", "select contract, institution, role, count from occurrences", row =>
        {
            byInstitution.AddAt((int)row[1]!, row.AsSpan(0, 3));
            pairs.Add(((int)row[0]!, (int)row[1]!));
        });

        var partnerships = new Partnerships(pairs);
        byInstitution.BeginTable("partners", views.Columns("institution", "partner", "contracts"));
        foreach (var (institution, partner, contracts) in partnerships.Closest(PartnersListed, cancellation))
            byInstitution.Add(institution, partner, contracts);
        return partnerships;
    }

    private void WriteMentions()
    {
        var otherSpellings = new HashSet<(int Institution, string Spelling)>();
        views.Copy(byContract, "mentions", """
            select contract, institution, role, source, line, nullif(institution_as_written, institution) as institution_as_written,
              nullif(role_as_written, role) as role_as_written, substr(snippet, 1, 1000) as snippet, page, confidence
            from mentions
            """, row =>
        {
            if (row[5] is string spelling)
                otherSpellings.Add(((int)row[1]!, spelling));
        });
        byContract.Finish();

        byInstitution.BeginTable("spellings", views.Columns("institution", "spelling"));
        foreach (var (institution, spelling) in otherSpellings)
            byInstitution.Add(institution, spelling);
        byInstitution.Finish();
    }

    private void WriteNames(Partnerships partnerships)
    {
        var names = new ShardSet(draft, "names");
        WriteList(views.Contracts, partnerships.InstitutionsIn);
        WriteList(views.Institutions, partnerships.ContractsOf);
        WriteList(views.Roles);
        WriteList(views.Sources);
        names.BeginTable("shards", views.Columns("name", "count", "block"));
        foreach (var set in new[] { byContract, byInstitution, byCommunity })
            names.Add(set.Name, set.Count, set.Block);
        names.Finish();

        void WriteList(NameCodes codes, Func<int, int>? size = null)
        {
            names.BeginTable(codes.Kind, views.Columns("name", "size"));
            for (var code = 0; code < codes.Names.Count; code++)
                names.Add(codes.Names[code], size?.Invoke(code));
        }
    }
}
