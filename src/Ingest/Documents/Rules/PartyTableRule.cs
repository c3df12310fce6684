using Notf.Ingest.Documents.Language;
using Notf.Ingest.Documents.Layout;

namespace Notf.Ingest.Documents.Rules;

/// <summary>
/// A table with a firm in each row and its amounts beside it, headed or introduced by "Underwriters", "Originator" or the like.
/// </summary>
internal sealed class PartyTableRule : IRule
{
    public const string Name = "party-table";

    private const int MaxWordsBetweenRows = 120;
    private const int LowerCaseWordsOfProse = 7;

    public IEnumerable<Claim> Find(ParsedText text)
    {
        var tokens = text.Tokens;
        var tableEnd = 0;
        foreach (var roles in text.Phrases.OfType<RoleList>())
        {
            if (roles.Start < tableEnd || roles.Titles is not [var title, ..] || !IsListedInTables(title.Role))
                continue;
            var isIntroduction = title.Role == RoleTitles.Underwriter && tokens.Any(roles.End, roles.End + 4, token => token.Key == "below");
            if (!isIntroduction && !IsColumnHeading(roles, tokens))
                continue;
            foreach (var name in Rows(text, isIntroduction ? EndOfParagraph(roles.End, tokens) : roles.End, isIntroduction))
            {
                tableEnd = name.End;
                yield return new Claim(name, title, Name, 0.9, name.Start, name.End + 4);
            }
        }
    }

    private static bool IsListedInTables(string? role) => role is RoleTitles.Underwriter or "originator" or "servicer" or "seller";

    private static bool IsColumnHeading(RoleList roles, Tokens tokens)
    {
        var start = tokens[roles.Start - 1].Key == "of" && tokens[roles.Start - 2].Key == "name" ? roles.Start - 2 : roles.Start;
        return tokens[start].Before > Gap.Beside && tokens[start].Is(Traits.Capitalized) && tokens[roles.End].StartsLine;
    }

    private static int EndOfParagraph(int from, Tokens tokens)
    {
        var index = from;
        while (index < from + MaxWordsBetweenRows && tokens[index].Before < Gap.Paragraph)
            index++;
        return index;
    }

    private static IEnumerable<Name> Rows(ParsedText text, int from, bool mayHeadColumns)
    {
        var tokens = text.Tokens;
        var (rows, lowerCase, limit) = (0, 0, from + MaxWordsBetweenRows);
        for (var index = from; index < Math.Min(limit, tokens.Count); index = text.PhraseAt(index)?.End ?? index + 1)
        {
            text.Budget.CheckTime();
            var token = tokens[index];
            lowerCase = (token.Before is Gap.Beside or >= Gap.Paragraph ? 0 : lowerCase) + (token.Is(Traits.LowerCase) ? 1 : 0);
            var isAnotherHeading = token.Before > Gap.Beside && text.PhraseAt(index) is RoleList other
                && !(mayHeadColumns && other.Has(RoleTitles.Underwriter));
            if (lowerCase == LowerCaseWordsOfProse || isAnotherHeading || rows > 0 && token.Before > Gap.Beside && token.Key == "total")
                yield break;
            if (text.PhraseAt(index) is not Name { IsInstitution: true } name || !token.StartsLine)
                continue;
            var after = tokens[name.End].Key is "(" ? tokens.AfterBrackets(name.End) ?? name.End : name.End;
            var hasAmount = tokens[after].Key is Word.Leader or "$" || tokens[after].Before <= Gap.Beside && tokens[after].Is(Traits.Figure);
            if (hasAmount && token.Before > Gap.Beside || tokens[after].StartsLine && name.Full.HasLegalForm && (rows > 0 || mayHeadColumns))
            {
                (rows, limit) = (rows + 1, name.End + MaxWordsBetweenRows);
                yield return name;
            }
        }
    }
}
