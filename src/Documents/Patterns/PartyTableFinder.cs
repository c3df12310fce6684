using Notf.Documents.Language;
using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Patterns;

/// <summary>
/// A table with a firm in each row and its amounts beside it.
/// Its role is that of the heading over the names, or else of the words that lead
/// to it: commitments in a loan, underwriting elsewhere.
/// </summary>
internal sealed class PartyTableFinder : IClaimFinder
{
    private const int MaxWordsBetweenRows = 120;
    private const int MaxHeaderWords = 160;
    private const int WordsOfTitle = 50;
    private const int WordsOfIntroduction = 250;
    private const int LowerCaseWordsOfProse = 7;

    public IEnumerable<PatternMatch> Find(ParsedText text)
    {
        var tableEnd = 0;
        foreach (var name in text.Phrases.OfType<Name>())
        {
            if (name.Start < tableEnd || !name.IsInstitution || !OpensRow(name, text)
                || !(HasAmount(name, text) || HeadsColumn(name, text) || OpensBlankTable(name, text)))
            {
                continue;
            }

            var rows = Rows(name, text);
            tableEnd = rows[^1].End;
            if (RoleOf(rows, text) is not { } title)
                continue;
            foreach (var row in rows)
                yield return new PatternMatch(row, title, Pattern.PartyTable, row.Start, row.End + 4);
        }
    }

    /// <summary>Text that has lost its line breaks still has each underwriter just before its number of shares.</summary>
    private static bool OpensRow(Name name, ParsedText text) =>
        text.Tokens[name.Start].StartsLine
        || name.HasLegalForm && text.Sections?.IsInDistribution(name.Start) == true && !text.Tokens[name.Start - 1].Is(Traits.LowerCase)
            && (text.Tokens[name.End].Key == "$" || text.Tokens[name.End].Is(Traits.Figure));

    /// <summary>A sum, a share, or the blank that a draft leaves for one. A bare small number is a page of the contents.</summary>
    private static bool HasAmount(Name name, ParsedText text)
    {
        var tokens = text.Tokens;
        var index = tokens.AfterBrackets(name.End) is { } after && tokens[name.End].Key == "(" ? after : name.End;
        for (var limit = index + 6; index < limit; index++)
        {
            var token = tokens[index];
            if (token.Key is "$" or "%" or "●" or "•" or "€" or "£" or "_" && (token.Key is "$" or "%" || token.Before <= Gap.Beside)
                || token.Is(Traits.Figure) && token.Word.Text.Contains(',') && (token.StartsLine || index == name.End))
            {
                return tokens[name.End].StartsLine || tokens[name.End].Key is Word.Leader or "(" or "$"
                    || tokens[name.End].Is(Traits.Figure);
            }

            if (token.Key is not (Word.Leader or "[" or "-" or "us" or "usd") && !token.Is(Traits.Figure)
                || token.Before > Gap.Beside && index > name.End)
            {
                break;
            }
        }

        return false;
    }

    /// <summary>With few underwriters the firms may head the columns, and the classes the rows.</summary>
    private static bool HeadsColumn(Name name, ParsedText text) =>
        text.Kind != DealKind.Loan && name.Full.HasLegalForm && text.Tokens[name.End].StartsLine
            && text.Tokens[name.Start].Before == Gap.Beside
        && text.Tokens.Any(name.End, name.End + 40, token => token.Key == "$")
        && text.Tokens.Any(name.Start - 100, name.Start, token => token.Key == "below");

    /// <summary>A preliminary prospectus may leave the amounts out altogether.</summary>
    private static bool OpensBlankTable(Name name, ParsedText text) =>
        text.Kind == DealKind.Offering && name.Start > text.Parts.CoverEnd && name.HasLegalForm && text.Tokens[name.End].StartsLine
        && text.Tokens.Any(name.Start - 12, name.Start, token => token.Key is "number" or "amount" && token.Is(Traits.Capitalized));

    private static List<Name> Rows(Name first, ParsedText text)
    {
        var tokens = text.Tokens;
        List<Name> rows = [first];
        var lowerCase = 0;
        for (var index = first.End; index < Math.Min(rows[^1].End + MaxWordsBetweenRows, tokens.Count); index = text.Next(index))
        {
            text.Budget.CheckTime();
            var token = tokens[index];
            lowerCase = (token.Before is Gap.Beside or >= Gap.Paragraph ? 0 : lowerCase) + (token.Is(Traits.LowerCase) ? 1 : 0);
            if (lowerCase == LowerCaseWordsOfProse
                || token.StartsLine && token.Key is "total" or "totals" or "schedule" or "exhibit" or "by"
                || token.Before > Gap.Beside && text.PhraseAt(index) is RoleList)
            {
                break;
            }

            if (text.PhraseAt(index) is Name { Full.Kind: > NameKind.NotAFirm } name && OpensRow(name, text)
                && (HasAmount(name, text) || text.Kind != DealKind.Loan && name.Full.HasLegalForm
                    && (tokens[name.End].StartsLine || tokens[name.End].Key == Word.Leader)))
            {
                rows.Add(name);
            }
        }

        return rows;
    }

