using System.Text.RegularExpressions;
using Notf.Ingest.Documents.Language;
using static Notf.Ingest.Documents.Language.Shapes;

namespace Notf.Ingest.Documents.Rules;

/// <summary>The ways in which a sentence gives a party its role. Each pattern stands under an example of what it matches.</summary>
internal static partial class ProseRules
{
    private const string Will = "(?:(?:will|shall|is to|are to|is expected to|has|have|also|initially|currently|each|which|who) ){0,4}";
    private const string Policy = $"(?:(?:insurance|guaranty|guarantee) polic(?:y|ies)|surety bond) (?:{Plain}|{Brackets}|, ){{0,14}}";
    private const string Counterparty =
        $"(?:(?:agreements?|contracts?|transactions?) {Brackets}?(?:{Plain}|, ){{0,8}})?(?:with|(?:provided|furnished|written) by) ";
    private const string ByParties = $"by (?:the )?{Parties}(?:(?:, )?(?:and )?(?:{Plain}{{0,8}}by (?:the )?(?<name>N) {Asides})){{0,6}}";

    public static IReadOnlyList<IRule> All { get; } =
    [
        new ProseRule("capacity", 0.95, Capacity()) { SurvivesDoubt = true },
        new ProseRule("defined-role", 0.95, DefinedRole()) { SurvivesDoubt = true },
        new ProseRule("form-caption", 0.95, FormCaption()) { SurvivesDoubt = true },
        new ProseRule("definition", 0.95, Definition()) { SurvivesDoubt = true },
        new ProseRule("acts-as", 0.9, ActsAs()),
        new ProseRule("role-is", 0.9, RoleIs()),
        new ProseRule("role-of", 0.85, RoleOf()),
        new ProseRule("label-sentence", 0.8, LabelSentence()) { IsEasilyFooled = true },
        new ProseRule("apposition", 0.8, Apposition()) { IsEasilyFooled = true },
        new ProseRule("issues", 0.8, Issues()) { Role = RoleTitles.Issuer },
        new ProseRule("master-serviced-by", 0.8, MasterServicedBy()) { Role = "master servicer" },
        new ProseRule("subserviced-by", 0.8, SubservicedBy()) { Role = "subservicer" },
        new ProseRule("serviced-by", 0.8, ServicedBy()) { Role = "servicer" },
        new ProseRule("originated-by", 0.8, OriginatedBy()) { Role = "originator" },
        new ProseRule("insured-by", 0.8, InsuredBy()) { Role = "insurer" },
        new ProseRule("guaranteed-by", 0.75, GuaranteedBy()) { Role = "guarantor" },
        new ProseRule("swap-with", 0.8, SwapWith()) { Role = "swap counterparty" },
        new ProseRule("cap-with", 0.8, CapWith()) { Role = "cap counterparty" },
        new ProseRule("offered-by", 0.75, OfferedBy()) { Role = RoleTitles.Underwriter },
        new ProseRule("rated-by", 0.75, RatedBy()) { Role = RoleTitles.RatingAgency },
    ];

    // among Alder Corp., a Delaware corporation, as depositor
    [GeneratedRegex($@"{Start}{Subjects}(?:[,(] )?"
        + $"(?:(?<each>each) (?:, )?|(?:but )?solely |acting |in its capacity ){{0,3}}as {Article}{Roles}")]
    private static partial Regex Capacity();

    // Alder Bank, N.A. (the "Trustee")
    [GeneratedRegex($@"{Start}{Subjects}(?:, as (?:{Plain}|R ){{1,10}})?\( "
        + $@"(?:(?:{Plain}|, |"" [NP] (?:, )?"" ){{0,14}}"" (?<role>R) (?:[,.] )?"" "
        + $@"(?:(?:or|and) {Plain}{{0,5}}(?:, )?(?:the )?"" (?<role>R) "" )?|(?:the )?(?<role>R) \) )")]
    private static partial Regex DefinedRole();

    // Alder Corp. (Exact name of depositor as specified in its charter)
    [GeneratedRegex($@"{Start}(?<name>N) (?:{Brackets}?(?<!R [^()]{{0,200}}\) )(?:, |and )?(?<name>N) ){{0,10}}"
        + $@"{Brackets}?\( (?:P |exact )?names? of (?:the )?(?<role>R) ")]
    private static partial Regex FormCaption();

