using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>
/// The names whose bounds a document leaves in no doubt somewhere: a sentence writes them out on one line, or marks both their ends,
/// as in "between Alder Co. Consolidated, a Delaware corporation".
/// </summary>
internal sealed class WrittenNames(Tokens tokens, NameBounds bounds, NameWords words)
{
    private const int MaxWords = 16;
    private const int MaxWordsAfterForm = 2;
    private const int MaxBracketedWords = 3;

    public KnownInstitutions Find(Budget budget)
    {
        var names = new HashSet<string>(StringComparer.Ordinal);
        for (var index = 1; index < tokens.Count; index++)
        {
            if (tokens[index].Key is "," or "(" or "have")
            {
                if (ClosesName(index) && MarkedStart(index) is { } start)
                    names.Add(tokens.Text(start, index));
            }
            else if (OpensNameInSentence(index) && bounds.End(index) is var end && IsWholeOnOneLine(index, end))
            {
                budget.CheckTime();
                names.Add(tokens.Text(index, end));
            }
        }

        return new KnownInstitutions(names);
    }

    private bool OpensNameInSentence(int start) =>
        tokens[start].Is(Traits.Capitalized) && !tokens[start].StartsLine
        && (tokens[start - 1].Is(Traits.LowerCase) && (tokens[start - 1].Key != "of" || tokens[start - 2].Is(Traits.LowerCase))
            || tokens[start - 1].Key == "."
            || tokens[start - 1].Key == ")" && !words.IsNameWord(start - 2))
        && tokens.Any(start + 1, start + MaxWords / 2, token => token.Is(Traits.LegalForm) || token.Key == "trust")
        && tokens.IsDistinctive(start) && bounds.CanStart(start);

    private bool IsWholeOnOneLine(int start, int end) =>
        (tokens.Any(start + 1, end, token => token.Is(Traits.LegalForm)) || tokens[end - 1].Key == "trust" && end - start > 3)
        && !tokens.Any(start, end, token => token.Is(Traits.Series))
        && tokens.WidestGap(start, end - 1) <= Gap.Space
        && tokens[start - 1].Key is not ("a" or "an");

    private bool ClosesName(int end) =>
        tokens[end].Key switch
        {
            "," => tokens[end - 1].Is(Traits.Capitalized | Traits.Series) && words.IsCalledACompany(end),
            "(" => tokens[end - 1].Is(Traits.LegalForm | Traits.Series) && tokens[end + (tokens[end + 1].Key == "the" ? 2 : 1)].Key == "\"",
            _ => tokens[end - 1].Is(Traits.LegalForm | Traits.Series) && tokens[end + 1].Key == "entered",
        };

    /// <summary>Where the name that ends here starts, if a sentence marks that too, and grammar alone would cut it short.</summary>
    private int? MarkedStart(int end)
    {
        var start = end - 1;
        while (end - start < MaxWords && Earlier(start, end) is { } earlier)
            start = earlier;
        var (first, before) = (tokens[start], tokens[start - 1]);
        var followsParty = before.Key is "between" or "among" or "and" or "by" or "with";
        var isMarked = followsParty || before.Key is ";" or "," or ")"
            || before.Is(Traits.LowerCase) && before.Key is "the" or "is" or "means";
        var isName = first.Is(Traits.Figure)
            ? followsParty && !tokens[start + 1].StartsLine && words.IsNameWord(start + 1) && tokens[end - 1].Is(Traits.LegalForm)
            : bounds.CanStart(start) && bounds.End(start) < end && !first.Is(Traits.LegalForm);
        return isMarked && isName && !tokens.Any(start, end, token => token.Word.IsPossessive) ? start : null;
    }

    private int? Earlier(int start, int end)
    {
        var (first, before) = (tokens[start], tokens[start - 1]);
        if (first.Before is Gap.Beside or >= Gap.Paragraph)
            return null;
        if (before.Key == ",")
            return (first.Is(Traits.LegalForm) || IsFirstPartner(start - 2)) && IsInName(start - 2) ? start - 2 : null;
        if (before.Key == ")")
            return BracketsInName(start - 1);
        if (before.Key is "&" or "/" || before is { Key: "-", Before: Gap.None } && first.Before == Gap.None)
            return IsInName(start - 2) && (before.Key == "-" || !tokens[start - 2].Is(Traits.LegalForm)) ? start - 2 : null;
        var endsAnotherName = before.Is(Traits.LegalForm) && !first.Is(Traits.LegalForm)
            && (first.StartsLine || end - start > MaxWordsAfterForm && tokens[end - 1].Key is not ("trust" or "fund" or "plan")
                || tokens.Any(start, end, token => token.Is(Traits.LegalForm)));
        var endsLineAbove = first.StartsLine && (before.Is(Traits.Figure | Traits.Thing) || words.StartsRole(start - 1));
        return IsInName(start - 1) && !endsAnotherName && !endsLineAbove ? start - 1 : null;
    }

    private bool IsInName(int index) =>
        tokens[index].Is(Traits.Capitalized | Traits.Figure | Traits.Series) && !tokens[index].Is(Traits.Linking)
        && (!tokens[index].Is(Traits.Stop) || tokens[index].Key is "supplemental" or "series" or "term" or "class" or "issue" or "no"
            || tokens[index].Word.Text == "A" && tokens[index + 1].Key == ",");

    /// <summary>The "Alder" of "; Alder, Birch International, Inc.", which is no party by itself.</summary>
    private bool IsFirstPartner(int index) =>
        tokens[index - 1].Key is ";" or "between" && tokens.IsDistinctive(index) && !tokens.StandsAlone(index, index + 1);

    /// <summary>"Alder (U.S.A.) Manufacturing Inc.", where a defined term or a list's letter would begin something new.</summary>
    private int? BracketsInName(int close)
    {
        var open = close - 1;
        while (open > close - MaxBracketedWords && words.IsNameWord(open) && tokens[open].Key.Length > 1)
            open--;
        return open < close - 1 && tokens[open].Key == "(" && tokens[open].Before != Gap.Beside
            && IsInName(open - 1) && !tokens[open - 1].Is(Traits.LegalForm) ? open - 1 : null;
    }
}