    private static RoleTitle? RoleOf(List<Name> rows, ParsedText text)
    {
        var (tokens, top) = (text.Tokens, rows[0].Start);
        var header = HeaderStart(tokens, top);
        if (text.Kind == DealKind.Loan)
        {
            return IsOfCommitments(rows, Math.Max(header, top - WordsOfTitle), tokens)
                ? new RoleTitle(PartyRole.Lender, "commitment", true, top, top) : null;
        }

        var heading = Enumerable.Range(header, top - header).Select(text.PhraseAt).OfType<RoleList>().LastOrDefault(roles =>
            HeadsNames(roles, tokens));
        if (heading is not null)
        {
            return heading.Titles[0].Role is PartyRole.Underwriter or PartyRole.Originator or PartyRole.Servicer or PartyRole.Seller
                ? heading.Titles[0] : null;
        }

        if (text.Offering is { IsPricing: true, Agent: { } agent } && text.Sections!.IsInDistribution(top))
            return new RoleTitle(agent, agent.StoredName(), true, top, top);
        var isIntroduced = Enumerable.Range(header - WordsOfTitle, top - header + WordsOfTitle)
            .Any(index => (tokens[index].Key, tokens[index + 1].Key) is ("agreed", "to") && tokens[index + 2].Key is "buy" or "purchase");
        var isUnderwriting = Enumerable.Range(header - WordsOfIntroduction, top - header + WordsOfIntroduction)
            .Any(index => tokens[index].Key == "underwriting"
                || text.PhraseAt(index) is RoleList roles && roles.Has(PartyRole.Underwriter));
        return isUnderwriting && (isIntroduced || rows.Count(row => FirmNames.IsDealer(row.Full)) * 2 >= rows.Count)
            ? new RoleTitle(PartyRole.Underwriter, PartyRole.Underwriter.StoredName(), true, top, top)
            : null;
    }

    /// <summary>Its header or its total says so, or it is a schedule of nothing but banks.</summary>
    private static bool IsOfCommitments(List<Name> rows, int header, Tokens tokens)
    {
        static bool IsCommitment(Token token) => token.Key is "commitment" or "commitments" or "committed" or "allocation";
        var (top, bottom) = (rows[0].Start, rows[^1].End);
        return !tokens.Any(header, top,
            token => token.Key is "existing" or "indebtedness" or "debt" or "liens" or "investments" or "accounts" or "outstanding")
            && (tokens.Any(header, top, IsCommitment) || tokens.Any(bottom, bottom + 10, IsCommitment)
                || rows.Count > 1 && rows.TrueForAll(row => FirmNames.IsBank(row.Full)) && tokens[header].Key is "schedule" or "annex"
                && top - header < 8);
    }

    /// <summary>The header reaches up to the last line of prose.</summary>
    private static int HeaderStart(Tokens tokens, int top)
    {
        var (start, lowerCase) = (top, 0);
        for (var index = top - 1; index >= Math.Max(top - MaxHeaderWords, 0) && lowerCase < LowerCaseWordsOfProse; index--)
        {
            lowerCase += tokens[index].Is(Traits.LowerCase) ? 1 : 0;
            if (lowerCase < LowerCaseWordsOfProse && tokens[index].Before is Gap.Beside or >= Gap.Paragraph)
                (start, lowerCase) = (index, 0);
        }

        return start;
    }

    /// <summary>The first cell of its row, and not "Proceeds to Seller".</summary>
    private static bool HeadsNames(RoleList roles, Tokens tokens)
    {
        var start = tokens[roles.Start - 1].Key == "of" && tokens[roles.Start - 2].Key is "name" or "names" ? roles.Start - 2 : roles.Start;
        return tokens[start].Before > Gap.Beside && tokens[start].Is(Traits.Capitalized) && !tokens[start - 1].Is(Traits.Linking)
            && (tokens[roles.End].StartsLine || tokens[roles.End].Key is "of" or "for" or "(");
    }
}
