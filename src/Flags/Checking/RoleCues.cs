namespace Notf.Flags.Checking;

/// <summary>The words that announce the holder of a role, where a kind of document seldom calls it "the" and its title.</summary>
internal static class RoleCues
{
    private static readonly (string Kind, string Role, string[] Phrases)[] All =
    [
        ("loan", "administrative agent", ["as Agent for the", "the Agent shall"]),
        ("loan", "arranger", ["Lead Arranger", "as Arranger"]),
        ("loan", "documentation agent", ["as Documentation Agent"]),
        ("loan", "lender", ["the Bank shall", "the Banks shall"]),
        ("loan", "syndication agent", ["as Syndication Agent"]),
        ("municipal", "bond counsel", ["opinion of Bond Counsel"]),
        ("municipal", "disclosure counsel", ["as Disclosure Counsel"]),
        ("municipal", "municipal advisor", ["as Municipal Advisor", "as Financial Advisor"]),
        ("municipal", "rating agency", ["has assigned a rating", "have assigned ratings", "has assigned its"]),
        ("municipal", "underwriter's counsel", ["for the Underwriter by", "for the Underwriters by"]),
        ("offering", "auditor", ["audited by", "has audited", "as experts in auditing", "as experts in accounting"]),
        ("offering", "issuer", ["We are offering"]),
        ("offering", "issuer's counsel", ["passed upon for us by", "will pass upon the validity", "will be passed upon by"]),
        ("offering", "placement agent", ["exclusive placement agent"]),
        ("offering", "transfer agent", ["transfer agent and registrar for our common", "transfer agent for our common"]),
        ("offering", "underwriter's counsel",
            ["for the underwriters by", "for the placement agent by", "for the sales agent by", "being represented"]),
        ("swap", "counterparty", ["Party B"]),
    ];

    public static string[] Of(string kind, string role) => Array.Find(All, cues => cues.Kind == kind && cues.Role == role).Phrases ?? [];
}
