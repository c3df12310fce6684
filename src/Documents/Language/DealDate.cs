using System.Globalization;
using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>A document's own date and, if it is an amendment, that of the agreement it amends.</summary>
internal sealed record DealDates(DateOnly? Own, DateOnly? Amended);

/// <summary>The date that a document gives itself on its first pages.</summary>
internal static class DealDate
{
    private const int FirstPagesWords = 2500;
    private const int CoverWords = 400;
    private const int WordsOfOpening = 100;
    private const int WordsBeforeDate = 8;

    private static readonly string[] Months =
        [.. CultureInfo.InvariantCulture.DateTimeFormat.MonthNames[..12].Select(month => month.ToLowerInvariant())];

    public static DealDates Of(Tokens tokens, DealKind kind, DocumentParts parts)
    {
        var own = kind switch
        {
            DealKind.Loan => OfAgreement(tokens, Math.Max(parts.FrontEnd, CoverWords)),
            DealKind.Agreement => OfAgreement(tokens, OpeningEnd(tokens, parts.FrontEnd)),
            DealKind.Municipal => OfStatement(tokens, parts.CoverEnd),
            DealKind.Offering => OfProspectus(tokens, parts),
            _ => null,
        } ?? (kind == DealKind.Agreement ? null : OnFirstPages(tokens, parts.CoverStart))
            ?? (kind == DealKind.Offering ? AtFootOfCover(tokens, parts).Select(index => At(tokens, index)).LastOrDefault() : null);
        return new DealDates(own, kind is DealKind.Loan or DealKind.Agreement or DealKind.Swap
            && IsAmendment(tokens) ? OfAmendedAgreement(tokens, own) : null);
    }

    /// <summary>The dates that end a short line, as "The date of this prospectus is June 1, 2031" does.</summary>
    public static IEnumerable<int> AtFootOfCover(Tokens tokens, DocumentParts parts) =>
        Dates(tokens, parts.CoverEnd).Select(found => found.Index).Where(index => index > parts.CoverStart + WordsOfOpening
            && tokens[index].Before != Gap.Beside && tokens.WidestGap(index - WordsBeforeDate, index) >= Gap.Line
            && tokens.WidestGap(index + 3, index + 5) >= Gap.Line && tokens[index - 1].Key is not (":" or "about" or "on"));

    /// <summary>Further on than its first sentences, an undated agreement gives only the dates of other things.</summary>
    private static int OpeningEnd(Tokens tokens, int frontEnd) =>
        Enumerable.Range(0, frontEnd).FirstOrDefault(index => tokens[index].Key is "among" or "between" or "gentlemen", frontEnd)
            + WordsOfOpening;

    /// <summary>Whether its title says that it changes an agreement. One that is "amended and restated" is a new agreement.</summary>
    private static bool IsAmendment(Tokens tokens)
    {
        var titleEnd = Enumerable.Range(0, CoverWords)
            .FirstOrDefault(index => tokens[index].Key is "among" or "between" or "whereas", CoverWords);
        var isReport = tokens.Any(0, CoverWords, token => token.Key == "registrant");
        return tokens.Any(0, isReport ? 2 * CoverWords : Math.Min(titleEnd, CoverWords / 2),
            token => AgreementTitle.Amends(token) && token.Key != "extension");
    }

    /// <summary>The date of the agreement that an amendment names.</summary>
    private static DateOnly? OfAmendedAgreement(Tokens tokens, DateOnly? ownDate) =>
        Dates(tokens, FirstPagesWords).Where(found => found.Date < ownDate
            && tokens.Any(found.Index - 16, found.Index, token => token.Key == "agreement")
                && !tokens.Any(found.Index - 9, found.Index, token => token.Key == "amendment"))
            .Select(found => (DateOnly?)found.Date).FirstOrDefault();

    private static IEnumerable<(int Index, DateOnly Date)> Dates(Tokens tokens, int end) =>
        from index in Enumerable.Range(0, Math.Min(tokens.Count, end))
        let date = At(tokens, index)
        where date is not null && !IsOfSomethingElse(tokens, index)
        select (index, date.Value);

    /// <summary>An amendment may name the agreement's date before its own, which is the later of the two.</summary>
    private static DateOnly? OfAgreement(Tokens tokens, int frontEnd)
    {
        var dates = Dates(tokens, frontEnd).Where(found => tokens[found.Index].StartsLine && found.Index < CoverWords
            || IsAnnounced(tokens, found.Index) || tokens.Any(found.Index - 5, found.Index, token =>
                token.Key is "as" or "dated" or "effective" or "into" or "on" or "this")).ToList();
        return dates.Count == 0 ? null
            : IsAmendment(tokens) ? dates.Where(found => found.Index < dates[0].Index + CoverWords / 4).Take(3).Max(found => found.Date)
            : dates[0].Date;
    }

