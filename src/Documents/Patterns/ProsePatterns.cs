using System.Text.RegularExpressions;
using Notf.Documents.Language;
using Notf.Documents.Vocabulary;
using static Notf.Documents.Language.Shapes;

namespace Notf.Documents.Patterns;

/// <summary>The ways in which a sentence gives a party its role. Each pattern stands under an example of what it matches.</summary>
internal static partial class ProsePatterns
{
    private const string Will = "(?:(?:will|shall|is to|are to|is expected to|has|have|also|initially|currently|each|which|who) ){0,4}";
    private const string Policy = $"(?:(?:insurance|guaranty|guarantee) polic(?:y|ies)|surety bond) (?:{Plain}|{Brackets}|, ){{0,14}}";
    private const string Counterparty =
        $"(?:(?:agreements?|contracts?|transactions?) {Brackets}?(?:{Plain}|, ){{0,8}})?(?:with|(?:provided|furnished|written) by) ";
    private const string Numbered = @"(?:\( \w{1,3} \) )?(?:the (?=N))?";
    private const string ByParties = $"by (?:the )?{Parties}(?:(?:, )?(?:and )?(?:{Plain}{{0,8}}by (?:the )?(?<name>N) {Asides})){{0,6}}";

    public static IReadOnlyList<IClaimFinder> All { get; } =
    [
        new ProseFinder(Pattern.FormCaption, "name of |names of |( P of ", FormCaption),
        new ProseFinder(Pattern.Definition, "\" R \"", Definition) { TakesAnyName = true },
        new ProseFinder(Pattern.ActsAs, "R", ActsAs),
        new ProseFinder(Pattern.RoleIs, "R", RoleIs),
        new ProseFinder(Pattern.RoleIs, "R for |R of |agent for ", AgentForSecurities)
        {
            OnlyIn = DealKind.Offering,
            Accepts = role => role is PartyRole.TransferAgent or PartyRole.Registrar or PartyRole.PayingAgent,
        },
        new ProseFinder(Pattern.RoleOf, "role of |roles of |office of |post of |position of |duties of ", RoleOf),
        new ProseFinder(Pattern.LabelSentence, "R :", LabelSentence) { IsEasilyFooled = true, NotIn = DealKind.Loan },
        new ProseFinder(Pattern.Apposition, "the R|a R|an R|our R", Apposition) { IsEasilyFooled = true, NotIn = DealKind.Loan },
        new ProseFinder(Pattern.Issues, "will issue|to issue|is issuing", Issues) { Role = PartyRole.Issuer },
        new ProseFinder(Pattern.MasterServicedBy, "master service", MasterServicedBy) { Role = PartyRole.MasterServicer },
        new ProseFinder(Pattern.SubservicedBy, "subservice", SubservicedBy) { Role = PartyRole.Subservicer },
        new ProseFinder(Pattern.ServicedBy, "serviced by|will service|ly service ", ServicedBy) { Role = PartyRole.Servicer },
        new ProseFinder(Pattern.OriginatedBy, "originated", OriginatedBy) { Role = PartyRole.Originator },
        new ProseFinder(Pattern.InsuredBy, "polic|surety bond|insured by|will issue", InsuredBy) { Role = PartyRole.Insurer },
        new ProseFinder(Pattern.GuaranteedBy, "guaranteed by|severally by|basis by", GuaranteedBy) { Role = PartyRole.Guarantor },
        new ProseFinder(Pattern.SwapWith, "swap ", SwapWith) { Role = PartyRole.SwapCounterparty },
        new ProseFinder(Pattern.CapWith, "cap |corridor |yield maintenance ", CapWith) { Role = PartyRole.CapCounterparty },
        new ProseFinder(Pattern.OfferedBy, "offered by|underwritten by", OfferedBy) { Role = PartyRole.Underwriter },
        new ProseFinder(Pattern.BoughtBy, "sold |awarded |bought |purchas|buy|representative |R N|R a", BoughtBy)
        {
            Role = PartyRole.Underwriter,
            OnlyIn = DealKind.Municipal,
        },
        new ProseFinder(Pattern.CounselFor, "for the R by", CounselFor)
        {
            Role = PartyRole.UnderwritersCounsel,
            Accepts = Roles.Distributes,
            NotIn = DealKind.Offering,
            TakesAnyName = true,
        },
        new ProseFinder(Pattern.Apposition, "R , N", AdviserFirst) { Accepts = Roles.IsAdviser },
        new ProseFinder(Pattern.AuditedBy, "audited|report", AuditedBy) { Role = PartyRole.Auditor, OnlyIn = DealKind.Offering },
        new ProseFinder(Pattern.SoldThrough, "agreement", SoldThrough) { Role = PartyRole.SalesAgent, OnlyIn = DealKind.Offering },
        new ProseFinder(Pattern.OfferedBy, "purchase|underwriting agreement|representative|sell to", UnderwrittenBy)
        {
            Role = PartyRole.Underwriter,
            OnlyIn = DealKind.Offering,
        },
        new ProseFinder(Pattern.Notices, "if to |case of |notice to |notices to ", Notices),
        new ProseFinder(Pattern.RatedBy, "rated |rating |ratings ", RatedBy) { Role = PartyRole.RatingAgency, TakesAnyName = true },
        new ProseFinder(Pattern.Rates, "rated |rating |ratings |assign|affirmed |rates |will rate |to rate ", Rates)
        {
            Role = PartyRole.RatingAgency,
            OnlyIn = DealKind.Municipal,
            TakesAnyName = true,
        },
    ];

