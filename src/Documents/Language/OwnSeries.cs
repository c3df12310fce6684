using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>Tells the series number of the document's own deal from those of deals it mentions.</summary>
internal static class OwnSeries
{
    private const int CoverWords = 1000;
    private const int MinUses = 5;

    /// <summary>The issuer's on the cover, or else the first there; failing that, the most frequent, if it is frequent.</summary>
    public static Word? Of(Tokens tokens)
    {
        var uses = Enumerable.Range(0, tokens.Count).Where(index => IsAt(tokens, index)).ToList();
        if (uses is [< CoverWords, ..])
            return tokens[uses.TakeWhile(index => index < CoverWords).FirstOrDefault(index => IsIssuers(tokens, index), uses[0])].Word;
        var most = uses.GroupBy(index => tokens[index].Key).MaxBy(same => same.Count());
        return most?.Count() >= MinUses ? tokens[most.First()].Word : null;
    }

    private static bool IsIssuers(Tokens tokens, int series) =>
        tokens.Any(series + 1, series + 4, token => token.Key is "issuer" or "issuing" && token.Is(Traits.Capitalized));

    /// <summary>Rulings and exemptions are numbered like series, and so are fiscal years.</summary>
    public static bool IsAt(Tokens tokens, int index) =>
        tokens[index].Is(Traits.Series)
        && (!IsSpanOfYears(tokens[index].Key) || tokens[index - 1].Key is "trust" or "series" || tokens[index + 1].Key == "trust")
        && tokens[index - 1].Key is not ("procedure" or "proc" or "ruling" or "rul" or "exemption" or "pte" or "ptce" or "notice"
            or "no" or "."
            or "regulation" or "directive" or "opinion" or "bulletin" or "asu" or "years" or "year" or "fiscal" or "fy");

    private static bool IsSpanOfYears(string key) =>
        key.Length == 6 && int.TryParse(key, out var digits) && (digits / 100 + 1) % 100 == digits % 100;
}
