using Notf.Db.Model;

namespace Notf.Db.Market;

/// <summary>What the last successful run said of the market, by ids, to compare tonight's findings with.</summary>
internal sealed class PublishedMarket(Database database)
{
    /// <summary>Null before the first run.</summary>
    public int? Occurrences { get; } =
        database.FirstOrDefault<int?>("select nonzeros from notf_run where status = 'succeeded' order by id desc limit 1");

    public HashSet<int> Contracts() => [.. database.Query("select contract_id from notf_contract_profile", row => row.Int("contract_id"))];

    public Dictionary<(int Institution, int Role), int> Ranks() => database.Query(
        "select institution_id, role_id, rank from notf_seat", row => ((row.Int("institution_id"), row.Int("role_id")), row.Int("rank")))
        .ToDictionary();

    public List<SyndicateRow> Syndicates() => database.Rows<SyndicateRow>("select * from notf_syndicate");

    public List<SuccessionRow> Successions() => database.Rows<SuccessionRow>("select * from notf_succession");
}
