using Notf.Db;

namespace Notf.Reports.Publishing;

internal static class SyndicateTables
{
    public static void Replace(Database database, int runId, RunResult result, ChangeLog changes)
    {
        var data = result.Data;
        var groups = result.Syndicates.Select(syndicate => new Group(
            syndicate.Label,
            [.. syndicate.Contracts.Select(contract => data.Contracts.Ids[contract])],
            [.. syndicate.Seats.Select(seat => (data.Institutions.Ids[seat.Institution], data.Roles.Ids[seat.Role]))])).ToList();
        var identities = new GroupIdentities(database, "syndicate", runId, changes).Assign(
            groups,
            "select syndicate_id, contract_id from notf_syndicate_contract",
            "select syndicate_id, institution_id, role_id from notf_syndicate_party");

        using var insert = database.Refill("notf_syndicate", "id, label, contracts, first_run_id");
        using var insertParty = database.Refill("notf_syndicate_party", "syndicate_id, institution_id, role_id, share");
        using var insertContract = database.Refill("notf_syndicate_contract", "syndicate_id, contract_id");
        foreach (var (index, syndicate) in result.Syndicates.Index())
        {
            var (id, firstRunId) = identities[index];
            insert.Bind(id).Bind(syndicate.Label).Bind(syndicate.Contracts.Count).Bind(firstRunId).Run();
            foreach (var seat in syndicate.Seats)
                insertParty.Bind(id).Bind(data.Institutions.Ids[seat.Institution]).Bind(data.Roles.Ids[seat.Role]).Bind(seat.Share).Run();
            foreach (var contract in groups[index].Contracts)
                insertContract.Bind(id).Bind(contract).Run();
        }
    }
}
