using Notf.Documents.Language;
using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Deals;

/// <summary>
/// Names an agreement by its first parties, its title and its date: "Alder Inc. and Birch Bank, servicing agreement of 2031-03-03".
/// </summary>
internal static class AgreementName
{
    private const int MaxParties = 3;
    private const int MaxTrustWords = 14;

    public static string? Of(ParsedText text, DateOnly? date, string ownName)
    {
        var parties = text.Preamble?.Parties ?? [.. text.Phrases.OfType<Name>().TakeWhile(name => name.Start < text.Parts.FrontEnd)
            .Where(name => name.Kind == NameKind.Firm && !FirmNames.IsMarketUtility(name))
            .Where((name, index) => index == 0 || name.HasLegalForm).DistinctBy(name => name.Key).Take(2)];
        if (parties.Count == 0)
            return null;
        var names = parties.Take(MaxParties).Select(party => party.Full.Text + (SeriesOf(party, text) ?? TrustOf(party, text.Tokens)));
        return $"{string.Join(" and ", names)}, {Title(text)} {(date is null ? $"in {ownName}" : $"of {date:O}")}";
    }

    /// <summary>An amendment or a schedule has the title of its agreement, so that the two meet.</summary>
    private static string Title(ParsedText text)
    {
        if (text.Kind == DealKind.Swap)
        {
            return text.Tokens.Any(0, text.Title?.End ?? 0, token => token.Key == "repurchase")
                ? "master repurchase agreement" : "master agreement";
        }

        if (text.Title is null)
            return "letter agreement";
        var words = Enumerable.Range(text.Title.Start, text.Title.End - text.Title.Start).Select(index => text.Tokens[index]).ToList();
        var own = words.Skip(words.FindLastIndex(word => word.Key == "restated" || AgreementTitle.Amends(word)) + 1);
        return string.Join(' ', own.Where(word => word.Key != ",").Select(word => word.Word.Text)).ToLowerInvariant();
    }

    private static string? SeriesOf(Name party, ParsedText text) =>
        text.Preamble is { } preamble && party.Series is null
        && text.Phrases.OfType<Name>().SkipWhile(name => name.Start < party.End).TakeWhile(name => name.Start < preamble.EndOfEntry(party))
            .FirstOrDefault(name => name.Series is not null) is { } trust
            ? $" for {trust.Text}"
            : null;

    /// <summary>A trustee signs alike for many trusts: "as trustee of the Alder Trust No. 1".</summary>
    private static string TrustOf(Name party, Tokens tokens)
    {
        var trustee = Enumerable.Range(party.End, 2 * MaxTrustWords).TakeWhile(index => tokens[index].Key != "and")
            .FirstOrDefault(index => (tokens[index].Key, tokens[index + 1].Key) is ("trustee", "of" or "for") or ("behalf", "of"));
        var start = trustee + (tokens[trustee + 2].Key == "the" ? 3 : 2);
        var length = Enumerable.Range(start, MaxTrustWords).TakeWhile(index => tokens[index].Before is not (Gap.Beside or >= Gap.Paragraph)
            && (tokens[index].Is(Traits.Capitalized | Traits.Figure | Traits.Series)
                || tokens[index].Key == "of" && tokens[index + 1].Is(Traits.Figure))).Count();
        return trustee > 0 && length > 2 ? $" for {tokens.Text(start, start + length)}" : "";
    }
}
