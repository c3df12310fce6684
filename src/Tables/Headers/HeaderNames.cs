using System.Collections.Frozen;
using System.Text.RegularExpressions;
using Notf.Names;

namespace Notf.Tables.Headers;

internal enum Field
{
    Contract,
    Institution,
    Role,
    Count,
    Confidence,
    Date,
    Snippet,
    Identifier,
    Document,
    Page,

    /// <summary>Another name for the snippet.</summary>
    Quote,
    Amount,
    Currency,
}

/// <summary>
/// The headers that are understood without a mapping. Where a table has several for one field, the earliest here is taken.
/// </summary>
internal static partial class HeaderNames
{
    private const string FirstDates =
        "date contractdate dealdate closingdate issuedate issuancedate dateofissue filingdate datefiled filed "
        + "dated effectivedate pricingdate settlementdate asofdate";

    private const string Events = "closing close closed issue issued issuance sale sold deal contract transaction agreement signing signed "
        + "execution dated effective pricing priced offering offer launch trade settlement settle delivery origination listing ipo award "
        + "announcement announced start cutoff filing prospectus document report";

    private const string ForeignDates =
        "datum emissionsdatum abschlussdatum datadeemissao datadaemissao fecha fechadeemision datedemission "
        + "日期 发行日期 上市日期 签订日期 発行日";

    private static readonly FrozenDictionary<(Field, string), int> Ranks = new (Field Field, string Names, string Endings)[]
    {
        // An identifier tells contracts apart better than a name does; for a firm, the name says more.
        (Field.Contract, "contract fc financialcontract deal transaction agreement prospectus security bond issue offering "
            + "document doc filing accession cusip isin series tranche facility contracts deals transactions customid",
            "id code number no key name title"),
        (Field.Institution,
            "institution fi financialinstitution party entity firm organization organisation org company participant bank counterparty "
            + "institutions parties entities firms participants name", "name id"),
        (Field.Role, "role roles firole partyrole entityrole institutionrole participantrole "
            + "capacity function relation relationship partytype firmrole bankrole counterpartyrole", "name type label"),
        (Field.Count, "count counts mentions mentioncount occurrences occurrencecount freq n", ""),
        (Field.Confidence, "confidence conf probability prob", "score"),
        (Field.Date, $"{FirstDates} {ForeignDates} " + string.Join(
            ' ', Events.Split(' ').Select(name => $"{name}date dateof{name} date{name} {name}dt {name}on {name}at")), ""),
        (Field.Snippet,
            "quote quotes sourcequote supportingquote evidencequote verbatimquote snippet excerpt evidence context sentence", ""),
        (Field.Document, "document doc sourcedocument sourcedoc sourcefile file pdf source customid", "name id path"),
        (Field.Page, "page pages sourcepage pdfpage pg", "number numbers no num ref"),
        (Field.Amount, "amount deal contract principal par issue issuance offering offer transaction facility loan face notional bond "
            + "originalprincipal aggregateprincipal totalprincipal totaloffering totaldeal totalissue total ipo",
                "amount size value amt volume"),
        (Field.Amount, "size amountissued totalcommitment totalcommitments amountraised grossproceeds proceeds originalbalance "
            + "betrag emissionsvolumen montant importe", ""),
        (Field.Currency, "currency ccy curr amountcurrency dealcurrency issuecurrency sizecurrency wahrung devise moneda moeda 币种", "code"),
    }
    .SelectMany(entry => entry.Names.Split(' ')
        .SelectMany(name => entry.Endings.Split(' ').Prepend("").Distinct().Select(ending => name + ending))
        .Select(name => (entry.Field, name)))
    .Where(key => key is not (Field.Amount, "deal" or "contract" or "issue" or "issuance" or "offering" or "offer" or "transaction"
        or "facility" or "loan" or "bond" or "face" or "total" or "ipo"))
    .Select((key, rank) => KeyValuePair.Create(key, rank)).DistinctBy(pair => pair.Key).ToFrozenDictionary();

    /// <summary>Tables of every kind have pages and amounts, so those are no sign of a header.</summary>
    private static readonly FrozenSet<string> Fields = Ranks.Keys.Where(key => key.Item1 < Field.Document).Select(key => key.Item2)
        .ToFrozenSet();

    /// <summary>Lower is better; null when the header does not stand for the field.</summary>
    public static int? Rank(Field field, string header) => Ranks.TryGetValue((field, Key(header)), out var rank) ? rank : null;

    public static bool IsField(string header) => Fields.Contains(Key(header));

    /// <summary>A header that can only mean the column of firms in a long table.</summary>
    public static bool IsPlainInstitution(string header) => CellText.Fold(header) is "institution" or "fi" or "party";

    /// <summary>The words of "dealName", "deal_name" or "Deal name", in lower case.</summary>
    public static List<string> WordsOf(string header) => Folding.Words(CaseChange().Replace(header, " "));

    /// <summary>
    /// Whether format 1 took this header for a date. Files with the others were stored without their dates, and never refused for them.
    /// </summary>
    public static bool IsFirstDate(string header) => FirstDates.Split(' ').Contains(Key(header));

    /// <summary>"Party 2" and "Party.1" without their numbers.</summary>
    public static string Unnumbered(string header) => Number().Replace(header, "");

    /// <summary>The role in a header such as "Underwriter 2" or "trustee_name".</summary>
    public static string RoleIn(string header) => NameEnding().Replace(Unnumbered(header), "");

    /// <summary>For "Trustee LEI" and "CIK of trustee", the scheme and whose it is.</summary>
    public static (string Scheme, string Owner)? IdentifierIn(string header) =>
        Identifier().Match(Unnumbered(header)) is { Success: true } match
            ? (match.Groups["lei"].Success ? Identifiers.Lei : Identifiers.Cik, match.Groups["owner"].Value)
            : null;

    private static string Key(string header) => CellText.Fold(header is [.., ')' or '）' or ']'] ? Remark().Replace(header, "") : header);

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex CaseChange();

    [GeneratedRegex(@"[(（\[][^(（\[]*[)）\]]\s*$")]
    private static partial Regex Remark();

    [GeneratedRegex(@"(?<=\p{L})([\s_.#-]{0,3}\d{1,2}|\s?\(\d{1,2}\)|[\s_][A-Ha-h])$")]
    private static partial Regex Number();

    [GeneratedRegex(@"(?<=\p{L})([\s_.#-]{0,3}\d{1,2})?([\s_.-]*names?)?[\s_.#-]{0,3}$", RegexOptions.IgnoreCase)]
    private static partial Regex NameEnding();

    [GeneratedRegex("""
        ^( (?<owner>.+?)([\s_.(-]+|(?-i:(?=LEI|CIK|Lei|Cik))) )??
        ( (?<lei>lei|legal[\s_]?entity[\s_]?id(entifier)?) | cik | central[\s_]?index[\s_]?key )
        ([\s_.-]*(code|number|no\.?|id|str|\(lei\)|\(cik\)))? \)? ( [\s_.]+(of\s)?(?<owner>.+) )?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex Identifier();
}
