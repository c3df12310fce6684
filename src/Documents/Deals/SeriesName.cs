using Notf.Common.Inputs;
using Notf.Documents.Evidence;
using Notf.Documents.Language;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Deals;

/// <summary>Names a securitization by its trust and series number.</summary>
internal static class SeriesName
{
    private const int TitleWords = 10;

    public static string? OfFiler(FilingHeader header) => header.Filers.Select(filer => filer.Name).FirstOrDefault(HasSeries);

    public static string? Of(ParsedText text, List<ReadParty> parties)
    {
        var issuers = Holders(parties, PartyRole.Issuer);
        if (issuers.Find(issuer => issuer.Series is not null) is { } deal)
            return deal.Text;
        if (text.Series is not { } series)
            return OfFiler(text.Header);
        var titles = text.Phrases.OfType<Name>().Where(name => name.Series == series.Key && name.Kind == NameKind.Firm).ToList();
        var filer = text.Header.Filers.Select(filer => filer.Name)
            .FirstOrDefault(name => Word.Fold(name).Contains(series.Key, StringComparison.Ordinal));

        // A master trust issues many series, and some shelves name no trust at all.
        var above = NamesAboveSeries(text, series);
        var issue = Issue(text.Tokens, series);
        return MostUsed(titles.Where(IsTrust)) ?? WithSeries(issuers.Take(1), issue) ?? filer ?? WithSeries(above.FindAll(IsTrust), issue)
            ?? WithSeries(Holders(parties, PartyRole.Depositor), issue) ?? MostUsed(titles) ?? WithSeries(above, issue);
    }

    /// <summary>A credit card trust numbers each class by itself: "Class A(2024-1)" and "Class B(2024-1)" are two deals.</summary>
    private static string Issue(Tokens tokens, Word series) =>
        Enumerable.Range(0, tokens.Count).First(index => tokens[index].Word == series) is var first
        && tokens[first - 1].Key == "(" && tokens[first - 3].Key == "class"
            ? $"Class {tokens[first - 2].Word.Text}({series.Text})"
            : $"Series {series.Text}";

    private static bool IsTrust(Name name) =>
        name.Key.Contains("trust", StringComparison.Ordinal) && (name.Series is not null || !name.HasLegalForm);

    /// <summary>The first line of a title such as "Alder Funding Corp. / Mortgage Certificates, Series 2006-1".</summary>
    private static List<Name> NamesAboveSeries(ParsedText text, Word series) =>
    [
        .. text.Phrases.OfType<Name>().Where(name => name is { IsInstitution: true, Series: null }
            && (text.Tokens[name.Start].StartsLine || IsTrust(name))
            && text.Tokens.Any(name.End, name.End + TitleWords, token => token.Key == series.Key)
            && text.PhraseAt(name.End) is not RoleList),
    ];

    private static List<Name> Holders(List<ReadParty> parties, PartyRole role) =>
        [.. parties.Where(party => party.Role == role).OrderByDescending(party => party.Standing).ThenBy(party =>
            party.Claims[0].Name.Start).Select(party => party.Firm)];

    private static bool HasSeries(string filer) => filer.Split(' ').Any(word => new Word(word).Traits.HasFlag(Traits.Series));

    private static string? MostUsed(IEnumerable<Name> names) => names.GroupBy(name => name.Key).MaxBy(uses => uses.Count())?.First().Text;

    private static string? WithSeries(IEnumerable<Name> firms, string series) => MostUsed(firms) is { } firm ? $"{firm}, {series}" : null;
}
