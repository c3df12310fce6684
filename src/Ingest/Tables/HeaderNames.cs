using System.Collections.Frozen;
using System.Text.RegularExpressions;

namespace Notf.Ingest.Tables;

internal enum Field
{
    Contract,
    Institution,
    Role,
    Count,
    Confidence,
    Date,
    Snippet,
}

/// <summary>The headers that are understood without a mapping. Where a table has several for one field, the earliest here is taken.</summary>
internal static partial class HeaderNames
{
    private static readonly FrozenDictionary<(Field, string), int> Ranks = new (Field Field, string Names, string Endings)[]
    {
        // An identifier tells contracts apart better than a name does; for a firm, the name says more.
        (Field.Contract, "contract fc financialcontract deal transaction agreement prospectus security bond issue offering "
            + "document doc filing accession cusip isin series tranche facility",
            "id code number no key name title"),
        (Field.Institution,
            "institution fi financialinstitution party entity firm organization organisation org company participant bank counterparty "
            + "institutions parties entities firms participants name", "name id"),
        (Field.Role, "role roles firole partyrole entityrole institutionrole participantrole "
            + "capacity function relation relationship partytype", "name type label"),
        (Field.Count, "count counts mentions mentioncount occurrences occurrencecount freq n", ""),
        (Field.Confidence, "confidence conf probability prob", "score"),
        (Field.Date, "date contractdate dealdate closingdate issuedate issuancedate dateofissue filingdate datefiled filed dated "
            + "effectivedate pricingdate settlementdate asofdate", ""),
        (Field.Snippet, "snippet excerpt evidence context sentence", ""),
    }
    .SelectMany(entry => entry.Names.Split(' ')
        .SelectMany(name => entry.Endings.Split(' ').Prepend("").Distinct().Select(ending => name + ending))
        .Select((name, rank) => KeyValuePair.Create((entry.Field, name), rank)))
    .DistinctBy(pair => pair.Key).ToFrozenDictionary();

    /// <summary>Lower is better; null when the header does not stand for the field.</summary>
    public static int? Rank(Field field, string header) =>
        Ranks.TryGetValue((field, CellText.Fold(Remark().Replace(header, ""))), out var rank) ? rank : null;

    /// <summary>The role in a header such as "Underwriter 2" or "trustee_name".</summary>
    public static string RoleIn(string header) => Numbering().Replace(header, "");

    [GeneratedRegex(@"[(（\[][^(（\[]*[)）\]]\s*$")]
    private static partial Regex Remark();

    [GeneratedRegex(@"(?<=\p{L})([\s_.-]*names?)?[\s_.#-]{0,3}\d{0,2}$", RegexOptions.IgnoreCase)]
    private static partial Regex Numbering();
}
