using System.Collections.Frozen;
using System.Text.RegularExpressions;
using Notf.Names;
using Notf.Tables.Values;

namespace Notf.Tables.Headers;

/// <summary>Judges by its values whether a column tells contracts apart.</summary>
internal sealed partial class ContractColumns(Layout layout, HeaderWords words)
{
    /// <summary>"Security", "Issue" and "Facility" as often head the kind of a deal, which is written in these words alone.</summary>
    private static readonly FrozenSet<string> KindWords = (
        "secured unsecured senior junior subordinated mezzanine first second 1st 2nd lien pledge charge guaranteed collateralized "
        + "mortgage term loan loans revolver revolving credit facility rcf tl tlb bridge bond bonds note notes debenture debentures "
        + "convertible common preferred ordinary stock share shares equity debt ipo follow on secondary primary public private placement "
        + "rights new money refunding refinancing merger acquisition buyout fixed floating rate general obligation revenue green social "
        + "isda lma gmra master agreement indenture "
        + "abs rmbs cmbs clo asset assets backed all receivables property and yes no").Split(' ').ToFrozenSet();

    private static readonly string[] Principals = ["issuer", "borrower", "obligor"];

    /// <summary>Whether a column whose header may stand for the contracts has values that agree.</summary>
    public bool Agrees(int column)
    {
        var (header, profile) = (CellText.Fold(HeaderNames.Unnumbered(layout.Names[column].Meaning)), layout.Profile(column));
        if (!LooseHeader().IsMatch(header))
            return true;
        if (header is "deals" or "contracts" or "transactions" && profile.IsMostly(ValueKind.Number))
            return !profile.Values.TrueForAll(value => value.Length <= 4);
        if (profile.IsMostly(ValueKind.YesOrNo) || profile.Values.Count(IsKindOfDeal) * 3 > profile.Values.Count * 2)
            return false;

        // Beside a facility, the security is what backs it.
        if (header == "security"
            && Array.Exists(layout.Names, name => CellText.Fold(name.Meaning) is "facility" or "facilityname" or "loan")
            && !profile.IsMostly(ValueKind.Code))
        {
            return false;
        }

        // A deal may have several borrowers, and a spreadsheet may have turned its id into a date.
        return header is "deal" or "document" or "doc" || !(profile.IsMostly(ValueKind.Date) || JoinsDeals(column));
    }

    /// <summary>Of the columns, one that identifies the deals though its header is not among the known ones; -1 if none does.</summary>
    public int Identifying(IEnumerable<int> columns) => columns
        .Select(column => (Column: column, Words: HeaderNames.WordsOf(layout.Names[column].Meaning)))
        .Select(entry => (entry.Column, Rank: Rank(entry.Column, entry.Words)))
        .Where(entry => entry.Rank > 0).OrderByDescending(entry => entry.Rank).Select(entry => entry.Column).FirstOrDefault(-1);

    private static bool IsKindOfDeal(string value) => Folding.Words(value) is { Count: > 0 } parts && parts.TrueForAll(KindWords.Contains);

    [GeneratedRegex("^(deal|transaction|agreement|security|bond|issue|offering|document|doc|filing|series|tranche|facility|contracts)s?$")]
    private static partial Regex LooseHeader();

    [GeneratedRegex("""
        ^( (loan|project|issuance|ipo|deal|bond|issue|contract|transaction|facility|security|offering|prospectus|agreement)
           (?<id>ref|reference|identifier|id|code|number|no|num)?(name|title)?
         | (source)?(file|pdf)(name)? | source(doc|document) | (?<id>(.+)?(cusip|isin)(code|number|no|9)?) )$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex DealHeader();

    /// <summary>Words that make an id someone else's than the deal's.</summary>
    [GeneratedRegex(@"\b(phone|tel|telephone|fax|zip|post|postal|tax|vat|row|line|serial|page|sic|naics|account|user|country|state|of)\b")]
    private static partial Regex OtherId();

    /// <summary>Whether rows with one value mostly have different issuers or borrowers.</summary>
    private bool JoinsDeals(int column) => layout.Parties.Exists(party => party.RoleColumn < 0
        && Principals.Contains(RoleVocabulary.KeyOf(party.Role!)) && layout.Names[party.Firm].Scope == layout.Names[column].Scope
        && layout.Variation(party.Firm, within: column) is var (varying, repeated) && varying >= 2 && varying * 2 > repeated);

    private int Rank(int column, List<string> header)
    {
        var profile = layout.Profile(column);
        var isUnique = profile.Distinct * 10 >= profile.Values.Count * 9;
        if (header.Count == 0 || profile.Values.Count == 0 || profile.Values.Count * 10 < layout.RowsWithFirms * 9
            || profile.IsMostly(ValueKind.Date, ValueKind.YesOrNo, ValueKind.Contact, ValueKind.Role) || CountsRows(profile.Values)
            || profile.Values.Count(IsKindOfDeal) * 2 > profile.Values.Count || JoinsDeals(column))
        {
            return 0;
        }

        if (DealHeader().Match(string.Concat(header)) is { Success: true } deal)
        {
            // Under "Loan" may stand its size.
            var isNamed = header.Count > 1 || deal.Groups["id"].Success || !profile.IsMostly(ValueKind.Number);
            return !isNamed ? 0 : deal.Groups["id"].Success ? 4 : isUnique || !layout.IsWide || layout.Parties.Count == 1 ? 2 : 0;
        }

        // With a row for each party, what differs in each row is the row's or the firm's id. A ticker is a firm's, and gets reused.
        var owner = string.Join(' ', header[..^1]);
        var isId = header[^1] is "number" or "no" or "nr" or "id" or "code" or "ref" or "reference" or "identifier";
        return isId && isUnique && layout.IsWide && layout.Parties.Count > 1 && words.RoleOf(owner) is null && !OtherId().IsMatch(owner)
            && HeaderNames.Rank(Field.Institution, owner) is null ? 3 : 0;
    }

    /// <summary>Another file would count from 1 too, and its deals would be taken for these.</summary>
    private static bool CountsRows(List<string> values) =>
        values.TrueForAll(value => value.Length <= 3 && value.All(char.IsAsciiDigit)) && values.Exists(value => value is "0" or "1");
}
