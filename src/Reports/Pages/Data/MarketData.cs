using Notf.Db.Market;
using Notf.Db.Pages;

namespace Notf.Reports.Pages.Data;

/// <summary>
/// What the map and the pages about communities, syndicates and institutions load. A run leaves unchanged rows where they are, so a query
/// orders what its page does not.
/// </summary>
internal static class MarketData
{
    private static readonly DataTable CommunityContracts = new(
        "communityContracts", "select contract, community_id, weight from community_contracts")
    {
        ById = ModelTables.ContractMembersById,
    };

    public static DataSet[] Sets =>
    [
        new("groups", null,
            new("syndicates", """
                select syndicate_id, label, kind, client, parent_id, contracts, clients, first_date, last_date, stability,
                  contracts_with_amount, amount, round(amount_share, 5) as amount_share
                from syndicates order by contracts desc, syndicate_id
                """),
            new("syndicateContracts", "select syndicate_id, contract from syndicate_contracts order by syndicate_id, contract"),
            new("contracts", "select contract, date, client, amount, currency from contracts"),
            new("currencies", "select currency, contracts from currencies order by is_main desc, contracts desc"),
            new("ownership", "select institution, parent, from_date, to_date from ownership order by from_date"),
            new("run", "select run_id, build, hash from runs where status = 'succeeded' order by run_id desc limit 1"),
            new("syndicateSeats", """
                select syndicate_id, institution, role, round(share, 4) as share, round(amount_share, 4) as amount_share
                from syndicate_parties order by syndicate_id, 4 desc, role, institution
                """),
            new("syndicateCommunities", "select syndicate_id, community_id, contracts from syndicate_communities order by 3 desc, 1, 2"),
            new("successions", """
                select syndicate_id, role, from_institution, to_institution, first_contract, date, deals_before, deals_after, last_date,
                  ended, same_owner, round(share, 3) as share
                from successions order by date desc, syndicate_id, role, from_institution, to_institution
                """),
            new("communities", """
                select community_id, label, contracts, institutions, roles, round(density, 4) as density, first_run_id,
                  first_date, last_date, stability
                from communities order by contracts desc, community_id
                """),
            new("communityInstitutions", "select community_id, institution, weight from community_institutions order by 1, 2"),
            new("communityRoles", "select community_id, role, weight from community_roles order by 1, 2"),
            new("communityPartners", """
                select community_id, institution, role, round(share, 3) as share, round(lift, 1) as lift
                from community_partners order by community_id, 4 desc, 5 desc, 2
                """)),
        new("communities", "community_id", CommunityContracts),
        new("contracts", "contract", CommunityContracts, new("attributes", "select contract, attribute, value from contract_attributes")),
        new("institutions", "institution",
            new("topPartners", "select institution, rank, partner, contracts from top_partners where role is null order by rank, partner"),
            new("formerNames", PageQueries.NamesOfMergedFirms),
            new("clientShares", """
                select institution, client, role, contracts, client_contracts, first_date, last_date, contracts_since from client_shares
                order by role
                """),
            new("partnerships", "select institution, role, partner, partner_role, contracts, round(lift, 1) as lift from partnerships"),
            new("standIns", """
                select institution, role, stand_in as partner, syndicate_id, contracts, last_date from stand_ins order by 2, 3, 4
                """)),
    ];
}
