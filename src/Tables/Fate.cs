namespace Notf.Tables;

/// <summary>What becomes of a cell, in the words of the note that counts it. A loss is a value that was meant to be stored.</summary>
internal sealed record Fate(string Note, string? Advice = null, bool IsLoss = false)
{
    // The mentions and the rejected rows speak for themselves, so these three have no note.
    public static readonly Fate Stored = new("stored"), Rejected = new("rejected"), Header = new("header");

    public static readonly Fate Unused = new("columns not used");
    public static readonly Fate UnusedFirms = new("columns not used, which seem to hold firms", "--role-column would read them");
    public static readonly Fate UnusedDates = new("columns not used, which hold dates", "--column date=HEADER would read one");
    public static readonly Fate UnusedIdentifiers = new(
        "identifiers not used, as they seem to be those of the contracts or their filers", "--column identifier=HEADER would read them");

    public static readonly Fate NoFirms = new(
        "columns not used, which are headed like a role but hold no firms", "--role-column would read them");
    public static readonly Fate Attribute = new("columns kept as attributes of the contracts");

    public static readonly Fate NewlyKnown = new(
        "columns not used, as in the file's earlier versions", "--column and --replace would read them as dates or identifiers");

    public static readonly Fate Title = new("text above a header passed over");
    public static readonly Fate RepeatedHeader = new("repeated headers passed over");
    public static readonly Fate Total = new("totals passed over");
    public static readonly Fate Remark = new("titles, footers and ruled lines passed over");
    public static readonly Fate OtherTable = new(
        "rows under a header that is not understood passed over", "--column maps a header", IsLoss: true);
    public static readonly Fate NoParty = new("rows that name no party passed over");
    public static readonly Fate Nobody = new("placeholders for nobody passed over");
    public static readonly Fate NoValue = new("placeholders for no value passed over");
    public static readonly Fate Number = new("numbers, dates and ticks in place of firms passed over");
    public static readonly Fate Address = new("addresses and remarks beside firms passed over");
    public static readonly Fate Sentence = new("remarks in place of firms passed over", "write the name alone", IsLoss: true);
    public static readonly Fate Struck = new("struck-out text, and rows that depend on it, passed over");
    public static readonly Fate Reference = new("references to other cells passed over", "write the name out", IsLoss: true);
    public static readonly Fate Error = new("spreadsheet errors passed over", IsLoss: true);
    public static readonly Fate Uncalculated =
        new("formulas with no stored value passed over", "open the workbook in a spreadsheet and save it", IsLoss: true);

    public static readonly Fate BadDate = new("dates left out, not being valid", IsLoss: true);
    public static readonly Fate UnclearDate =
        new("dates left out, as nothing tells day from month", "settle it with --date-order dmy or --date-order mdy", IsLoss: true);

    public static readonly Fate BadCount = new("counts taken as 1, not being numbers from 0 to a billion", IsLoss: true);
    public static readonly Fate BadConfidence =
        new("confidences left out, not being numbers from 0 to 1", "write a percentage with its % sign", IsLoss: true);

    public static readonly Fate BadIdentifier = new("identifiers left out, being malformed or not one for each firm", IsLoss: true);

    // No losses, so that a file which --strict took while these columns were not read is still taken.
    public static readonly Fate BadPage = new("pages left out, not being numbers");
    public static readonly Fate BadAmount = new("amounts left out, not being sums of money");
    public static readonly Fate UnclearAmount =
        new("amounts left out, as nothing tells decimals from thousands", "settle it with --decimal-mark point or --decimal-mark comma");

    public static readonly Fate BadCurrency = new("currencies left out, not being known", "write the ISO 4217 code");

    // These remark on cells that are stored.
    public static readonly Fate Share = new("shares and amounts left out of names");
    public static readonly Fate Wrapped = new("lines joined into one name", "--firm-separator says what parts firms");
    public static readonly Fate SplitInProse = new(
        "split into firms at commas, slashes or \"and\"", "--firm-separator says what parts firms");
    public static readonly Fate MaybeSeveral = new("read as one firm, though they may list several", "--firm-separator would split them");
    public static readonly Fate MaybeHeader = new("rows read as data, though they may head another table", "keep it in a file of its own");
    public static readonly Fate WholeNumber = new("contracts read without the \".0\" of a data frame");
    public static readonly Fate DateLike = new("contracts that look like dates, as ids do after a spreadsheet has converted them");
    public static readonly Fate ShortCusip = new("CUSIPs of fewer than nine digits, as after a spreadsheet has dropped their zeros");
    public static readonly Fate Mended = new("names mended, being UTF-8 once read in a wrong encoding");
    public static readonly Fate Garbled = new(
        "names that look like UTF-8 once read in a wrong encoding, and cannot be mended", "export them again");

    public bool IsNoted => !ReferenceEquals(this, Stored) && !ReferenceEquals(this, Rejected) && !ReferenceEquals(this, Header);
}
