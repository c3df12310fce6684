namespace Notf.Db.Flags;

/// <summary>A flag of the last run, with the names that it had and whether a decision on it is in force.</summary>
internal sealed record PublishedFlag(
    string Id, string Kind, int ContractId, int InstitutionId, int RoleId, double Probability, string Contract, string Institution,
    string Role, bool Decided);

/// <summary>The stored flags, to compare a new run's with.</summary>
internal sealed class PublishedFlags(Database database)
{
    /// <summary>The run that first raised each flag, by its id, in the order in which they are stored.</summary>
    public Dictionary<string, int> FirstRuns()
    {
        var runs = new Dictionary<string, int>();
        using var rows = database.Prepare("select flag_id, first_run_id from notf_flag order by id");
        while (rows.Next())
            runs[rows.Text("flag_id")] = rows.Int("first_run_id");
        return runs;
    }

    public PublishedFlag Find(string id) => database.Query(
        """
        select f.kind, f.contract_id, f.institution_id, f.role_id, f.probability, c.name as contract, i.name as institution, r.name as role,
          exists (select 1 from notf_decision d where d.flag_id = f.flag_id and d.undone_at is null) as decided
        from notf_flag f
        join notf_contract c on c.id = f.contract_id
        join notf_institution i on i.id = f.institution_id
        join notf_role r on r.id = f.role_id
        where f.flag_id = ?
        """,
        row => new PublishedFlag(
            id, row.Text("kind"), row.Int("contract_id"), row.Int("institution_id"), row.Int("role_id"), row.Double("probability"),
            row.Text("contract"), row.Text("institution"), row.Text("role"), row.Bool("decided")),
        id).Single();
}