    /// <summary>"The date of this prospectus supplement is".</summary>
    private static DateOnly? OfProspectus(Tokens tokens, DocumentParts parts) =>
        Dates(tokens, parts.CoverEnd).Where(found => tokens[found.Index - 1].Key == "is"
                && tokens.Any(found.Index - 7, found.Index - 3, token => token.Key == "date")
                && tokens[found.Index - 2].Key is "prospectus" or "supplement")
            .Select(found => (DateOnly?)found.Date).FirstOrDefault();

    /// <summary>The bonds' own "dated date" stands higher on the cover than the statement's.</summary>
    private static DateOnly? OfStatement(Tokens tokens, int coverEnd)
    {
        var dates = Dates(tokens, coverEnd).ToList();
        return dates.Where(found => tokens.Any(found.Index - 4, found.Index, token => token.Key == "statement"))
            .Concat(dates.Where(found => tokens[found.Index].StartsLine || tokens[found.Index - 2].Key == "dated").Reverse())
            .Select(found => (DateOnly?)found.Date).FirstOrDefault();
    }

    private static DateOnly? OnFirstPages(Tokens tokens, int start)
    {
        DateOnly? alone = null;
        var hasOwnLine = false;
        for (var index = start; index < Math.Min(tokens.Count, start + FirstPagesWords); index++)
        {
            if (At(tokens, index) is not { } date || IsOfSomethingElse(tokens, index))
                continue;
            if (IsAnnounced(tokens, index))
                return index < CoverWords && !hasOwnLine ? date : alone ?? date;
            hasOwnLine |= alone is null && tokens[index].StartsLine;
            if (index < CoverWords && !tokens[index - 1].Is(Traits.LowerCase | Traits.Linking))
                alone ??= date;
        }

        return alone;
    }

    /// <summary>"dated", "made as of", "the date of this prospectus supplement is", "Date of Report".</summary>
    private static bool IsAnnounced(Tokens tokens, int date) =>
        tokens.Any(date - 3, date, token => token.Key is "dated" or "made" or "supplement")
        || tokens.Any(date - 12, date, token => token.Key == "date")
        && tokens.Any(date - 12, date, token => token.Key is "this" or "report" or "event");

    /// <summary>The base prospectus is older than the deal, and payments come later.</summary>
    private static bool IsOfSomethingElse(Tokens tokens, int date) =>
        !(tokens[date].Before >= Gap.Paragraph && tokens[date - 1].Key is "agreement" or "indenture") && tokens.Any(date - 4, date, token =>
            token.Key is "closing" or "cutoff" or "maturity" or "due" or "distribution" or "payment" or "settlement")
        || tokens[date - 2].Key == "prospectus" && tokens.Any(date - 5, date - 2, token => token.Key is "to" or "base" or "accompanying");

    /// <summary>"June 1, 2006", "June [1], 2006", "1 June 2006", "1st day of June, 2006".</summary>
    public static DateOnly? At(Tokens tokens, int start)
    {
        if (!tokens[start].Is(Traits.Capitalized | Traits.Figure))
            return null;
        if (tokens[start].Word.Text.Contains('/') && DateOnly.TryParseExact(
            tokens[start].Word.Text, "M/d/yyyy", CultureInfo.InvariantCulture, DateTimeStyles.None, out var numeric))
        {
            return tokens.Any(start - 8, start, token => token.Key is "report" or "reported" or "dated" or "as") ? numeric : null;
        }

        var parts = Enumerable.Range(start, 8).Select(index => tokens[index].Word)
            .SelectMany(word => word.Text is [_, ',', _, _, _, _] or [_, _, ',', _, _, _, _] ? word.Text.Split(',') : [word.Key])
            .Where(key => key is not ("," or "." or "[" or "]" or "day" or "of")).Take(3).ToList();
        if (parts is not [var first, var second, var third])
            return null;
        var (month, day) = Month(first) > 0 ? (Month(first), Day(second)) : (Month(second), Day(first));
        return month > 0 && int.TryParse(third, out var year) && year is >= 1970 and < 2100
            && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateOnly(year, month, day)
            : null;
    }

    private static int Month(string key) =>
        key.Length < 3 ? 0 : Array.FindIndex(Months, month => month.StartsWith(key, StringComparison.Ordinal)) + 1;

    private static int Day(string key) => int.TryParse(key.TrimEnd('s', 't', 'n', 'd', 'r', 'h'), out var day) ? day : 0;
}
