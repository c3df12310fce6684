using System.Collections.Frozen;
using Notf.Documents.Language;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Patterns;

/// <summary>
/// The law firms in a prospectus's sentences on legal matters. Each is counsel to the nearest client that its sentence names, and to
/// the issuer if there is none. A client may be called by its name, so the other parties must be known first.
/// </summary>
internal sealed class CounselFinder(Func<Name, bool> isIssuer, Func<Name, bool> distributes) : IClaimFinder
{
    private const int WordsToOwnClient = 8;
    private const int WordsOfOpinion = 60;

    private static readonly FrozenSet<string> Advises = Lexicon.Set(
        "pass passed passing counsel cocounsel represented representing represents represent advised advising opinion opine opined");
    private static readonly FrozenSet<string> OtherMatters = Lexicon.Set(
        "audited accounting accountants auditors rely relied owns own holds shareholder partner partners time tax");
    private static readonly FrozenSet<string> Distributors = Lexicon.Set(
        "underwriter underwriters agent agents dealer dealers manager managers representative representatives purchasers");

    public IEnumerable<PatternMatch> Find(ParsedText text) =>
        from sentence in text.Sections is null ? [] : text.Sentences
        where IsOnLegalMatters(sentence, text)
        from index in Enumerable.Range(sentence.Start, sentence.End - sentence.Start)
        let firm = text.PhraseAt(index) as Name
        where firm is not null && IsCounsel(firm, sentence, text)
        let role = ActsForDistributor(firm, sentence, text) ? PartyRole.UnderwritersCounsel : PartyRole.IssuersCounsel
        select PatternMatch.Implied(firm, role, Pattern.PassedBy, sentence.End) with { Start = Math.Max(sentence.Start, firm.Start - 40) };

    private static bool IsOnLegalMatters(Sentence sentence, ParsedText text)
    {
        var passes = sentence.Shape.Contains("passed upon", StringComparison.Ordinal)
            || sentence.Shape.Contains("pass upon", StringComparison.Ordinal);
        var tokens = text.Tokens;
        if (!passes && !text.Sections!.IsInLegalMatters(sentence.Start)
            && !Enumerable.Range(sentence.Start - WordsOfOpinion, WordsOfOpinion)
                .Any(index => (tokens[index].Key, tokens[index + 1].Key, tokens[index + 2].Key) is ("passed", "upon", "for" or "by")))
        {
            return false;
        }

        var verb = Enumerable.Range(sentence.Start, sentence.End - sentence.Start)
            .FirstOrDefault(index => Advises.Contains(tokens[index].Key)
                || text.PhraseAt(index) is RoleList { Titles: [var title] } && title.Role.IsCounsel(), -1);

        // An opinion goes on at length, so only the words that lead up to it count against it.
        return verb >= 0 && !tokens.Any(sentence.Start, Math.Min(verb + 4, sentence.End), token => token.Is(Traits.LowerCase)
                && OtherMatters.Contains(token.Key) && !(passes && token.Key is "time" or "tax"))
            && !tokens.Any(sentence.Start, verb + 6, token => token.Key == "tax" && !passes)
            && !tokens.Any(sentence.Start, sentence.End, token => token.Key is "disapproved" or "adequacy" or "audited");
    }

    private bool IsCounsel(Name name, Sentence sentence, ParsedText text)
    {
        var tokens = text.Tokens;
        if (isIssuer(name) || distributes(name) || tokens.Any(name.End, name.End + 4, token => token.Key == "independent")
            || tokens.Any(Math.Max(sentence.Start, name.Start - 8), name.Start,
                token => token.Key is "rely" or "relied" or "report" or "reports"))
        {
            return false;
        }

        if (FirmNames.IsLawFirm(name.Full) || name.Full.Kind == NameKind.Firm && name.Key.Contains("law", StringComparison.Ordinal))
            return true;

        // A firm with no such form is told from a place or an officer of the company by where it stands.
        var isNamed = name.Start == sentence.Start && (name.TextEnd - name.Start > 1 || tokens[name.End].Key is "," or "will" or "has")
            || tokens[name.Start - 1].Key == "by"
            || (tokens[name.Start - 2].Key, tokens[name.Start - 1].Key) is ("opinion", "of") or ("counsel", ",");
        var isOfficer = tokens[name.End].Key == "," && tokens.Any(name.End, name.End + 6,
            token => token.Key is "esq" or "president" or "general" or "secretary" or "associate" or "deputy" or "assistant");
        return isNamed && !isOfficer && name.Full.Kind > NameKind.NotAFirm && !name.IsPublicBody && !FirmNames.IsFinancial(name.Full)
            && !name.Full.Key.EndsWith("inc", StringComparison.Ordinal) && name.Key is not ("canadian" or "prc" or "israeli");
    }

    private bool ActsForDistributor(Name firm, Sentence sentence, ParsedText text)
    {
        var tokens = text.Tokens;
        bool? First(IEnumerable<int> places) => places.Select(index => ClientAt(index, text)).FirstOrDefault(client => client is not null);
        var after = Enumerable.Range(firm.End, Math.Max(sentence.End - firm.End, 0));
        var before = Enumerable.Range(sentence.Start, firm.Start - sentence.Start).Reverse();

        // "by Alder LLP, counsel to the underwriters" comes before "for the underwriters by Alder LLP".
        var ownClause = after.Take(WordsToOwnClient).TakeWhile(index => tokens[index].Key is not ("and" or "by" or ";"));
        var followsBy = tokens.Any(sentence.Start, firm.Start, token => token.Key == "by")
            && tokens.Any(sentence.Start, firm.Start, token => Advises.Contains(token.Key));
        return (followsBy ? First(ownClause) ?? First(before)
            : First(after.TakeWhile(index => tokens[index].Key != "when")) ?? First(before)) ?? false;
    }

    /// <summary>True for one who sells the securities, false for the issuer, and null if no client stands here.</summary>
    private bool? ClientAt(int index, ParsedText text)
    {
        var tokens = text.Tokens;
        if (text.PhraseAt(index) is RoleList { Titles: [var title] }
            && title.Role is PartyRole.UnderwritersCounsel or PartyRole.IssuersCounsel)
        {
            return title.Role == PartyRole.UnderwritersCounsel;
        }

        if (tokens[index].Key is "us" or "we" && !tokens[index].Is(Traits.AllCapitals)
            || tokens[index].Key == "our" && tokens.Any(index + 1, index + 5, token => token.Key is "counsel" or "behalf" or "company"))
        {
            return false;
        }

        var isClientsPlace = tokens.Any(index - 4, index, token => token.Key is "for" or "to" or "behalf" || Advises.Contains(token.Key))
            || tokens.Any(index + 1, index + 9, token => token.Key == "represented");
        return !isClientsPlace ? null
            : Distributors.Contains(tokens[index].Key) ? true
            : tokens[index].Key is "company" or "issuer" && tokens[index - 1].Key == "the" ? false
            : text.PhraseAt(index) is not Name name ? null
            : isIssuer(name) ? false
            : distributes(name) || name.HasLegalForm && FirmNames.IsDealer(name) ? true
            : null;
    }
}
