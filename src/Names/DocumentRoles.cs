namespace Notf.Names;

/// <summary>
/// Roles and titles that hold in documents alone. A table keeps its own words for them: its "Lead Arranger" stays "lead arranger".
/// </summary>
internal static class DocumentRoles
{
    /// <summary>Each role, then its titles with commas between.</summary>
    public static readonly (string Role, string Titles)[] All =
    [
        ("sponsor", "retaining sponsor"),
        ("seller", "mortgage asset seller, receivables seller"),
        ("originator", "mortgage originator"),
        ("servicer", "mortgage loan servicer, interim servicer, underlying servicer"),
        ("master servicer", "general master servicer"),
        ("subservicer", "primary subservicer"),
        ("special servicer", "general special servicer"),
        ("trustee", "certificate trustee, corporate trustee, bond trustee, master trust trustee"),
        ("indenture trustee", "note trustee"),
        ("paying agent", "certificate paying agent, note paying agent, bond paying agent"),
        ("underwriter", "book-running lead manager, book manager, senior manager, bookrunning underwriter, senior managing underwriter"),
        ("swap counterparty", "currency swap counterparty"),
        ("cap counterparty", "cap contract counterparty, corridor counterparty, corridor provider, corridor contract counterparty, "
            + "yield maintenance provider, yield maintenance counterparty, yield maintenance agreement provider"),
        ("insurer", "pool insurer, mortgage insurer, credit enhancer, insurance provider, municipal bond insurer"),
        ("guarantor", "subsidiary guarantor, parent guarantor, corporate guarantor, company guarantor, performance guarantor"),
        ("custodian", "collateral custodian, master custodian"),
        ("owner trustee", "issuer owner trustee"),
        ("transferor", ""),
        ("asset representations reviewer", "asset representation reviewer"),
        ("collateral agent", "trust collateral agent, notes collateral agent, master collateral agent, security agent, collateral trustee"),
        ("calculation agent", ""),
        ("registrar", "certificate registrar, note registrar, bond registrar, security registrar"),
        ("account bank", ""),
        ("borrower", "subsidiary borrower, parent borrower, foreign borrower, domestic borrower, foreign subsidiary borrower, US borrower, "
            + "Canadian borrower, UK borrower, designated borrower, additional borrower, new borrower, borrowing subsidiary"),
        ("lender",
            "revolving lender, revolving credit lender, term lender, term loan lender, new lender, additional lender, increasing lender, "
            + "continuing lender, consenting lender, extending lender, original lender"),
        ("administrative agent",
            "facility agent, agent bank, general administrative agent, global administrative agent, US administrative agent"),
        ("syndication agent", "syndications agent"),
        ("documentation agent", "document agent"),
        ("arranger", "mandated lead arranger, arranged by"),
        ("issuing bank", "issuing lender, fronting bank, fronting lender, L/C issuer, L/C bank, L/C issuing bank, letter of credit issuer, "
            + "letter of credit bank, letter of credit issuing bank, issuer of letters of credit, issuer of the letters of credit"),
        ("swingline lender", "swingline bank, swing lender, swing loan lender, swing bank, swingline loan lender"),
        ("municipal advisor", "municipal adviser"),
        ("bond counsel", "note counsel"),
        ("disclosure counsel", ""),
        ("underwriter's counsel", "underwriter counsel, counsel to the underwriter, counsel for the underwriter, counsel to underwriter, "
            + "counsel to the placement agent, counsel for the placement agent, counsel to the sales agent, counsel for the sales agent"),
        ("escrow agent", "escrow holder, escrow bank, escrow trustee, refunding escrow agent"),
        ("counterparty", ""),
        ("auditor", "registered public accounting firm"),
        ("issuer's counsel", "issuer counsel, counsel to the issuer, counsel for the issuer"),
        ("transfer agent", ""),
        ("sales agent", ""),
        ("placement agent", ""),
        ("selling agent", ""),
        ("remarketing agent", ""),
        ("investment adviser", "investment advisor"),
    ];
}
