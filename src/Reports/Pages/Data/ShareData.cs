namespace Notf.Reports.Pages.Data;

/// <summary>
/// The figures of firms and of their owners, in tables alike, and the rows from which the pages count any part of the market.
/// </summary>
internal static class ShareData
{
    private const string Ownership = "select 1 from ownership";

    private const string Profile = """
        contracts, partners, round(pagerank_centrality, 6) as page_rank, contracts_with_amount, amount,
        round(amount_share, 5) as amount_share, sole_contracts, round(sole_share, 5) as sole_share,
        round(sole_amount_share, 5) as sole_amount_share
        """;

    private const string Place = """
        role, rank, contracts, round(share, 5) as share, first_date, last_date, amount, amount_rank,
        round(amount_share, 5) as amount_share, sole_contracts
        """;

    /// <summary>An attribute with more values is a date, a name or a figure, and no way to divide the market.</summary>
    private const string IsFilter =
        "attribute in (select attribute from contract_attributes group by 1 having count(distinct value) <= 200)";

    public static DataSet[] Sets =>
    [
        new("firms", null,
        [
            .. Figures("institution", ""),
            new("firmSyndicates", "select institution, syndicate_id from institutions where syndicate_id is not null"),
            new("attributeValues", $"select distinct attribute, value from contract_attributes where {IsFilter}"),
        ]),
        new("firmTies", null, Ties("institution", "")),
        new("owners", null, OfOwners(Figures("owner", "_by_owner"))),
        new("ownerTies", null, OfOwners(Ties("owner", "_by_owner"))),
        new("institutions", "institution",
        [
            new("profile", $"select institution, {Profile} from institutions"),
            new("league", $"select institution, {Place} from league_table order by role"),
            new("yearShares", """
                select institution, role, year, contracts, rank, round(share, 5) as share, amount, amount_rank,
                  round(amount_share, 5) as amount_share
                from role_shares where year is not null
                """),
            .. OfOwners(
                new("ownerProfile", $"select owner as institution, {Profile} from owners"),
                new("ownerLeague", $"select owner as institution, {Place} from league_table_by_owner order by role")),
        ]),

        // Loaded only under a filter.
        new("rows", null, ReviewData.Parties),
        new("rowAttributes", null,
            new DataTable("attributes", $"select contract, attribute, value from contract_attributes where {IsFilter}")),
        new("rowOwners", null, OfOwners(
            new DataTable(
                "rowOwners", "select distinct contract, institution, owner from occurrences_by_owner where owner <> institution"))),
    ];

    private static DataTable[] Figures(string firm, string suffix) =>
    [
        new("firmYears", $"select {firm} as institution, role, year, contracts, amount from role_shares{suffix} order by 2, 3, 1"),
        new("roleYears", $"select role, year, contracts, contracts_with_amount from concentration{suffix} order by 1, 2"),
        new("profiles", $"select {firm} as institution, {Profile} from {firm}s"),
    ];

    private static DataTable[] Ties(string firm, string suffix) =>
    [
        new("topPartners", $"""
            select {firm} as institution, role, rank, partner, contracts from top_partners{suffix} where rank <= 3 order by rank, partner
            """),
        new("closestPartners", $"""
            select {firm} as institution, partner, sum(contracts) as contracts from closest_partners{suffix}
            where {firm} < partner group by 1, 2
            """),
    ];

    private static DataTable[] OfOwners(params DataTable[] tables) =>
        Array.ConvertAll(tables, table => table with { OnlyWith = Ownership });
}