    // Alder Corp. (Exact name of depositor as specified in its charter)
    [GeneratedRegex($@"{Start}(?<name>N) (?:{Brackets}?(?<!R [^()]{{0,200}}\) )(?:, |and )?(?<name>N) ){{0,10}}"
        + $@"{Brackets}?\( (?:P |exact )?names? of (?:the )?(?<role>R) ")]
    private static partial Regex FormCaption();

    // "Owner Trustee" means Alder Trust Company
    [GeneratedRegex(
        $@""" (?<role>R) (?:[,:] )?"" (?:(?:or|and) "" [RP] "" )?(?:means|shall mean|mean|is|:|-) "
        + $"(?:: |, unless {Plain}{{1,14}}, )?(?:(?:initially|each of|any of|each|collectively|individually|and|,) ){{0,5}}"
        + $@"{Numbered}(?<name>[NP]) {Asides}(?:(?:[,;] (?:and )?|and )?(?<=(?:[,;)]|and) ){Numbered}(?<name>[NP]) {Asides}){{0,12}}")]
    private static partial Regex Definition();

    // Alder Bank, N.A. will act as custodian; Alder Corp. is the sponsor
    [GeneratedRegex($"{Start}{Subjects}(?:, or the R )?(?:, )?(?:(?=(?:will )?(?<each>each) ))?"
        + $"(?:{Will}(?:is|are|be|was|were|become|remains?|been (?:appointed|named)) (?:also )?"
        + $"|(?!(?:and|or|to|with|of|as|in|each|solely|the|any|certain) ){Plain}{{1,8}}(?<!such |well |known |same "
        + $"|respective capacities )as |(?:has )?(?:replace|succeed)(?:e?d|s) M as ){Article}{Titles}"
        + "(?!(?:or|has|may|will|shall|is|(?!named|appointed|described)[a-z]{2,20}ed) )")]
    private static partial Regex ActsAs();

    // The trustee of the trust will be Alder Bank, N.A.; the depositor, Alder Corp., will
    [GeneratedRegex($@"(?<!(?:of|to|by|with|for|R ,|[NP] ,) (?:the )?){Start}(?<role>R) (?:"" )?"
        + $"(?:(?:and [a-z]{{1,20}} agent )?(?:(?:for|of|under) {Plain}{{1,7}}|, an? {Plain}{{1,5}}M , )?"
        + $"(?:is|are|(?:will|shall) (?:initially )?be) (?:initially |as follows )?(?:: )?(?:the )?"
        + $"(?:[MP] {Plain}{{0,2}}(?:subsidiary|affiliate|unit) (?:, )?)?{Parties}(?!or |is |are |will )"
        + $"|(?<=(?<!as )(?:the|our|its) R ), {Parties}, (?=will |is |are |has |have |was ))|{Start}(?<role>R) [,(] (?:namely"
        + $"|initially|currently) (?:the )?(?<name>N) "
        + $"|{Start}(?:its|their|parent (?:company )?of the) (?:{Plain}{{0,3}}and )?(?<role>R) , (?<name>N) (?=[,.;(]|$)")]
    private static partial Regex RoleIs();

    // Alder Bank fills the role of custodian; the role of custodian falls to Alder Bank
    [GeneratedRegex($"{Start}(?<name>N) {Asides}(?:, )?{Plain}{{1,4}}(?:roles?|office|post|position|duties) of (?:the )?(?<role>R) "
        + $"|{Start}(?:roles?|office|post|position|duties) of (?:the )?(?<role>R) {Plain}{{1,4}}(?:by|to) (?<name>N) ")]
    private static partial Regex RoleOf();

    // Custodians: For the first pool, Alder Bank, and for the second, Birch Bank.
    [GeneratedRegex($"^(?<role>R) : (?:(?>(?:(?!see |will |shall |is |are |means ){Plain}|[,;M] |{Brackets}){{0,40}})"
        + $"(?<=(?:[:,;]|and) )(?<name>N) (?!{Asides}(?:, )?(?:as |will |shall |is |are |has ))){{1,10}}")]
    private static partial Regex LabelSentence();

    // Alder Corp., the depositor, will; but not "Alder Corp., the depositor, the trustee or their affiliates"
    [GeneratedRegex($"(?<!R , (?:and )?){Start}(?<name>N) {Asides}(?<!by M ), (?:or )?(?:the|an?|our) (?<role>R) "
        + @"(?:(?=[.(;]|$|(?:for|in|of|under) )(?<!among .{0,300})"
        + "|, (?!(?:the|any|an?|its|their|each|or|nor|and|as|[NMPR]) )|(?=, and N , the R))")]
    private static partial Regex Apposition();

    // Alder Trust 2006-1 will issue the notes
    [GeneratedRegex($"{Start}(?<name>N) {Asides}(?:, )?(?<verb>(?:will|is to) issue |is issuing )"
        + $"(?>(?:(?!(?:notes|certificates|bonds|classes|securities|for|polic\\w+|guaranty|letters?) ){Plain}){{0,8}})(?:notes"
        + $"|certificates|bonds|classes|securities) ")]
    private static partial Regex Issues();

    [GeneratedRegex($"{Start}(?<verb>master serviced ){ByParties}|{Start}(?<name>N) {Asides}(?:, )?will (?<verb>master service )")]
    private static partial Regex MasterServicedBy();

    [GeneratedRegex($"{Start}(?<verb>subserviced ){ByParties}|{Start}(?<name>N) {Asides}(?:, )?will (?<verb>subservice )")]
    private static partial Regex SubservicedBy();

    // The loans will be serviced by Alder Corp.; Alder Corp. will service the loans
    [GeneratedRegex($"(?<!master |specially |was |were ){Start}(?<verb>serviced ){ByParties}(?!(?:, )?as )"
        + $"|{Start}{Subjects}(?:, )?will (?:initially |directly )?(?<verb>service )")]
    private static partial Regex ServicedBy();

    // The loans were originated or acquired by Alder Corp.
    [GeneratedRegex($"(?<=(?:were|was|been|are|be) (?:[a-z]{{1,12}}ly )?(?:acquired or |purchased or )?)(?<verb>originated )"
        + $"(?:or (?:acquired|purchased) )?{ByParties}"
        + $"|{Start}{Subjects}(?:, )?(?<verb>originated )(?:or acquired )?(?:all |the |each |(?:approximately |about )?# % )")]
    private static partial Regex OriginatedBy();

    // a financial guaranty insurance policy issued by Alder Assurance Corp.
    [GeneratedRegex($"{Start}{Policy}(?<verb>(?:issued|provided|written) {Plain}{{0,10}}by |from )(?<name>N) "
        + $"|{Start}(?:notes|certificates|bonds) {Plain}{{1,5}}(?<verb>insured by )(?<name>N) "
        + $"|{Start}(?<name>N) {Asides}(?:, )?(?<verb>will issue )(?:an?|its) {Plain}{{0,8}}(?:policy|P for) ")]
    private static partial Regex InsuredBy();

    [GeneratedRegex($"{Start}(?:notes|certificates|bonds|securities|obligations|indebtedness|facility) (?:{Plain}|R ){{0,10}}(?:are|is|"
        + $"(?:will|shall) be) {Plain}{{0,4}}"
        + $"(?<verb>guaranteed )(?:jointly and severally )?by {Parties}"
        + $"|(?:^|(?<=(?:notes|securities) due [^N]{{1,20}})|(?:unconditionally|irrevocably) |(?<=issued by N {Asides}(?:, "
        + $")?)and )(?<verb>guaranteed )(?:on an? {Plain}{{1,3}}basis )?by (?<name>N) ")]
    private static partial Regex GuaranteedBy();

    // an interest rate swap agreement with Alder Bank, N.A.
    [GeneratedRegex($"{Start}(?<verb>swap ){Counterparty}(?<name>N) (?!{Asides}(?:, )?as )")]
    private static partial Regex SwapWith();

    [GeneratedRegex($"{Start}(?<verb>(?:cap|corridor|yield maintenance) ){Counterparty}(?<name>N) (?!{Asides}(?:, )?as )")]
    private static partial Regex CapWith();

    // The certificates will be offered by Alder Securities LLC
    [GeneratedRegex(
        $"{Start}(?:notes|certificates|bonds) {Plain}{{0,6}}(?:are being|will be) (?<verb>(?:offered|underwritten) by ){Parties}")]
    private static partial Regex OfferedBy();

    // The bonds were awarded to Alder & Co.; Alder & Co. has agreed to purchase the bonds
    [GeneratedRegex($"{Start}(?:notes|certificates|bonds) (?:{Plain}|, ){{0,20}}(?<verb>(?:sold|awarded) (?:{Plain}|, ){{0,12}}to "
        + $"|(?:bought|purchased) (?:{Plain}|, ){{1,8}}by |(?<=(?:being|be|been|were) )R )"
        + $"(?:(?:an? )?(?:group|syndicate|account) {Plain}{{1,3}}by )?{Parties}"
        + $"|{Start}{Subjects}(?:, )?(?:has|have) {Plain}{{0,3}}(?<verb>agreed )(?:{Plain}|, ){{0,12}}to (?:purchase"
        + $"|buy) {Plain}{{0,5}}(?:notes|certificates|bonds) "
        + $"|{Start}{Subjects}(?:, )?(?:will|is|are|has|have) (?<verb>(?:buy|buying|bought|purchase|purchasing|purchased) )"
        + $"(?:all )?(?:of )?the (?:notes|bonds) "
        + $"|{Start}(?<name>N) {Asides}(?:, )?(?:{Plain}|M ){{0,6}}as (?:the )?(?<verb>representative )(?:of|for) "
        + $"(?:{Plain}{{0,3}}R |(?:itself and )?{Parties})")]
    private static partial Regex BoughtBy();

    // Certain legal matters will be passed upon for the underwriters by Alder & Birch LLP
    [GeneratedRegex($"{Start}(?<verb>for the (?<client>R) by )(?<=(?:passed|matters) .{{0,400}})"
        + "(?:(?:its|their) (?:co)?counsel (?:, )?)?(?<name>[NP]) ")]
    private static partial Regex CounselFor();

    // Alder Ratings has assigned a rating of "AA" to the bonds
    [GeneratedRegex($"{Start}{Brands}(?:, )?(?:(?:has|have|is|are|will|also|each|expected|to|be) ){{0,5}}(?<verb>(?:assign(?:ed"
        + $"|s)?|rate[ds]?|(?:re)?affirmed|given|gave) )"
        + $@"|{Start}(?<verb>received |rated )(?:{Plain}|[""+-] |{Brackets}){{0,16}}(?<=rat(?:ed|ings?) .{{0,200}})(?<=(?:bonds"
        + $@"|notes|certificates|issue) .{{0,200}})(?:by|from) {Brands}")]
    private static partial Regex Rates();

    // It is a condition of issuance that the notes be rated "AAA" by Alder Ratings
    [GeneratedRegex($@"(?<=(?:condition|(?:notes|certificates|bonds) (?:will|are|must|have been)) [^;]{{0,200}})"
        + $@"{Start}(?<verb>rated |ratings? )(?:{Plain}|[""+-] ){{0,12}}(?:by|from) (?:each of )?{Brands}"
        + $@"(?:(?:, )?(?:and )?(?:{Plain}{{0,3}}"" {Plain}(?:[+-] )?"" )(?:by|from) (?<name>[NP]) {Asides}){{0,3}}")]
    private static partial Regex RatedBy();

    // Certain matters will be passed upon by the City's Disclosure Counsel, Alder LLP
    [GeneratedRegex($"{Start}(?:by|of) (?:the )?{Plain}{{0,2}}(?<role>R) , (?<name>N) ")]
    private static partial Regex AdviserFirst();

    // The transfer agent for our common stock, and the warrant agent for our warrants, is Alder Trust Company
    [GeneratedRegex($"(?<!(?:of|to|by|with|for) (?:the )?){Start}(?<role>R) (?:(?:, |and ){{1,2}}{Plain}{{1,3}}agent )?(?:for|of) "
        + $"(?>(?:(?!is |are |will ){Plain}|[,R] |{Brackets}){{1,30}})(?:is|are|will (?:initially )?be) (?:the )?(?<name>N) ")]
    private static partial Regex AgentForSecurities();

    // The financial statements have been audited by Alder LLP
    [GeneratedRegex($"{Start}(?<verb>audited by )(?<name>N) "
        + $"|{Start}(?:reliance|authority) {Plain}{{1,3}}(?<verb>reports? ){Brackets}?of (?<name>N) (?=, |{Brackets})"
        + $"|{Start}(?<name>N) {Asides}(?:, )?(?:(?:an? |our )?R , )?(?:has|have) (?<verb>audited )")]
    private static partial Regex AuditedBy();

    // We have entered into a sales agreement with Alder Securities LLC
    [GeneratedRegex(
        $"{Start}entered into (?:an? |the |separate ){Plain}{{0,7}}(?<verb>agreement(?:s|sm)? )(?:{Brackets}|, |{Plain}){{0,14}}"
        + $"with (?:each of )?{Parties}(?!(?:, )?as )")]
    private static partial Regex SoldThrough();

    // We have entered into an underwriting agreement with Alder LLC; Alder LLC is acting as representative of the underwriters
    [GeneratedRegex($"{Start}(?<name>N) (?:will|has agreed to) (?<verb>purchase )from us "
        + $"|{Start}(?:will|agreed to) (?<verb>sell to )(?<name>N) (?={Asides}(?:, )?and N (?:will|has agreed to) purchase )"
        + $"|{Start}(?<verb>underwriting agreement )(?:{Brackets}|, |{Plain}){{0,10}}with {Parties}"
        + $"|{Start}{Subjects}(?:, )?(?:(?:is|are) )?(?:acting )?as (?:the )?(?<verb>representatives? )of the (?:several )?R ")]
    private static partial Regex UnderwrittenBy();

    // If to the Trustee, to: Alder Bank
    [GeneratedRegex(
        "^(?:\\( \\w{1,4} \\) )?(?:if to|in the case of|notices? to) (?:the )?(?<role>R) (?:[,:] |to |at |it |addressed ){1,6}(?<name>N) "
            + "(?!as |, as )")]
    private static partial Regex Notices();
}
