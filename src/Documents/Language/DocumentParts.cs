using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>Where a document's front ends (its cover, and its summary or preamble), and where reprinted accounts begin.</summary>
internal sealed record DocumentParts(int CoverEnd, int FrontEnd, int AccountsStart)
{
    private const int CoverWords = 1500;
    private const int MinCoverWords = 250;
    private const int MaxPreambleEnd = 9000;
    private const int MinSummaryEnd = 4000;
    private const int SummaryShare = 10;

    public int CoverStart { get; private init; }

    public static DocumentParts Of(Tokens tokens, DealKind kind)
    {
        var coverEnd = tokens[0].Page > 0 ? First(tokens, 0, 2 * CoverWords, index => tokens[index].Page > tokens[index - 1].Page
            && index > MinCoverWords) : CoverWords;
        return kind switch
        {
            DealKind.Loan => new(coverEnd, First(tokens, 0, MaxPreambleEnd, index => OpensTerms(tokens, index)), tokens.Count),
            DealKind.Agreement or DealKind.Swap => new(
                coverEnd,
                First(tokens, 0, MaxPreambleEnd, index => OpensTerms(tokens, index)
                    || (tokens[index - 1].Key, tokens[index].Key) is ("as", "follows")),
                tokens.Count),
            DealKind.Offering => OfProspectus(tokens),
            DealKind.Municipal =>
                new(coverEnd, MinSummaryEnd, First(tokens, MinSummaryEnd, tokens.Count, index => OpensAccounts(tokens, index))),
            _ => new(coverEnd, Math.Max(MinSummaryEnd, tokens.Count / SummaryShare), tokens.Count),
        };
    }

    private static int First(Tokens tokens, int from, int limit, Func<int, bool> test)
    {
        var index = from;
        while (index < Math.Min(limit, tokens.Count) && !test(index))
            index++;
        return index;
    }

    /// <summary>The cover may follow a registration form, or a table of registration fees and its notes.</summary>
    private static DocumentParts OfProspectus(Tokens tokens)
    {
        var hasForm = First(tokens, 0, MinCoverWords, index => OpensRegistration(tokens, index)) < Math.Min(MinCoverWords, tokens.Count);
        var title = First(tokens, MinCoverWords / 5, MinSummaryEnd, index => IsTitleOfProspectus(tokens, index));
        var start = hasForm && title < Math.Min(MinSummaryEnd, tokens.Count) ? title : 0;
        var end = First(tokens, start + MinCoverWords, start + 2 * CoverWords, index => EndsProspectusCover(tokens, index));
        var appended = First(tokens, end, tokens.Count, index =>
            (tokens[index].Key, tokens[index + 1].Key, tokens[index + 2].Key)
                is ("we", "have", "audited") or ("information", "not", "required"));
        return new(end, Math.Max(start + MinSummaryEnd, tokens.Count / SummaryShare), appended) { CoverStart = start };
    }

    private static bool OpensRegistration(Tokens tokens, int index) =>
        (tokens[index].Key, tokens[index + 1].Key, tokens[index + 2].Key)
            is ("registration", "fee", _) or ("registration", "statement", "under");

    private static bool IsTitleOfProspectus(Tokens tokens, int index) =>
        tokens[index].Before >= Gap.Line && tokens[index].Is(Traits.Capitalized)
        && (tokens[index].Key, tokens[index + 1].Key)
            is ("prospectus" or "pricing", _) or ("preliminary", "prospectus" or "pricing") or ("subject", "to");

    private static bool EndsProspectusCover(Tokens tokens, int index) =>
        tokens[index].StartsLine && (tokens[index].Key, tokens[index + 2].Key) is ("table", "contents");

    private static bool OpensTerms(Tokens tokens, int index) => (tokens[index].Key, tokens[index + 1].Key, tokens[index + 2].Key)
        is ("now", ",", "therefore") or ("now", "therefore", _) or ("\"", "means", _) or ("\"", "shall", "mean");

    /// <summary>The first words of an auditor's report. Its title would do too, if contents pages did not have it.</summary>
    private static bool OpensAccounts(Tokens tokens, int index) => (tokens[index].Key, tokens[index + 1].Key, tokens[index + 2].Key)
        is ("we", "have", "audited") or ("are", "an", "integral") or ("summary", "of", "significant");
}
