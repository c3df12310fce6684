namespace Notf.Names;

internal static class BuiltInRoles
{
    /// <summary>Each role, then its synonyms. Case, spacing, hyphens and plurals need no entry.</summary>
    public static readonly string[][] All =
    [
        ["issuer", "issuing entity", "issuing trust", "issuer trust"],
        ["depositor"],
        ["sponsor"],
        ["seller", "mortgage loan seller", "loan seller"],
        ["originator", "loan originator", "mortgage loan originator"],
        ["servicer", "primary servicer", "loan servicer"],
        ["master servicer"],
        ["subservicer"],
        ["special servicer"],
        ["backup servicer", "standby servicer"],
        ["trustee"],
        ["indenture trustee"],
        ["owner trustee"],
        ["delaware trustee"],
        ["co-trustee"],
        ["securities administrator", "trust administrator", "certificate administrator"],
        ["administrator"],
        ["custodian", "document custodian"],
        [
            "underwriter", "lead underwriter", "co-underwriter", "managing underwriter", "lead manager", "co-manager", "co-lead manager",
            "joint lead manager", "bookrunner", "joint bookrunner", "sole bookrunner", "lead bookrunner", "book-running manager",
            "joint book-running manager",
        ],
        ["swap counterparty", "swap provider", "interest rate swap provider", "interest rate swap counterparty"],
        ["cap counterparty", "cap provider", "interest rate cap provider", "interest rate cap counterparty"],
        ["insurer", "certificate insurer", "note insurer", "bond insurer"],
        ["guarantor"],
        ["credit risk manager"],
        ["paying agent"],
        ["rating agency"],
        ["purchaser"],
    ];

    /// <summary>A phrase that ends in one of these is taken for a role, though it is not in the vocabulary.</summary>
    public static readonly string[] PartyNouns =
    [
        "accountant", "administrator", "adviser", "advisor", "agency", "agent", "arranger", "auditor", "borrower", "broker", "buyer",
        "coordinator", "counsel", "counterparty", "custodian", "dealer", "depositary", "depositor", "depository", "guarantor", "insurer",
        "issuer", "lender", "lessee", "lessor", "manager", "obligor", "originator", "provider", "purchaser", "registrar", "reviewer",
        "seller", "servicer", "sponsor", "transferee", "transferor", "trustee", "underwriter",
    ];
}
