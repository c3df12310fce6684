using System.Globalization;

namespace Notf.Db.Names;

/// <summary>A firm's place in a contract that has a date. The role is given by its key.</summary>
internal sealed record DatedSeat(int Contract, string Role, DateOnly Date);

/// <summary>Reads what institutions do, one at a time and through indexes, so that the cost follows the names asked about.</summary>
internal sealed class ActivityReader(Database database) : IDisposable
{
    private const string Live = "cross join notf_source f on f.id = m.source_id and f.withdrawn_at is null";

    private readonly Statement mentions = database.Prepare(
        $"select sum((select count(*) {LiveMentions.Of("institution", "s.id")})) as mentions "
        + "from notf_institution_spelling s where s.institution_id = ?");

    private readonly Statement contracts = database.Prepare(
        $"""
        select distinct c.contract_id from notf_institution_spelling s
        cross join notf_mention m on m.institution_spelling_id = s.id {Live}
        cross join notf_contract_spelling c on c.id = m.contract_spelling_id
        where s.institution_id = ? limit ?
        """);

    private readonly Statement parties = database.Prepare(
        $"""
        select s.institution_id, r.role_id, o.key as role from notf_contract_spelling c
        cross join notf_mention m on m.contract_spelling_id = c.id {Live}
        cross join notf_institution_spelling s on s.id = m.institution_spelling_id
        cross join notf_role_spelling r on r.id = m.role_spelling_id
        cross join notf_role o on o.id = r.role_id
        where c.contract_id = ?
        """);

    private readonly Statement seats = database.Prepare(
        $"""
        select c.contract_id, o.key as role, m.date from notf_institution_spelling s
        cross join notf_mention m on m.institution_spelling_id = s.id {Live}
        cross join notf_contract_spelling c on c.id = m.contract_spelling_id
        cross join notf_role_spelling r on r.id = m.role_spelling_id
        cross join notf_role o on o.id = r.role_id
        where s.institution_id = ? and m.date is not null limit ?
        """);

    public long Mentions(int institution) => All(mentions.Bind(institution), row => row.Long("mentions"))[0];

    public List<int> Contracts(int institution, int limit) => All(contracts.Bind(institution).Bind(limit), row => row.Int("contract_id"));

    public List<(int Institution, int Role)> Parties(int contract) =>
        All(parties.Bind(contract), row => (row.Int("institution_id"), row.Int("role_id")));

    /// <summary>The contract's parties in the roles with these keys.</summary>
    public List<int> InRoles(int contract, string[] roles) =>
    [
        .. All(parties.Bind(contract), row => (Firm: row.Int("institution_id"), Role: row.Text("role")))
            .Where(party => roles.Contains(party.Role)).Select(party => party.Firm),
    ];

    public List<DatedSeat> DatedSeats(int institution, int limit) => All(seats.Bind(institution).Bind(limit), row =>
        new DatedSeat(row.Int("contract_id"), row.Text("role"), DateOnly.ParseExact(row.Text("date"), "O", CultureInfo.InvariantCulture)));

    public void Dispose()
    {
        mentions.Dispose();
        contracts.Dispose();
        parties.Dispose();
        seats.Dispose();
    }

    private static List<T> All<T>(Statement query, Func<Statement, T> read)
    {
        var rows = new List<T>();
        while (query.Next())
            rows.Add(read(query));
        return rows;
    }
}
