using System.Text.RegularExpressions;

namespace Notf.Documents.Language;

/// <summary>What a name tells of the firm's business.</summary>
internal static partial class FirmNames
{
    public static bool IsBank(Name name) => Bank().IsMatch(name.Text) && !HoldingCompany().IsMatch(name.Text);

    public static bool IsFinancial(Name name) => IsBank(name) || Financial().IsMatch(name.Text);

    public static bool IsDealer(Name name) => Dealer().IsMatch(name.Text);

    public static bool IsInsurer(Name name) => Insurer().IsMatch(name.Text);

    public static bool IsLawFirm(Name name) => LawFirm().IsMatch(name.Text);

    /// <summary>
    /// Clearing systems, central banks, regulators and benchmark administrators, which every document names and no deal chooses.
    /// </summary>
    public static bool IsMarketUtility(Name name) => MarketUtility().IsMatch(name.Text);

    /// <summary>The agencies that rate most deals go by these names alone, as in "Fitch: AAA".</summary>
    public static bool IsRatingAgency(Name name) => RatingAgency().IsMatch(name.Text);

    [GeneratedRegex(@"bank(?!rupt|ers? life|s\b|shares)|\b(?:banc[oa]\b|banque|caisse|branch$|n\.? ?a\b\.?$|national association"
        + @"|trust co|f\.?s\.?b|girozentrale)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Bank();

    [GeneratedRegex(@"(?<!banking|\bof \w+),? (?:corp|corporation|inc|incorporated|holdings?|group)\.?$", RegexOptions.IgnoreCase)]
    private static partial Regex HoldingCompany();

    [GeneratedRegex(@"\b(?:bank|banc|capital|cr[eé]dit|financ|fund|lending|loan|securities|trust|invest|insurance|assurance|life\b"
        + @"|clo\b|cdo\b|partners|asset|markets"
        + @"|commercial|commitment|income|debt|mortgage|savings|brothers|agency|& co\b|a\.?g\b|s\.?a\b|n\.?v\b|plc\b)|corp (?:usa"
        + @"|north)", RegexOptions.IgnoreCase)]
    private static partial Regex Financial();

    [GeneratedRegex(@"\b(?:securities|capital|markets|financial|brokerage|investments?)\b|(?:&|and) (?:co|company|associates)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex Dealer();

    [GeneratedRegex(@"\b(?:assur|insur|guarant|indemn|mutual|surety)", RegexOptions.IgnoreCase)]
    private static partial Regex Insurer();

    [GeneratedRegex(@"\b(?:l\.?l\.?p|p\.?l\.?l\.?c|p\.?c|p\.a|l\.?p\.?a|(?-i:P\.L\.C))\.?$", RegexOptions.IgnoreCase)]
    private static partial Regex LawFirm();

    [GeneratedRegex(@"\b(?:deposit[oa]ry|(?:securities|income|options|and|&) clearing|clearing (?:house|system|agency)|settlement"
        + @"|clearstream|euroclear|cede|benchmark|reserve (?:bank|board|system)"
        + @"|central bank|deposit insurance"
        + @"|exchange commission|rulemaking|cusip|registration systems|revenue service|bankers.? association"
        + @"|stock (?:exchange|market)|nasdaq|nyse|(?:derivatives|dealers|markets?) association)\b|^(?:dtcc?"
        + @"|isda)$", RegexOptions.IgnoreCase)]
    private static partial Regex MarketUtility();

    [GeneratedRegex(@"^(?:moody|fitch|kroll|kbra|dbrs|morningstar|s ?& ?p\b|standard (?:&|and) poor)"
        + @"|^(?!insured|uninsured|underlying|enhanced|program|bond |credit |expected).+ rating(?:s| agency| services?)\b",
            RegexOptions.IgnoreCase)]
    private static partial Regex RatingAgency();
}