    // "Owner Trustee" means Alder Trust Company
    [GeneratedRegex($@""" (?<role>R) "" (?:means|shall mean|:) (?:, )?(?:(?:initially|each of|collectively) (?:, )?)?{Brands}")]
    private static partial Regex Definition();

    // Alder Bank, N.A. will act as custodian; Alder Corp. is the sponsor
    [GeneratedRegex($"{Start}{Subjects}(?:, or the R )?(?:, )?(?:(?=(?:will )?(?<each>each) ))?"
        + $"(?:{Will}(?:is|are|be|was|were|become|remains?|been (?:appointed|named)) (?:also )?"
        + $"|(?!(?:and|or|to|with|of|as) ){Plain}{{1,8}}(?<!such |well |known |same )as ){Article}{Roles}"
        + "(?!(?:or|has|may|will|shall|is|(?!named|appointed|described)[a-z]{2,20}ed) )")]
    private static partial Regex ActsAs();

    // The trustee of the trust will be Alder Bank, N.A.; the depositor, Alder Corp., will
    [GeneratedRegex($@"(?<!(?:of|to|by|with|for|R ,|[NP] ,) (?:the )?){Start}(?<role>R) (?:"" )?(?:(?:(?:for|of|under) {Plain}{{1,7}})?"
        + $"(?:is|are|(?:will|shall) (?:initially )?be) (?:initially |as follows )?(?:: )?(?:the )?{Parties}(?!or |is |are |will )"
        + $"|, {Parties}, (?=will |is |are |has |have |was ))|{Start}(?<role>R) , namely (?:the )?(?<name>N) ")]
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
    [GeneratedRegex($"(?<!R , (?:and )?){Start}(?<name>N) {Asides}, (?:or )?(?:the|an?|our) (?<role>R) "
        + @"(?:(?=[.(;]|$|(?:for|in|of|under) )(?<!among .{0,300})"
        + "|, (?!(?:the|any|an?|its|their|each|or|nor|and|as|[NMPR]) )|(?=, and N , the R))")]
    private static partial Regex Apposition();

    // Alder Trust 2006-1 will issue the notes
    [GeneratedRegex($"{Start}(?<name>N) {Asides}(?:, )?(?<verb>(?:will|is to) issue )(?!{Plain}{{0,8}}(?:policy|policies|guaranty|letter))"
        + $"{Plain}{{0,8}}(?:notes|certificates|bonds|classes|securities) ")]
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
    [GeneratedRegex($"{Start}{Policy}(?<verb>(?:issued|provided|written) by |from )(?<name>N) "
        + $"|{Start}(?:notes|certificates|bonds) {Plain}{{1,5}}(?<verb>insured by )(?<name>N) "
        + $"|{Start}(?<name>N) {Asides}(?:, )?(?<verb>will issue )an? {Plain}{{0,8}}policy ")]
    private static partial Regex InsuredBy();

    [GeneratedRegex($"{Start}(?:notes|certificates|bonds) (?:are|will be) {Plain}{{0,4}}(?<verb>guaranteed by )(?<name>N) ")]
    private static partial Regex GuaranteedBy();

    // an interest rate swap agreement with Alder Bank, N.A.
    [GeneratedRegex($"{Start}(?<verb>swap ){Counterparty}(?<name>N) (?!{Asides}(?:, )?as )")]
    private static partial Regex SwapWith();

    [GeneratedRegex($"{Start}(?<verb>(?:cap|corridor|yield maintenance) ){Counterparty}(?<name>N) (?!{Asides}(?:, )?as )")]
    private static partial Regex CapWith();

    // The certificates will be offered by Alder Securities LLC
    [GeneratedRegex($"{Start}(?:notes|certificates|bonds) {Plain}{{0,6}}(?:are being|will be) (?<verb>(?:offered|underwritten) by ){Parties}")]
    private static partial Regex OfferedBy();

    // It is a condition of issuance that the notes be rated "AAA" by Alder Ratings
    [GeneratedRegex($@"(?<=(?:condition|(?:notes|certificates|bonds) (?:will|are expected to|must)) [^;]{{0,200}})"
        + "(?<!(?:account|investments?|institution) .{0,200})"
        + $@"{Start}(?<verb>rated |ratings? )(?:{Plain}|[""+-] ){{0,12}}(?:by|from) (?:each of )?{Brands}"
        + $@"(?:(?:, )?(?:and )?(?:{Plain}{{0,3}}"" P (?:[+-] )?"" )(?:by|from) (?<name>[NP]) {Asides}){{0,3}}")]
    private static partial Regex RatedBy();
}
