using System.Text.RegularExpressions;
using Notf.Documents.Language;
using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Patterns;

/// <summary>
/// The cover of a bond issue has few captions. It sets the issuer in the `title`, each agency beside its `grade`,
/// and the underwriters at the
/// `cover-foot`; the text then calls the issuer "the City" or "the District".
/// </summary>
internal sealed partial class BondCoverFinder : IClaimFinder
{
    private const int WordsOfFoot = 60;
    private const int WordsToTitle = 25;

    public IEnumerable<PatternMatch> Find(ParsedText text)
    {
        if (text.Kind is not (DealKind.Municipal or DealKind.Other or DealKind.Offering))
            return [];
        var names = text.Phrases.OfType<Name>().TakeWhile(name => name.Start < text.Parts.FrontEnd).ToList();
        var onCover = names.FindAll(name => name.Start < text.Parts.CoverEnd);
        return text.Kind == DealKind.Municipal
            ? [.. Title(onCover, text), .. MostUsedTerm(names, text).Take(1), .. Grades(onCover, text), .. Foot(onCover, text)]
            : Title(onCover, text);
    }

    private static bool FillsLine(Name name, Tokens tokens) =>
        (tokens[name.Start].StartsLine || tokens[name.Start - 2].Key == "$"
            || tokens[name.Start - 1].Key == "the" && tokens[name.Start - 2].StartsLine)
        && (tokens[name.End].StartsLine && !tokens[name.End].Is(Traits.LowerCase) || tokens[name.TextEnd].Before >= Gap.Line
            || tokens[name.End].Key == "(" && tokens.AfterBrackets(name.End) is { } after && tokens[after].StartsLine
            && tokens[name.End + 2].Key != "\"");

    private static IEnumerable<PatternMatch> Title(List<Name> names, ParsedText text) =>
        names.Where(name => name is { IsInstitution: true, Series: null } && FillsLine(name, text.Tokens)
            && text.PhraseAt(name.End) is not RoleList
                && !FirmNames.IsRatingAgency(name) && text.Tokens[name.Start - 1].Key != "by")
            .Select(name => (Name: name, Title: BondTitle.After(text.Tokens, name.TextEnd, WordsToTitle)))
            .Where(found => found.Title is not null && (text.Kind == DealKind.Municipal || found.Title.HasTerms)
                || found.Name.IsPublicBody && text.Kind == DealKind.Municipal)
            .OrderBy(found => found.Title is null).Take(1)
            .Select(found => PatternMatch.Implied(found.Name, PartyRole.Issuer, Pattern.Title, found.Title?.End ?? found.Name.End)
                with
            { IsTentative = found.Title is null });

    /// <summary>A statement defines "the County" and "the State" too, but speaks most of its issuer.</summary>
    private static IEnumerable<PatternMatch> MostUsedTerm(List<Name> names, ParsedText text)
    {
        var tokens = text.Tokens;
        var uses = Enumerable.Range(1, Math.Min(tokens.Count, text.Parts.AccountsStart))
            .Where(index => tokens[index].Is(Traits.Capitalized) && PublicBodies.IsKind(tokens[index].Key) && tokens[index + 1].Key != "of"
                && (tokens[index - 1].Key == "the" || tokens[index - 2].Key == "the" && tokens[index - 1].Key == "school"))
            .CountBy(index => tokens[index].Key).ToList();
        var term = uses.Count > 0 ? uses.MaxBy(use => use.Value).Key : null;
        return from name in names
               where name.IsPublicBody && tokens[name.End].Key == "("
               let close = tokens.AfterBrackets(name.End) ?? name.End
               where tokens.Any(name.End, Math.Min(close, name.End + 6), token => token.Key == term)
                   && tokens.Any(name.Start, name.TextEnd, token => token.Key == term)
               select PatternMatch.Implied(name, PartyRole.Issuer, Pattern.DefinedRole, close);
    }

    private static IEnumerable<PatternMatch> Grades(List<Name> names, ParsedText text) =>
        from name in names
        where FirmNames.IsRatingAgency(name.Full)
        let grade = Enumerable.Range(name.End, 6).FirstOrDefault(index => Grade().IsMatch(text.Tokens[index].Word.Text))
        where grade > 0 && !text.Tokens.Any(name.End, grade, token => token.Key is "not" or "no")
        select PatternMatch.Implied(name, PartyRole.RatingAgency, Pattern.Grade, grade + 1);

    /// <summary>The names in the last lines of the page, below its last sentence about the bonds' delivery.</summary>
    private static IEnumerable<PatternMatch> Foot(List<Name> names, ParsedText text)
    {
        var tokens = text.Tokens;
        var delivery = Enumerable.Range(0, text.Parts.CoverEnd)
            .LastOrDefault(index => tokens[index].Key is "delivery" or "delivered" or "settlement"
            && (tokens[index].Is(Traits.LowerCase) || tokens[index - 1].Key == "." && tokens[index + 1].Key is "is" or "will"));
        if (delivery == 0 && Enumerable.Range(0, Math.Min(tokens.Count, text.Parts.AccountsStart))
            .Any(index => PointsToFoot(tokens, index)))
        {
            delivery = Enumerable.Range(0, text.Parts.CoverEnd).LastOrDefault(index => tokens[index].Word.Text == "offered");
        }

        var isPaged = tokens[0].Page > 0;
        return from name in names
               where delivery > 0 && name.Start > delivery && (isPaged || name.Start < delivery + 2 * WordsOfFoot)
               where !name.IsPublicBody && (name.Full.IsInstitution || name.Kind == NameKind.Bare) && IsSetOut(name, text)
                   && !IsInTable(name, tokens)
               where !FirmNames.IsRatingAgency(name.Full)
               select PatternMatch.Implied(name, PartyRole.Underwriter, Pattern.CoverFoot, name.End);
    }

    private static bool PointsToFoot(Tokens tokens, int index) =>
        tokens[index].Key is "underwriter" or "underwriters" && tokens[index + 1].Key is "named" or "listed" or "shown";

    /// <summary>The schedule of maturities has codes that look like short names.</summary>
    private static bool IsInTable(Name name, Tokens tokens) =>
        name.Text.Any(char.IsDigit) && !name.IsInstitution || name.Text.Length < 3
        || tokens[name.Start].Before == Gap.Beside && (tokens[name.Start - 1].Is(Traits.Figure) || tokens[name.Start - 1].Key == "%")
        || tokens[name.End].Before == Gap.Beside && (tokens[name.End].Is(Traits.Figure) || tokens[name.End].Key == "$");

    private static bool IsSetOut(Name name, ParsedText text) =>
        (text.Tokens[name.Start].StartsLine || text.Tokens[name.Start - 1].Is(Traits.LegalForm | Traits.Ending))
            && !text.Tokens[name.Start - 1].Is(Traits.Linking)
        && (text.Tokens[name.End].StartsLine && !text.Tokens[name.End].Is(Traits.LowerCase) || text.PhraseAt(name.End) is Name);

    [GeneratedRegex("^(?:AAA|AA|A|BBB|BB|Aaa|Aa[123]|A[123]|Baa[123]|Ba[123]|V?MIG(?:-?[123])?|SP-[123]|F-?[123]|K[123]|[AP]-[123])$")]
    private static partial Regex Grade();
}
